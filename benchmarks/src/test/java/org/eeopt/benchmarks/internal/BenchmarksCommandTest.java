package org.eeopt.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eeopt.benchmarks.internal.report.ResultsFolder;
import org.eeopt.benchmarks.internal.suites.Series;
import org.eeopt.benchmarks.internal.suites.Suites;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.RayleighScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksCommandTest {
    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    private int run(String flags) {
        String[] words = flags.split(" ");
        String[] arguments = Arrays.copyOf(words, words.length + 1);
        arguments[words.length] = "--out=" + folder;
        return BenchmarksCommand.commandLine()
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(arguments);
    }

    private static double meanNodes(int links, int drops) {
        double sum = 0;
        for (int index = 0; index < drops; index++) {
            sum += new CertifiedSolver()
                    .solve(new RayleighScenario().withLinks(links).drop(1, index))
                    .nodes();
        }
        return sum / drops;
    }

    @Test
    void jmhCountsTheSolversOwnNodes() throws IOException {
        assertThat(run("--short --cap 60 --only objectives/rayleigh/gee/certified"))
                .as("%s", said)
                .isZero();
        Table table = Table.read(folder.resolve("objectives.csv"));
        assertThat(table.size()).isOne();
        assertThat(table.number("nodes")).isCloseTo(meanNodes(4, 5), within(1e-6));
        assertThat(table.text("times").split(" ")).hasSize(5);
        assertThat(table.numbers("bytes")[0]).isPositive();
        assertThat(Files.readString(folder.resolve("machine.txt")))
                .contains("cores: ")
                .doesNotContain(folder.toString());
    }

    @Test
    void theReleasedFlagsMeasureWithoutAVerdictAndKeepOtherRows() throws IOException {
        new ResultsFolder(folder)
                .update(
                        "cases",
                        List.of(
                                new Row().put("series", "other").put("nodes", 1),
                                new Row()
                                        .put("series", "cases/rayleigh/gee/100")
                                        .put("nodes", 2)));
        assertThat(run("--short --targets --drops 2 --cap 60 --only rayleigh/gee/100"))
                .as("%s", said)
                .isZero();
        Table table = Table.read(folder.resolve("cases.csv"));
        assertThat(table.numbers("nodes")).containsExactly(1, meanNodes(100, 2));
        assertThat(table.columns()).doesNotContain("target", "verdict");
    }

    @Test
    void anOutsideProgramsStoppedSolvesAreEndlessInItsQuartiles(@TempDir Path other) throws IOException {
        Path times = Files.writeString(other.resolve("times.csv"), """
                objective,links,channel,seconds,finished,iterations,workload
                sum-rate,10,0,3,true,30,gaussian
                sum-rate,10,1,0.5,false,5,gaussian
                sum-rate,10,2,1,true,10,gaussian
                sum-rate,10,3,2,true,20,gaussian
                """);
        assertThat(run("--peer " + times + " --only gaussian/sum-rate/10/outside"))
                .as("%s", said)
                .isZero();
        Table table = Table.read(folder.resolve("comparison.csv"));
        assertThat(Stream.of("seconds", "seconds_q1", "seconds_median", "seconds_q3", "times")
                        .map(table::text))
                .containsExactly("1.625", "2", "3", "", "3.00 >0.500 1.00 2.00");
    }

    @Test
    void badFlagsAreNamedAndWriteNothing() {
        assertThat(run("--only nothing")).isEqualTo(2);
        assertThat(run("--stack missing.h5")).isEqualTo(1);
        assertThat(run("--targets --only public")).isEqualTo(2);
        assertThat(said.toString()).contains("matches no series", "missing.h5: no such file", "needs a --stack");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void seriesHaveDistinctNamesAndFeasibleConstraints() {
        assertThat(Suites.all(20, null).stream().map(Series::name)).doesNotHaveDuplicates();
        Problem problem = Workload.constrain(Workload.LTE.problem(Objective.Kind.GEE, 3, 0));
        assertThat(problem.violations(new double[] {0.0025, 0.0025, 0.0025})).isEmpty();
        assertThat(problem.violations(problem.maxPower())).isNotEmpty();
    }
}
