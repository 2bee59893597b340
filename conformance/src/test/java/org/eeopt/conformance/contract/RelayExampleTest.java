package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.junit.jupiter.api.Test;

class RelayExampleTest {
    private static final double[][] FIRST = {{9e-12, 2e-13}, {3e-13, 2e-12}};
    private static final double[][] SECOND = {{7e-12, 1e-13}, {2e-13, 3e-12}};

    private final Random random = new Random(1);

    private static Problem problem() throws ReflectiveOperationException {
        return (Problem) RelayExample.TYPE.getMethod("problem").invoke(null);
    }

    @Test
    void ratesAreTheTextbookOnesAndTheStatedAssumptionsHold() {
        for (int trial = 0; trial < 2000; trial++) {
            int links = 1 + trial % 4;
            double[][] first =
                    Stream.generate(() -> spread(links, 1e3)).limit(links).toArray(double[][]::new);
            double[][] second =
                    Stream.generate(() -> spread(links, 1e3)).limit(links).toArray(double[][]::new);
            Network network = RelayExample.network(first, second, 0.01, 1);
            int link = random.nextInt(links);
            double[] powers = spread(links, 1);
            assertThat(network.rate(link, powers))
                    .isCloseTo(RelayExample.efficiency(first, second, 0.01, link, powers), within(1e-12));
            assertIncreasingAndConcave(p -> network.qPlus(link, p), links, 1, 1e-12);
            assertIncreasingAndConcave(p -> network.qMinus(link, p), links, 1, 1e-12);
        }
    }

    @Test
    void constraintsStatedAssumptionsHold() throws ReflectiveOperationException {
        ConstraintFunction function =
                ((Constraint.Custom) problem().constraints().get(0)).function();
        for (int trial = 0; trial < 1000; trial++) {
            assertIncreasingAndConcave(function::plus, 2, 0.01, 1e-7);
            assertIncreasingAndConcave(function::minus, 2, 0.01, 1e-7);
        }
    }

    @Test
    void optimumIsThatOfAGridAndTheConstraintIsActive() throws ReflectiveOperationException {
        double grid = 0;
        for (int n = 0; n < 501 * 501; n++) {
            double[] powers = {2e-5 * (n % 501), 2e-5 * (n / 501)};
            double strong = 180e3 * RelayExample.efficiency(FIRST, SECOND, 1.5e-15, 0, powers);
            double weak = 180e3 * RelayExample.efficiency(FIRST, SECOND, 1.5e-15, 1, powers);
            if (weak >= 0.8 * strong) {
                grid = Math.max(grid, (strong + weak) / (4 * Formulas.sum(powers) + 2 * Math.pow(10, -1.7)));
            }
        }
        Solution best = new CertifiedSolver().solve(problem());
        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.bound()).isBetween(grid, grid * 1.001);
        assertThat(best.rates()[1] / best.rates()[0]).isBetween(0.8 - 1e-8, 0.805);
    }

    @Test
    void mainPrintsWhatThePageShows() throws ReflectiveOperationException, IOException {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            RelayExample.TYPE.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        List<String> lines = printed.toString(StandardCharsets.UTF_8).lines().toList();
        assertThat(lines).hasSize(2).isSubsetOf(Files.readAllLines(Path.of("..", "docs", "reference", "extending.md")));
    }

    /** Returns numbers that span six decades, some of them zero. */
    private double[] spread(int count, double most) {
        return random.doubles(count)
                .map(u -> u > 0.9 ? 0 : most * Math.pow(1e-6, u))
                .toArray();
    }

    private void assertIncreasingAndConcave(ToDoubleFunction<double[]> half, int links, double most, double error) {
        double[] from = spread(links, most);
        double[] to = spread(links, most);
        double share = random.nextDouble();
        double[] between = new double[links];
        double[] above = new double[links];
        Arrays.setAll(between, k -> from[k] + share * (to[k] - from[k]));
        Arrays.setAll(above, k -> Math.max(from[k], to[k]));
        double chord = (1 - share) * half.applyAsDouble(from) + share * half.applyAsDouble(to);
        assertThat(half.applyAsDouble(between)).isGreaterThanOrEqualTo(chord - error);
        assertThat(half.applyAsDouble(above)).isGreaterThanOrEqualTo(half.applyAsDouble(from) - error);
    }
}
