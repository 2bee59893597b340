package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solvers that join the commands through ServiceLoader. */
public class UserSolverTest {
    private static final String PROBLEM =
            "{\"objective\":\"sum-rate\",\"gains\":[[3,1],[1,7]],\"noise\":1,\"maxPower\":1}";

    @TempDir
    Path folder;

    /** Misbehaves in the way that its class is named for. */
    public abstract static class Odd implements Solver {
        @Override
        public String name() {
            return getClass().getSimpleName().toLowerCase(Locale.ROOT).replace("twin", "brb");
        }

        @Override
        public Solution solve(Problem problem) {
            Solution.Builder answer = Solution.builder(problem, name());
            if (this instanceof Crash) {
                throw new NoClassDefFoundError("torch");
            }
            while (this instanceof Slow && !Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            return this instanceof Slow
                    ? answer.powers(new double[] {1, 0}).message("interrupted").build(Status.LIMIT)
                    : answer.powers(new double[] {2, 0}).build(Status.FEASIBLE);
        }
    }

    /** Runs until it is interrupted. */
    public static final class Slow extends Odd {}

    /** Exceeds a power limit. */
    public static final class Loud extends Odd {}

    /** Lacks a library. */
    public static final class Crash extends Odd {}

    /** Takes a built-in name. */
    public static final class Twin extends Odd {}

    /** Has a name that was free in release 0.1.0. */
    public static final class Greedy extends Odd {}

    @Test
    void aSolverKeepsANameThatABuiltInOneTookLater() throws IOException {
        list(Greedy.class.getName());
        assertThat(run("solve - --solver greedy --format json").out()).contains("greedy returned powers that break");
    }

    @Test
    void theExampleRunsInCommandsAndCampaigns() throws IOException {
        String[] javac = {
            "-proc:none",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            folder.toString(),
            "../examples/BestLinkSolver.java"
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        list("BestLinkSolver");
        // Link 1 alone has log₂(1 + 7) = 3.
        JsonNode answer =
                run("solve - --solver Best-Link --format json").answers().get(0);
        assertThat(answer.get("value").asDouble()).isCloseTo(3, within(1e-12));
        assertThat(run("compare - --solvers certified,best-link --format csv").out())
                .contains("1,certified,optimal,", "1,best-link,feasible,");
        assertThat(run("sweep - --solver best-link --vary max-power --values 1,9")
                        .out())
                .containsPattern(",(6\\.0|5\\.9{12})");
        assertThat(run("solve - --solver best-link --node-limit 5").err()).contains("gets only the time limit");

        Path campaign = Files.writeString(
                folder.resolve("c.json"),
                "{\"scenario\":\"rayleigh\",\"drops\":3,\"solvers\":[\"certified\",\"best-link\"]}");
        Run run = run("campaign " + campaign + " --out " + folder.resolve("out"));
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(folder.resolve("out/summary.csv")).content().contains("best-link");
    }

    @ParameterizedTest
    @CsvSource({
        "slow --time-limit 0.01, 0, limit, interrupted",
        "loud, 1, failed, loud returned powers that break maxPower of link 0",
        "crash, 1, failed, crash threw java.lang.NoClassDefFoundError: torch",
        "crash --time-limit 60, 1, failed, crash threw"
    })
    void aSolverIsHeldToTheRules(String solver, int exitCode, String status, String message) throws IOException {
        list(Slow.class.getName(), Loud.class.getName(), Crash.class.getName());
        Run run = run("solve - --format json --solver " + solver);
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.answers().get(0).get("status").asText()).isEqualTo(status);
        assertThat(run.answers().get(0).get("message").asText()).startsWith(message);
    }

    @Test
    void clashesAndBrokenProvidersHarmOnlyTheirOwnNames() throws IOException {
        list("no.Such", Twin.class.getName(), Slow.class.getName());
        assertThat(run("solve - --solver brb").err()).contains("a built-in solver and " + Twin.class.getName());
        assertThat(run("solve - --solver such").err()).contains("could not be loaded", "no.Such");
        assertThat(run("solve -").out()).contains("optimal");
        assertThat(run("solve - --solver slow --time-limit 0").out()).contains("limit");
    }

    private void list(String... providers) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(services.resolve(Solver.class.getName()), List.of(providers));
    }

    private Run run(String arguments) throws IOException {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);
            return Run.of(PROBLEM, arguments);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
