package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;

/** Networks on which a tree alone stays below the best known point for millions of nodes, or for half a minute. */
class EarlyPointsTest {
    private static final Path FOLDER = Path.of("src/test/resources/stopped");

    @Test
    void fourCellsWithABudgetEach() throws IOException {
        Problem problem = ProblemFiles.read(FOLDER.resolve("multicell16.json"));
        assertThat(new CertifiedSolver().withNodeLimit(2000).solve(problem).value())
                .isGreaterThan(56.808);
    }

    @Test
    void twentyPairsAtAHighSnr() throws IOException {
        double[][] gains = Files.readAllLines(FOLDER.resolve("d2d20-db.csv")).stream()
                .map(row -> Arrays.stream(row.split(","))
                        .mapToDouble(decibels -> Math.pow(10, Double.parseDouble(decibels) / 10))
                        .toArray())
                .toArray(double[][]::new);
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(gains, Math.pow(10, -13.2)))
                .withMaxPower(10);
        assertThat(new CertifiedSolver().withNodeLimit(10_000).solve(problem).value())
                .isGreaterThan(66.4635);
    }
}
