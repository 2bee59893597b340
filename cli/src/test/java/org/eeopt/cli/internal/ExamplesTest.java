package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.json.ProblemReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    static Stream<Path> examples() throws IOException {
        return Files.list(Path.of("..", "examples"))
                .filter(file -> !file.getFileName().toString().startsWith("campaign"))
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
                if (file.endsWith("infeasible.json")) {
                    assertThat(grid).isInfinite();
                    assertThat(answer.get("status").asText()).isEqualTo("infeasible");
                    continue;
                }
                assertThat(answer.get("status").asText()).isEqualTo("optimal");
                // The grid has only the matched beams, which optimal ones may beat by any margin.
                double margin = answer.get("beamformers").isNull() ? 0.05 : Double.POSITIVE_INFINITY;
                assertThat(sign(problem) * answer.get("value").asDouble())
                        .isBetween(grid - 1e-4 * Math.abs(grid), grid + margin * Math.abs(grid));
                assertThat(sign(problem) * answer.get("bound").asDouble()).isGreaterThanOrEqualTo(grid);
            }
            assertThat(reader.next()).isEmpty();
        }
    }

    private static int sign(Problem problem) {
        return problem.objective().kind().isMinimized() ? -1 : 1;
    }

    private static double gridMaximum(Problem problem, double[] powers, int link) {
        if (link == powers.length) {
            return problem.violations(powers).isEmpty()
                    ? sign(problem) * problem.value(powers)
                    : Double.NEGATIVE_INFINITY;
        }
        double best = Double.NEGATIVE_INFINITY;
        int steps = powers.length == 2 ? 150 : 40;
        for (int step = 0; step <= steps; step++) {
            powers[link] = problem.maxPower()[link] * Math.pow((double) step / steps, 2);
            best = Math.max(best, gridMaximum(problem, powers, link + 1));
        }
        return best;
    }
}
