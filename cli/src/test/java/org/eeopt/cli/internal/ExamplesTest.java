package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.files.ProblemReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final int STEPS = 40;

    static Stream<Path> examples() throws IOException {
        return Files.list(Path.of("..", "examples"))
                .filter(file -> file.toString().matches(".*\\.jsonl?"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exampleIsSolvedAndNoGridPointBeatsItsBound(Path file) throws IOException {
        Run run = Run.of("", "solve " + file + " --format json");
        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).isEmpty();
        try (ProblemReader reader = ProblemReader.open(file)) {
            for (JsonNode answer : run.answers()) {
                Problem problem = reader.next().orElseThrow().problem();
                double grid = gridMaximum(problem, new double[problem.links()], 0);
                assertThat(answer.get("status").asText()).isEqualTo("optimal");
                assertThat(answer.get("value").asDouble()).isBetween(grid * (1 - 1e-4), grid * 1.05);
                assertThat(answer.get("bound").asDouble()).isGreaterThanOrEqualTo(grid);
            }
            assertThat(reader.next()).isEmpty();
        }
    }

    private static double gridMaximum(Problem problem, double[] powers, int link) {
        if (link == powers.length) {
            return problem.value(powers);
        }
        double best = 0;
        for (int step = 0; step <= STEPS; step++) {
            powers[link] = problem.maxPower()[link] * Math.pow((double) step / STEPS, 2);
            best = Math.max(best, gridMaximum(problem, powers, link + 1));
        }
        return best;
    }
}
