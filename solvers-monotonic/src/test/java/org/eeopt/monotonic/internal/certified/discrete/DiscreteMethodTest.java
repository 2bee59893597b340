package org.eeopt.monotonic.internal.certified.discrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiscreteMethodTest {
    private static final double[][] LEVELS = {
        {0, 1}, {0, 0.03, 1}, {0.01, 0.1, 0.6}, {0, 1e-6, 0.02, 0.3}, {0.2}, {0, 0.01, 0.03, 0.1, 0.2, 0.5, 0.9, 1}
    };

    /** Without these, only the linear programs prune, and only the tree finds points. */
    private static final Set<Technique> BARE = Set.of(Technique.ENUMERATION, Technique.LOCAL_SEARCH);

    /** Returns a problem of at most 256 points. Its constraints fit continuous powers, so some cannot be met. */
    private static ScaledProblem problem(WildProblems wild, Kind kind, int seed) {
        double[] levels = LEVELS[seed % LEVELS.length];
        int links = 1 + wild.random().nextInt((int) (8.01 * Math.log(2) / Math.log(Math.max(2, levels.length))));
        int constraints = wild.random().nextInt(32) & wild.random().nextInt(32);
        return new ScaledProblem(wild.anyProblem(kind, links, constraints).withPowerLevels(levels));
    }

    /** Lists the points between two corners, which are given as indices of levels. */
    private static Stream<double[]> points(double[] levels, int[] from, int[] to) {
        Stream<double[]> points = Stream.of(new double[from.length]);
        for (int link = 0; link < from.length; link++) {
            int k = link;
            points = points.flatMap(x -> IntStream.rangeClosed(from[k], to[k]).mapToObj(index -> {
                double[] copy = x.clone();
                copy[k] = levels[index];
                return copy;
            }));
        }
        return points;
    }

    private static double best(ScaledProblem scaled, int[] from, int[] to) {
        return points(scaled.original().powerLevels(), from, to)
                .filter(x -> scaled.original().violations(scaled.powers(x)).isEmpty())
                .mapToDouble(x -> Math.max(-Double.MAX_VALUE, RelaxationCheck.score(scaled, x)))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static double best(ScaledProblem scaled) {
        int[] top = new int[scaled.links()];
        Arrays.fill(top, scaled.original().powerLevels().length - 1);
        return best(scaled, new int[top.length], top);
    }

    private static double slack(ScaledProblem scaled, double score) {
        return score == Double.NEGATIVE_INFINITY
                ? 0
                : 1e-8 * (Math.abs(score) + (scaled.formula().isLogarithmic() ? 1 : 0));
    }

    @ParameterizedTest
    @EnumSource
    void answersEqualEnumeration(Kind kind) {
        int infeasible = 0;
        for (int seed = 0; seed < Effort.of(120, 360); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);
            ScaledProblem scaled = problem(wild, kind, seed);
            double best = best(scaled);
            infeasible += best == Double.NEGATIVE_INFINITY ? 1 : 0;
            for (Set<Technique> off : List.of(Set.<Technique>of(), Set.of(Technique.LOCAL_SEARCH), BARE)) {
                Incumbent found = new Incumbent(scaled.links(), score -> score + slack(scaled, score));
                new Search(List.of(new DiscreteMethod()), scaled, new Tuning(1, off), Budget.unlimited()).run(found);
                double slack = 3 * slack(scaled, best);
                assertThat(found.value()).as("%s without %s", wild, off).isBetween(best - slack, best + slack);
                assertThat(found.bound()).as("%s without %s", wild, off).isBetween(best, best + slack);
            }
        }
        assertThat(infeasible).isBetween(Effort.of(10, 30), Effort.of(66, 200));
    }

    @ParameterizedTest
    @EnumSource
    void rangesNeverExcludeABoxThatHoldsABetterPoint(Kind kind) {
        int excluded = 0;
        for (int seed = 0; seed < 1200; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);
            ScaledProblem scaled = problem(wild, kind, seed);
            int size = scaled.original().powerLevels().length;
            int[] to = wild.random().ints(scaled.links(), 0, size).toArray();
            int[] from =
                    Arrays.stream(to).map(top -> wild.random().nextInt(top + 1)).toArray();
            double best = best(scaled, from, to);
            Ranges ranges = new Ranges(scaled, new ScaledConstraints(scaled), new Lattice(scaled));
            if (best > -Double.MAX_VALUE && best != 0) {
                assertThat(ranges.exclude(from, to, best - slack(scaled, best)))
                        .as("%s", wild)
                        .isFalse();
                excluded += ranges.exclude(from, to, best + 0.01 * Math.abs(best)) ? 1 : 0;
            }
        }
        assertThat(excluded).isGreaterThan(50);
    }

    private static Problem gaussian(int links, Kind kind) {
        Random random = new Random(links);
        double[][] gains = Stream.generate(
                        () -> random.doubles(links).map(u -> -Math.log(u)).toArray())
                .limit(links)
                .toArray(double[][]::new);
        return Problem.optimize(Objective.of(kind))
                .over(ScalarNetwork.of(gains, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(1, 0.5));
    }

    @Test
    void threadsAgreeAndAStoppedSearchHasABound() {
        Problem problem = gaussian(8, Kind.WPEE).withPowerLevels(0.01, 0.1, 1);
        double best = Math.exp(best(new ScaledProblem(problem))) / Math.pow(Math.log(2), 8);
        for (int threads : new int[] {1, 3}) {
            Solution whole = solve(problem, 100_000, threads);
            assertThat(whole.status()).isEqualTo(Status.OPTIMAL);
            assertThat(whole.method()).hasValue("discrete");
            assertThat(whole.nodes()).isGreaterThan(150);
            assertThat(whole.value()).isCloseTo(best, withinPercentage(1e-4));
            for (long nodes : new long[] {1, 2, 20, 140}) {
                Solution stopped = solve(problem, nodes, threads);
                assertThat(stopped.status()).isEqualTo(Status.LIMIT);
                assertThat(stopped.nodes()).isLessThanOrEqualTo(nodes);
                assertThat(stopped.bound()).isFinite().isGreaterThanOrEqualTo(best);
            }
        }
    }

    private static Solution solve(Problem problem, long nodes, int threads) {
        return new CertifiedSearch("bare", problem, new Settings(1e-6, 0, null, nodes), new Tuning(threads, BARE))
                .solve();
    }

    @Test
    void thirtyLinksUnderATotalPowerNeedFewNodes() {
        Problem problem = gaussian(30, Kind.SUM_RATE).withPowerLevels(0, 1).subjectTo(Constraint.totalPower(2));
        double best = 0;
        for (int pair = 0; pair < 900; pair++) {
            double[] powers = new double[30];
            powers[pair / 30] = 1;
            powers[pair % 30] = 1;
            best = Math.max(best, problem.value(powers));
        }
        Solution found = new CertifiedSolver().withNodeLimit(200).solve(problem);
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.value()).isCloseTo(best, withinPercentage(1e-2));
    }

    private static Problem apart() {
        return Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, 1))
                .withMaxPower(1);
    }

    /** In doubles, three times 0.1 exceeds 0.3. */
    @Test
    void pointThatLiesExactlyOnItsConstraintsIsFeasible() {
        Problem problem = apart().withPowerLevels(0, 0.1, 1)
                .subjectTo(Constraint.totalPower(0.3), Constraint.minRate(Math.log(1.1) / Math.log(2)));
        for (Solution found : List.of(new CertifiedSolver().solve(problem), solve(problem, 100, 1))) {
            assertThat(found.status()).isEqualTo(Status.OPTIMAL);
            assertThat(found.powers()).containsExactly(0.1, 0.1, 0.1);
        }
    }

    @Test
    void conflictThatOnlyTheLevelsCauseIsNamed() {
        Problem free = apart().subjectTo(
                        Constraint.minRate(0.1, 0, 0.1), Constraint.minSumRate(0.1), Constraint.totalPower(1.5));
        assertThat(new CertifiedSolver().solve(free).status()).isEqualTo(Status.OPTIMAL);
        Solution found = new CertifiedSolver().solve(free.withPowerLevels(0, 1));
        assertThat(found.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(found.message().orElseThrow()).contains("on their levels");
        assertThat(found.conflicts())
                .containsExactly(
                        "constraints[0]: minRate of link 0",
                        "constraints[0]: minRate of link 2",
                        "constraints[2]: totalPower");
    }

    @Test
    void linkWithNoPowerIsOnEveryLevelButASilencedOneNeedsZero() {
        Problem problem = apart().withPowerLevels(0.5, 1).subjectTo(Constraint.interference(new double[] {1, 0, 0}, 0));
        assertThat(new CertifiedSolver().solve(problem).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(new CertifiedSolver().solve(problem.withMaxPower(0, 1, 2)).powers())
                .containsExactly(0, 1, 2);
    }

    @Test
    void choiceOfBeamsIsRefused() {
        ComplexVector channel = ComplexVector.of(new double[] {1, 2}, new double[] {0, 1});
        ComplexVector[] row = {channel, channel};
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(BeamformingNetwork.of(new ComplexVector[][] {row, row}, 1))
                .withMaxPower(1)
                .withPowerLevels(0, 1);
        assertThatThrownBy(() -> new CertifiedSolver().solve(problem))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContainingAll("powerLevels", "transmitChannels");
    }
}
