package org.eeopt.monotonic.internal.certified.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eeopt.core.Objective;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.Knapsacks;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each bound to points that are valued without it. */
class LevelBoundsTest {
    private static TangentGrid grid(WildProblems wild, ScalarKernel kernel) {
        TangentGrid grid = new TangentGrid(kernel, new double[kernel.links()]);
        for (int n = wild.random().nextInt(2 * kernel.links() + 1); n > 0; n--) {
            double z = wild.random().nextInt(3) == 0
                    ? 1
                    : Math.pow(10, -4 * wild.random().nextDouble());
            grid = grid.with(wild.random().nextInt(kernel.links()), z, 1 + 10 * wild.spread(6));
        }
        return grid;
    }

    private static List<int[]> points(Grid grid, int links) {
        return Enumeration.choices(
                IntStream.range(0, links).map(k -> grid.levels(k).length).toArray());
    }

    private static double[] powers(Grid grid, int[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(k -> grid.levels(k)[point[k]])
                .toArray();
    }

    private static double credited(ScaledProblem scaled, Grid grid, int[] point) {
        double[] x = powers(grid, point);
        double[] n = new double[x.length];
        ((ScalarKernel) scaled.kernel()).interference(x, n);
        double[] credits = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            double[] out = new double[point[k] + 1];
            grid.credits(k, point[k], point[k], n[k], out);
            credits[k] = out[point[k]];
        }
        return new Score(scaled).of(x, credits);
    }

    @Test
    void noPowersBeatTheCornersOfTheirCell() {
        int close = 0;
        for (int seed = 0; seed < 3000; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 8);
            int links = 1 + seed % 3;
            ScaledProblem scaled = new ScaledProblem(Enumeration.continuous(wild, Model.PLAIN, links));
            Grid grid = grid(wild, (ScalarKernel) scaled.kernel());
            for (int sample = 0; sample < 20; sample++) {
                int[] cell = IntStream.range(0, links)
                        .map(k -> wild.random().nextInt(grid.levels(k).length - 1))
                        .toArray();
                double[] x = wild.point(
                        powers(grid, cell),
                        powers(grid, Arrays.stream(cell).map(i -> i + 1).toArray()));
                double bound = Enumeration.choices(
                                IntStream.generate(() -> 2).limit(links).toArray())
                        .stream()
                        .mapToDouble(corner -> credited(
                                scaled,
                                grid,
                                IntStream.range(0, links)
                                        .map(k -> cell[k] + corner[k])
                                        .toArray()))
                        .max()
                        .orElseThrow();
                double value = RelaxationCheck.score(scaled, x);
                assertThat(value).as("%s", wild).isLessThanOrEqualTo(bound * (1 + 1e-13));
                close += value > 0.999 * bound ? 1 : 0;
            }
        }
        assertThat(close)
                .as("points that would beat a bound that is 0.1% too low")
                .isGreaterThan(500);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pointsOfARandomBoxAboveTheThresholdSurviveAndStayUnderTheBound(boolean discrete) {
        int checked = 0;
        for (int seed = 0; seed < Effort.of(1000, 4000); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 8);
            Random random = wild.random();
            ScaledProblem scaled = new ScaledProblem(
                    discrete ? Enumeration.discrete(wild, 7) : Enumeration.continuous(wild, Model.PLAIN, 2 + seed % 4));
            ScalarKernel kernel = (ScalarKernel) scaled.kernel();
            int links = scaled.links();
            Grid grid = discrete ? new DiscreteGrid(kernel, scaled.original().powerLevels()) : grid(wild, kernel);
            double[] node = new double[2 * links + 2];
            for (int k = 0; k < links; k++) {
                int top = grid.levels(k).length - 1;
                node[k] = random.nextInt(3) == 0 ? random.nextInt(top + 1) : 0;
                node[links + k] = random.nextInt(3) == 0 ? random.nextInt((int) node[k], top + 1) : top;
            }
            node[2 * links] = random.nextInt(links + 1) * random.nextDouble();
            node[2 * links + 1] = node[2 * links] + 2 * random.nextDouble();
            List<int[]> inside = points(grid, links).stream()
                    .filter(point -> holds(node, grid, point))
                    .toList();
            double[] values = inside.stream()
                    .mapToDouble(point -> credited(scaled, grid, point))
                    .sorted()
                    .toArray();
            if (values.length == 0) {
                continue;
            }
            double level = values[Math.max(0, values.length - 1 - seed % 3)] * (1 - 1e-9);
            Incumbent incumbent = new Incumbent(links, level, best -> level);
            double bound = new LevelRelaxation(
                            scaled, grid, new Knapsacks(kernel), 0, incumbent, (x, proved) -> incumbent.concede(proved))
                    .examine(node);
            for (int[] point : inside) {
                double value = credited(scaled, grid, point);
                if (value > incumbent.bound()) {
                    checked++;
                    assertThat(bound).as("%s", wild).isGreaterThanOrEqualTo(value);
                    assertThat(holds(node, grid, point)).as("%s", wild).isTrue();
                }
            }
        }
        assertThat(checked).isGreaterThan(Effort.of(375, 1500));
    }

    private static boolean holds(double[] node, Grid grid, int[] point) {
        int links = point.length;
        double total = Arrays.stream(powers(grid, point)).sum();
        return total >= node[2 * links] - 1e-15
                && total <= node[2 * links + 1] + 1e-15
                && IntStream.range(0, links).allMatch(k -> point[k] >= node[k] && point[k] <= node[links + k]);
    }

    @Test
    void everyNodeAboveAnUndominatedPointBoundsIt() {
        int checked = 0;
        for (int seed = 0; seed < Effort.of(450, 1500); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 8);
            ScaledProblem scaled =
                    new ScaledProblem(Enumeration.discrete(wild, 7).withObjective(Objective.sumRate()));
            int links = scaled.links();
            Line line = new Line(scaled, IntStream.range(0, links).toArray());
            Grid grid = new DiscreteGrid((ScalarKernel) scaled.kernel(), line.levels);
            double price = seed % 2 * wild.spread(2);
            List<int[]> points = points(grid, links);
            for (int d = 1; d < links; d++) {
                int from = d;
                line.proved[d] = points.stream()
                        .map(point -> powers(grid, point))
                        .peek(x -> Arrays.fill(x, 0, from, 0))
                        .mapToDouble(x -> priced(scaled, x, price))
                        .map(value -> value + 1e-12 * (Math.abs(value) + price))
                        .max()
                        .orElseThrow();
            }
            for (int[] point : points) {
                double[] x = powers(grid, point);
                double value = priced(scaled, x, price);
                boolean dominated = line.levels[0] == 0
                        && IntStream.range(0, links).anyMatch(k -> {
                            double[] off = x.clone();
                            off[k] = 0;
                            return x[k] > 0 && priced(scaled, off, price) >= value - 1e-12 * Math.abs(value);
                        });
                if (!dominated) {
                    checked++;
                    assertThat(isReached(line, scaled.roundoff(), point, price, value))
                            .as("%s", wild)
                            .isTrue();
                }
            }
        }
        assertThat(checked).isGreaterThan(Effort.of(1500, 5000));
    }

    private static double priced(ScaledProblem scaled, double[] x, double price) {
        return RelaxationCheck.score(scaled, x) - price * Arrays.stream(x).sum();
    }

    /** Follows the branches towards a point, against a level just under its value, and checks each bound on the way. */
    private static boolean isReached(Line line, double roundoff, int[] point, double price, double value) {
        double level = value - 1e-9 * (Math.abs(value) + price) - Double.MIN_NORMAL;
        List<Double> reached = new ArrayList<>();
        Relaxation relaxation = new SuffixRelaxation(line, 0, roundoff, new SuffixRelaxation.Goal() {
            @Override
            public double level(double[] prices) {
                Arrays.fill(prices, price);
                return level;
            }

            @Override
            public double bound(double surplus) {
                return Math.nextUp(level + surplus);
            }

            @Override
            public void reach(double[] node, double found, double surplus) {
                reached.add(bound(surplus));
            }
        });
        double[] node = relaxation.root();
        for (double bound = relaxation.examine(node); bound != Relaxation.CLOSED; bound = relaxation.examine(node)) {
            assertThat(bound).isGreaterThanOrEqualTo(value);
            boolean highest = point[(int) node[2 * point.length]] == node[2 * point.length + 1];
            double[] other = node.clone();
            relaxation.split(highest ? node : other, highest ? other : node);
        }
        return reached.size() == 1 && reached.get(0) >= value;
    }
}
