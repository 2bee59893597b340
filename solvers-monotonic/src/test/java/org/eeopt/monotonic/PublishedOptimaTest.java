package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares with the optima of Matthiesen, Hellings, Jorswieck and Utschick, "Mixed Monotonic Programming for Fast
 * Global Optimization" (arXiv:1910.07853). Each true optimum lies between their value and that value plus 0.01.
 */
class PublishedOptimaTest {
    private static final String FOLDER = System.getProperty("eeopt.reference", "");

    /** Their values are stored to seven digits. */
    private static final double DIGITS = 1e-6;

    private DoubleBuffer channels;
    private List<String> optima;

    @BeforeEach
    void load() throws IOException {
        assumeFalse(FOLDER.isEmpty(), "set eeopt.reference to the folder with channels.npy and optima.csv");
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(Path.of(FOLDER, "channels.npy")));
        channels = file.position(file.limit() - 100 * 20 * 20 * Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        optima = Files.readAllLines(Path.of(FOLDER, "optima.csv"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10})
    void gee(int links) {
        double nodes = meanNodes(Objective.gee(), links, 1);
        assertThat(nodes).isLessThanOrEqualTo(35);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void sumRate(int links) {
        double nodes = meanNodes(Objective.sumRate(), links, 0.01);
        assertThat(nodes).isLessThanOrEqualTo(links <= 8 ? 1000 : 10_000);
    }

    @Test
    void sumRateAtTwentyLinks() {
        assertThat(meanNodes(Objective.sumRate(), 20, 0.01)).isLessThanOrEqualTo(8000);
    }

    /** Checks all 100 channels, at their tolerance and at our default, and returns the larger mean of the nodes. */
    private double meanNodes(Objective objective, int links, double noise) {
        List<String[]> rows = optima.stream()
                .filter(line -> line.startsWith(objective.kind().label() + "," + links + ","))
                .map(line -> line.split(","))
                .toList();
        assertThat(rows).hasSize(100);
        double most = 0;
        for (CertifiedSolver solver :
                List.of(new CertifiedSolver(), new CertifiedSolver().withAbsoluteTolerance(0.01))) {
            long nodes = 0;
            for (String[] row : rows) {
                double published = Double.parseDouble(row[3]);
                Solution solution = solver.solve(Problem.maximize(objective)
                        .over(ScalarNetwork.of(gains(Integer.parseInt(row[2]), links), noise))
                        .withMaxPower(1)
                        .withPowerModel(PowerModel.affine(15, 1.0 / links)));
                assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
                assertThat(solution.value()).isBetween(published - 0.01, published * (1 + DIGITS) + 0.01);
                assertThat(solution.bound()).isGreaterThanOrEqualTo(published);
                nodes += solution.nodes();
            }
            most = Math.max(most, nodes / 100.0);
        }
        System.out.printf("%s, K = %d: %.1f nodes%n", objective.kind().label(), links, most);
        return most;
    }

    @ParameterizedTest
    @CsvSource({"GEE, 2, 1", "GEE, 4, 1", "GEE, 5, 1", "SUM_RATE, 2, 0.01", "SUM_RATE, 4, 0.01", "SUM_RATE, 6, 0.01"})
    void mmpTakesThePublishedIterations(Objective.Kind kind, int links, double noise) {
        long theirs = 0;
        long ours = 0;
        for (String line : optima) {
            if (line.startsWith(kind.label() + "," + links + ",")) {
                String[] row = line.split(",");
                Solution solution = new MmpSolver()
                        .withAbsoluteTolerance(0.01)
                        .solve(Problem.maximize(Objective.of(kind))
                                .over(ScalarNetwork.of(gains(Integer.parseInt(row[2]), links), noise))
                                .withMaxPower(1)
                                .withPowerModel(PowerModel.affine(15, 1.0 / links)));
                assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
                assertThat(Double.parseDouble(row[3])).isBetween(solution.value() - 0.0101, solution.bound());
                theirs += Long.parseLong(row[4]);
                ours += solution.nodes();
            }
        }
        System.out.printf("mmp, %s, K = %d: %d nodes against %d%n", kind.label(), links, ours, theirs);
        assertThat((double) ours / theirs).isBetween(0.9, 1.1);
    }

    private double[][] gains(int channel, int links) {
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            channels.get(400 * channel + 20 * k, gains[k]);
        }
        return gains;
    }
}
