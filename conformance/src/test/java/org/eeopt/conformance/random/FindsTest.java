package org.eeopt.conformance.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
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

    /** Link 0 needs under 1e-30 of its power, which rules out its being off. The optimum has it on alone. */
    @Test
    void aMinimumFarBelowALinksSnrHasACertificate(@TempDir Path folder) throws IOException {
        String problem = """
                {"objective": "gee", "gains": [[1e32, 2e31], [2e31, 1e33]], "noise": 1, "maxPower": 1,
                 "powerLevels": [0, 1], "circuitPower": [0.04, 0], "constraints": {"type": "minSinr", "sinr": [4, 0]}}""";
        Run run = Run.of(problem, "solve - --format json --certificate " + folder.resolve("proof"));
        assertThat(run.exitCode()).as(run.out()).isZero();
        assertThat(run.answers().get(0).get("value").asDouble())
                .isCloseTo(Math.log(1e32) / Math.log(2) / 1.04, within(1e-9));
    }
}
