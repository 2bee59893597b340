package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Minimum powers, against closed forms, a linear program and dense grids. */
class MinPowerTest {
    private static final CertifiedSolver SOLVER =
            new CertifiedSolver().withTolerance(1e-6).withNodeLimit(200_000);

    private static double[][] gains(int links, double cross, Random random) {
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                gains[k][i] = (i == k ? 20 : cross) * (0.05 + random.nextDouble());
            }
        }
        return gains;
    }

    private static Problem problem(Kind kind, double[][] gains, double... minPower) {
        return Problem.optimize(Objective.of(kind))
                .over(ScalarNetwork.of(gains, 1))
                .withMinPower(minPower)
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(4, 0.3));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 7, 14})
    void orthogonalLinksFillWaterBetweenTheirLimits(int links) {
        Random random = new Random(links);
        double[][] gains = gains(links, 0, random);
        double[] least = random.doubles(links, 0, 0.5).toArray();
        double total = Arrays.stream(least).sum() + 0.05 * links;
        double[] powers = new double[links];
        double water = 0;
        for (double step = 2; step > 1e-14; step /= 2) {
            double level = water + step;
            Arrays.setAll(powers, k -> Math.min(1, Math.max(least[k], level - 1 / gains[k][k])));
            water = Arrays.stream(powers).sum() <= total ? level : water;
        }
        double expected = IntStream.range(0, links)
                .mapToDouble(k -> Math.log1p(gains[k][k] * powers[k]) / Math.log(2))
                .sum();
        assertThat(IntStream.range(0, links)).anyMatch(k -> powers[k] == least[k]);

        Problem problem = problem(Kind.SUM_RATE, gains, least).subjectTo(Constraint.totalPower(total));
        Solution best = SOLVER.solve(problem);
        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.bound()).isGreaterThan(expected * (1 - 1e-12));
        for (Solution answer : List.of(best, new SequentialSolver().solve(problem))) {
            assertThat(answer.value()).isCloseTo(expected, within(2e-6 * expected));
            assertThat(problem.violations(answer.powers())).isEmpty();
        }
    }

    @Test
    void leastPowersSolveTheLinearProgram() {
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
        int feasible = 0;
        int trials = 30;
        for (int seed = 0; seed < trials; seed++) {
            Random random = new Random(seed);
            int links = 2 + seed % 9;
            double[][] gains = gains(links, 4.0 / links, random);
            double[] least =
                    random.doubles(links, -0.3, 0.9).map(x -> Math.max(0, x)).toArray();
            double[] rates = random.doubles(links, 0, 1.6).toArray();
            ExpressionsBasedModel model = new ExpressionsBasedModel();
            List<Variable> powers = Arrays.stream(least)
                    .mapToObj(low -> model.addVariable().lower(low).upper(1).weight(1))
                    .toList();
            for (int k = 0; k < links; k++) {
                double target = Math.pow(2, rates[k]) - 1;
                Expression row = model.addExpression().lower(target);
                for (int i = 0; i < links; i++) {
                    row.set(powers.get(i), i == k ? gains[k][k] : -target * gains[k][i]);
                }
            }
            Optimisation.Result expected = model.minimise();

            Problem problem = problem(Kind.MIN_POWER, gains, least).subjectTo(Constraint.minRate(rates));
            Solution best = SOLVER.solve(problem);
            assertThat(best.method()).hasValue("least-powers");
            assertThat(best.status()).isEqualTo(expected.getState().isFeasible() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (best.hasPoint()) {
                feasible++;
                assertThat(best.value()).isCloseTo(expected.getValue(), within(1e-8));
                assertThat(new SequentialSolver().solve(problem).value()).isCloseTo(expected.getValue(), within(1e-5));
            }
        }
        assertThat(feasible).isBetween(10, trials - 2);
    }

    /** A good first point would hide a bound that is too low, so there is no local search. */
    @ParameterizedTest
    @CsvSource({
        "priced, SUM_RATE, CHORDS",
        "priced, GEE, CHORDS",
        "priced, WSEE, CHORDS",
        "levels, SUM_RATE, PRICED_TREE",
        "levels, GEE, PRICED_TREE",
        "chords, SUM_RATE, POWER_BOXES",
        "chords, GEE, POWER_BOXES",
        "ratios, WSEE, BOXES_BEFORE_RATIOS",
        "max-min-bisection, WMEE, CHORDS",
        "concave, WPEE, CHORDS"
    })
    void eachMethodAgreesWithADenseGrid(String method, Kind kind, Technique off) {
        int side = Effort.of(21, 81);
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            double[] least = {0.02, 0.1 + 0.3 * random.nextDouble(), seed % 3 / 2.0};
            Problem problem = problem(kind, gains(3, seed % 2 == 0 ? 3 : 15, random), least);
            double grid = 0;
            for (int cell = 0; cell < side * side * side; cell++) {
                double[] powers = new double[3];
                for (int k = 0, rest = cell; k < 3; k++, rest /= side) {
                    powers[k] = least[k] + (1 - least[k]) * Math.pow(rest % side / (side - 1.0), 2);
                }
                grid = Math.max(grid, problem.value(powers));
            }
            Tuning bare = new Tuning(1, Set.of(off, Technique.LOCAL_SEARCH));
            Solution best = new CertifiedSearch("bare", problem, new Settings(1e-5, 0, null, 20_000), bare).solve();
            assertThat(best.method()).hasValue(method);
            assertThat(best.status()).isEqualTo(Status.OPTIMAL);
            assertThat(best.bound()).isBetween(grid * (1 - 1e-12), grid * 1.1);
            assertThat(IntStream.range(0, 3)).allMatch(k -> best.powers()[k] >= least[k]);
        }
    }

    @Test
    void uselessLinksStayAtTheirMinimumAndInterfere() {
        double[][] gains = {{9, 4, 2}, {1, 0, 1}, {1, 1, 5}};
        Problem problem = problem(Kind.SUM_RATE, gains, 0, 0.25, 0.5).withObjective(Objective.sumRate(1, 1, 0));
        for (Solution answer : List.of(
                SOLVER.solve(problem),
                SOLVER.solve(problem.withPowerLevels(0, 0.25, 0.5, 1)),
                SOLVER.solve(problem.subjectTo(Constraint.totalPower(1.75))),
                new SequentialSolver().solve(problem))) {
            assertThat(answer.powers()).containsExactly(new double[] {1, 0.25, 0.5}, within(1e-7));
            assertThat(answer.value()).isCloseTo(2, within(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource
    void equalLimitsLeaveOnePoint(Kind kind) {
        double[] powers = {0.3, 0.7};
        Problem fixed = problem(kind, gains(2, 3, new Random(1)), powers).withMaxPower(powers);
        Problem filled = fixed.withMaxPower(1).subjectTo(Constraint.totalPower(1));
        for (Problem problem : List.of(fixed, filled)) {
            Solution best = SOLVER.solve(problem);
            assertThat(best.status()).isEqualTo(Status.OPTIMAL);
            assertThat(best.powers()).containsExactly(powers, within(1e-9));
            assertThat(new SequentialSolver().solve(problem).powers()).containsExactly(powers, within(1e-9));
        }
    }

    @Test
    void conflictsNameOnlyTheMinimaThatMatter() {
        Problem problem = problem(Kind.GEE, new double[][] {{2, 4, 0}, {0, 1, 0}, {0, 0, 1}}, 0.1, 0.5, 0.5);
        for (Problem base : List.of(problem, problem.withPowerLevels(0, 0.5, 1))) {
            Solution drowned = SOLVER.solve(base.subjectTo(Constraint.minRate(1, 0, 0)));
            assertThat(drowned.conflicts()).containsExactly("constraints[0]: minRate of link 0", "minPower of link 1");
            assertThat(drowned.message().orElseThrow()).contains("minPower of link 1");
            assertThat(SOLVER.solve(base.subjectTo(Constraint.minRate(2, 0, 0))).conflicts())
                    .containsExactly("constraints[0]: minRate of link 0");
        }
        Problem over = problem.subjectTo(Constraint.totalPower(0.9));
        assertThat(SOLVER.solve(over).conflicts())
                .containsExactly("constraints[0]: totalPower", "minPower of link 1", "minPower of link 2");
        assertThat(new SequentialSolver().solve(over).status()).isEqualTo(Status.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"WMEE, max-min-bisection", "WPEE, concave"})
    void fairObjectivesNeedNoBranchingOnAHundredLinks(Kind kind, String method) {
        Problem problem = problem(kind, gains(100, 0.3, new Random(1)), 0.1);
        Solution best = new CertifiedSolver().withNodeLimit(100).solve(problem);
        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.method()).hasValue(method);
        assertThat(Arrays.stream(best.powers()).min()).hasValue(0.1);
    }
}
