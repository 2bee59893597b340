package org.eeopt.conformance.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eeopt.cli.internal.Run;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.files.ProblemFiles;
import org.eeopt.sequential.SequentialSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random problems that rounding must not be blamed for. They are files, so that they outlast their generator. */
class FindsTest {
    @ParameterizedTest
    @CsvSource({"creeping-level, 1e-8", "tiny-circuit-power, 1e-8", "tiny-least-power, 1e-4", "faint-beams, 1e-6"})
    void isProvedAndTheLocalSolverDoesNoBetter(String name, double tolerance) throws IOException {
        Problem problem = ProblemFiles.read(Path.of("src", "test", "resources", "finds", name + ".json"));
        Solution answer = new CertifiedSolver()
                .withTolerance(tolerance)
                .withNodeLimit(1000)
                .solve(problem);
        assertThat(answer.status()).as("%s", answer).isEqualTo(Status.OPTIMAL);

        double local =
                new SequentialSolver().withIterationLimit(100).solve(problem).value();
        double excess = problem.objective().kind().isMinimized() ? answer.bound() - local : local - answer.bound();
        assertThat(excess).isLessThan(1e-8 * local);
    }

    /**
     * Each has LMMSE receivers far below their noise, and a minimum SINR above a cap. A random climb found the powers.
     */
    @ParameterizedTest
    @CsvSource({
        "faint-minimum-over-cap, 1e-4, 7.252962560038919E-11 5.885975839430366E-9",
        "parallel-minimum-over-cap, 1e-8, 248.05694119523864 7.700413163455434 157.45538764239723"
    })
    void theBoundCoversAKnownPoint(String name, double tolerance, String watts) throws IOException {
        Problem problem = ProblemFiles.read(Path.of("src", "test", "resources", "finds", name + ".json"));
        double[] powers =
                Stream.of(watts.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertThat(problem.violations(powers)).isEmpty();
        Solution answer = new CertifiedSolver()
                .withTolerance(tolerance)
                .withNodeLimit(5000)
                .solve(problem);
        assertThat(answer.bound()).isGreaterThanOrEqualTo(problem.value(powers));
    }

    /** Link 0 needs under 1e-30 of its power, which rules out its being off. The optimum has it on alone. */
    @Test
    void aMinimumFarBelowALinksSnrHasACertificate(@TempDir Path folder) throws IOException {
        String problem = """
                {"objective": "gee", "gains": [[1e32, 2e31], [2e31, 1e33]], "noise": 1, "maxPower": 1,
                 "powerLevels": [0, 1], "circuitPower": [0.04, 0],
                 "constraints": {"type": "minSinr", "sinr": [4, 0]}}""";
        Run run = Run.of(problem, "solve - --format json --certificate " + folder.resolve("proof"));
        assertThat(run.exitCode()).as(run.out()).isZero();
        assertThat(run.answers().get(0).get("value").asDouble())
                .isCloseTo(Math.log(1e32) / Math.log(2) / 1.04, within(1e-9));
    }
}
