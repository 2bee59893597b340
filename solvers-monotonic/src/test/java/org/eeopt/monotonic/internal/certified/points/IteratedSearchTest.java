package org.eeopt.monotonic.internal.certified.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.certified.Methods;
import org.eeopt.monotonic.internal.certified.discrete.Climb;
import org.eeopt.monotonic.internal.certified.levels.LevelClimber;
import org.eeopt.monotonic.internal.certified.priced.PricedMethod;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.junit.jupiter.api.Test;

class IteratedSearchTest {
    private static final int CLUSTER = 6;
    private static final double[] ON_OFF = {0, 1};

    /** Returns clusters that do not interfere, with their links interleaved. */
    private static Problem clusters(int count) {
        double[][] gains = new double[count * CLUSTER][count * CLUSTER];
        for (int cluster = 0; cluster < count; cluster++) {
            double[][] own = Pairs.gains(CLUSTER, cluster);
            for (int n = 0; n < CLUSTER * CLUSTER; n++) {
                gains[n / CLUSTER * count + cluster][n % CLUSTER * count + cluster] = own[n / CLUSTER][n % CLUSTER];
            }
        }
        return Pairs.problem(Objective.Kind.SUM_RATE, ScalarNetwork.of(gains, 1));
    }

    private static Problem cluster(int index) {
        return Pairs.problem(Objective.Kind.SUM_RATE, ScalarNetwork.of(Pairs.gains(CLUSTER, index), 1));
    }

    private static double bestOnOrOff(Problem problem) {
        return IntStream.range(0, 1 << problem.links())
                .mapToObj(set -> IntStream.range(0, problem.links())
                        .mapToDouble(k -> set >> k & 1)
                        .toArray())
                .filter(powers -> problem.violations(powers).isEmpty())
                .mapToDouble(problem::value)
                .max()
                .orElseThrow();
    }

    /** Returns the value of the best point after so many steps, which must be feasible and rightly scored. */
    private static double reached(Problem problem, int steps, BiFunction<ScaledProblem, Incumbent, Climber> climber) {
        ScaledProblem scaled = new ScaledProblem(problem);
        Incumbent incumbent = new Incumbent(problem.links(), best -> best);
        IteratedSearch search = new IteratedSearch(scaled, climber.apply(scaled, incumbent), incumbent, 0);
        for (int step = 0; step < steps; step++) {
            assertThat(search.step()).isPositive();
        }
        double[] powers = scaled.powers(incumbent.point());
        assertThat(problem.violations(powers)).isEmpty();
        assertThat(new Score(scaled).value(incumbent.value()) / problem.value(powers))
                .isCloseTo(1, within(1e-12));
        return problem.value(powers);
    }

    private static Climber responses(ScaledProblem problem, Incumbent incumbent) {
        return PricedMethod.climber(problem, incumbent, Budget.unlimited());
    }

    @Test
    void findsTheOptimumOfEveryClusterOfALargeNetwork() {
        Tuning bare = new Tuning(1, Set.of(Technique.LOCAL_SEARCH));
        double optimum = IntStream.range(0, 15)
                .mapToDouble(index -> new CertifiedSearch("bare", cluster(index), Settings.DEFAULT, bare)
                        .solve()
                        .value())
                .sum();
        assertThat(reached(clusters(15), 1, IteratedSearchTest::responses)).isLessThan(0.99 * optimum);
        assertThat(reached(clusters(15), 3000, IteratedSearchTest::responses) / optimum)
                .isCloseTo(1, within(2e-4));
    }

    @Test
    void doesSoWithLinksOnOrOff() {
        double optimum = IntStream.range(0, 15)
                .mapToDouble(index -> bestOnOrOff(cluster(index)))
                .sum();
        double found = reached(
                clusters(15).withPowerLevels(ON_OFF),
                3000,
                (scaled, best) ->
                        new LevelClimber(scaled, Methods.search(scaled, Tuning.DEFAULT, Budget.unlimited()), best));
        assertThat(found / optimum).isCloseTo(1, within(1e-12));
    }

    @Test
    void keepsToABudgetAndBeatsEveryChoiceOfLinksWithinIt() {
        Problem problem = clusters(2).subjectTo(Constraint.totalPower(2));
        assertThat(reached(problem, 200, IteratedSearchTest::responses)).isGreaterThan(bestOnOrOff(problem));
    }

    @Test
    void findsTheBestLevelsUnderConstraintsThatSilenceBreaks() {
        Problem problem = clusters(2)
                .withObjective(Objective.wsee())
                .withPowerLevels(ON_OFF)
                .subjectTo(Constraint.totalPower(5), Constraint.minSumRate(10));
        double found = reached(problem, 200, (scaled, best) -> new Climb(scaled, ON_OFF, best, Budget.unlimited()));
        assertThat(found).isEqualTo(bestOnOrOff(problem));
    }
}
