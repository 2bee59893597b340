package org.eeopt.monotonic.internal.certified.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LevelSearchesTest {
    private static final long ENOUGH = 2_000_000;

    private static Problem gaussian(int links, long seed, double noise) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double[][] gains = new double[links][links];
        for (double[] row : gains) {
            Arrays.setAll(row, i -> -Math.log(random.nextDouble()));
        }
        return Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(gains, noise))
                .withMaxPower(1);
    }

    /** Returns on/off links that lie along a road, in no order, and hear their neighbours. */
    private static Problem road(int links, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double[] places = random.doubles(links, 0, links).toArray();
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            double receiver = places[k] + random.nextDouble();
            Arrays.setAll(gains[k], i -> Math.pow(0.1 + Math.abs(receiver - places[i]), -3));
        }
        return Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(gains, 1e-4))
                .withMaxPower(1)
                .withPowerLevels(0, 1);
    }

    @Test
    void theGridGivesThePricedTreesOptimumWithoutHeuristics() {
        int interior = 0;
        for (int seed = 0; seed < Effort.of(240, 1200); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 6);
            Problem problem = Enumeration.continuous(wild, Model.PLAIN, 1 + seed % 5);
            Solution priced = Enumeration.solve(problem, 1e-7, ENOUGH, 1, Technique.LEVELS);
            Solution grid = Enumeration.solve(problem, 1e-4, ENOUGH, 1, Technique.PRICED_TREE, Technique.LOCAL_SEARCH);
            assertThat(grid.method()).contains("levels");
            assertThat(grid.status()).as("%s", wild).isEqualTo(Status.OPTIMAL);
            assertThat(priced.value()).as("%s", wild).isLessThanOrEqualTo(grid.bound());
            assertThat(grid.value()).as("%s", wild).isLessThanOrEqualTo(priced.bound());
            Solution stopped =
                    Enumeration.solve(problem, 1e-4, 1 + seed % 40, 1, Technique.PRICED_TREE, Technique.LOCAL_SEARCH);
            assertThat(priced.value()).as("%s", wild).isLessThanOrEqualTo(stopped.bound());
            double[] limits = problem.maxPower();
            double[] powers = priced.powers();
            interior += IntStream.range(0, limits.length).anyMatch(k -> powers[k] > 0 && powers[k] < limits[k]) ? 1 : 0;
        }
        assertThat(interior).isGreaterThan(Effort.of(80, 400));
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVELS", "SUFFIXES"})
    void discreteAnswersEqualEnumeration(Technique off) {
        for (int seed = 0; seed < Effort.of(400, 1500); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 8);
            Problem problem = Enumeration.discrete(wild, 9);
            double optimum = Enumeration.optimum(problem);
            Technique other = seed % 4 == 0 ? Technique.FULL_POWER : Technique.LOCAL_SEARCH;
            Solution found = Enumeration.solve(problem, 1e-9, ENOUGH, 1, off, other);
            assertThat(found.method()).contains(off == Technique.LEVELS ? "suffixes" : "levels");
            assertThat(found.status()).as("%s", wild).isEqualTo(Status.OPTIMAL);
            assertThat(problem.violations(found.powers())).isEmpty();
            assertThat(optimum).as("%s", wild).isBetween(found.value() * (1 - 1e-14), found.bound());
            Solution stopped = Enumeration.solve(problem, 1e-9, 1 + seed % 25, 1, off, other);
            assertThat(!stopped.hasBound() || stopped.bound() >= optimum)
                    .as("%s", wild)
                    .isTrue();
        }
    }

    @Test
    void discreteAnswersUnderBudgetsEqualEnumeration() {
        int byLevels = 0;
        int seeds = Effort.of(300, 3000);
        for (int seed = 0; seed < seeds; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 5);
            Problem free = Enumeration.discrete(wild, 8);
            double[] levels = free.powerLevels();
            Problem problem = wild.budgeted(
                    seed % 2 == 0 ? free : free.withMaxPower(free.maxPower()[0]),
                    wild.random()
                            .ints(free.links(), 0, levels.length)
                            .mapToDouble(i -> levels[i])
                            .toArray());
            double optimum = Enumeration.optimum(problem);
            Solution found = Enumeration.solve(
                    problem, 1e-9, ENOUGH, 1, seed % 4 == 0 ? Technique.FULL_POWER : Technique.LOCAL_SEARCH);
            assertThat(found.status()).as("%s", wild).isEqualTo(optimum < 0 ? Status.INFEASIBLE : Status.OPTIMAL);
            if (found.hasPoint()) {
                assertThat(problem.violations(found.powers())).isEmpty();
                assertThat(optimum).as("%s", wild).isBetween(found.value() * (1 - 1e-14), found.bound());
                byLevels += found.method().orElseThrow().equals("levels") ? 1 : 0;
            }
        }
        assertThat(byLevels).isGreaterThan(seeds * 3 / 4);
    }

    @Test
    void theRaceIsWonByTheSearchThatSuitsTheNetworkOnAnyNumberOfThreads() {
        List<Problem> problems = List.of(
                gaussian(24, 1, 1), gaussian(22, 2, 0.01), gaussian(36, 3, 1).withPowerLevels(0, 1), road(60, 4));
        List<String> methods = List.of("levels", "levels", "levels", "suffixes");
        for (int n = 0; n < problems.size(); n++) {
            Solution alone = Enumeration.solve(problems.get(n), 1e-3, 120_000, 1);
            assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
            assertThat(alone.method()).contains(methods.get(n));
            Solution together = Enumeration.solve(problems.get(n), 1e-3, ENOUGH, 3);
            assertThat(together.status()).isEqualTo(Status.OPTIMAL);
            assertThat(alone.value()).isLessThanOrEqualTo(together.bound());
            assertThat(together.value()).isLessThanOrEqualTo(alone.bound());
            for (long nodes = 1; nodes < alone.nodes(); nodes = 3 * nodes + 1) {
                Solution stopped = Enumeration.solve(problems.get(n), 1e-3, nodes, 1 + (int) (nodes % 2));
                assertThat(stopped.nodes()).isLessThanOrEqualTo(nodes);
                assertThat(stopped.bound()).isGreaterThanOrEqualTo(alone.value());
            }
        }
    }

    @Test
    void aStartGoesToTheNearestLevel() {
        Problem problem = gaussian(1, 1, 1e3).withPowerLevels(0, 0.5);
        assertThat(new CertifiedSolver().withStart(0.50000000045).solve(problem).powers())
                .containsExactly(0.5);
    }

    @Test
    void theGaussianBenchmarkAtTwentyLinksTakesFewNodes() {
        long[] nodes = new long[11];
        for (int seed = 0; seed < nodes.length; seed++) {
            Solution found = Enumeration.solve(gaussian(20, seed, 1), 1e-3, ENOUGH, 1);
            assertThat(found.status()).isEqualTo(Status.OPTIMAL);
            nodes[seed] = found.nodes();
        }
        Arrays.sort(nodes);
        assertThat(nodes[nodes.length / 2]).isLessThanOrEqualTo(4000);
    }
}
