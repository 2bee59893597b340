package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.Units;
import org.eeopt.core.internal.Formula;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The objectives of fair rates and SINRs, and minimum SINRs, against closed forms and dense grids. */
class FairnessTest {
    private static final CertifiedSolver CERTIFIED =
            new CertifiedSolver().withTolerance(1e-7).withNodeLimit(20_000);
    private static final double NOISE = 0.1;
    private static final double[] WEIGHTS = {1.4, 0.6};
    private static final double[] GAPS = {4, 1.5};
    private static final double[] CAPS = {3, 1e3};
    private static final double[] PRELOGS = {0.5, 0.9};
    private static final double[][] PAIR = {{2, 0.16}, {0.3, 1}};

    private static double[][] gains(int links, Random random) {
        double[][] gains = new double[links][];
        for (int k = 0; k < links; k++) {
            gains[k] = random.doubles(links, 0, 0.5 / links).toArray();
            gains[k][k] = 1 + random.nextDouble();
        }
        return gains;
    }

    /**
     * Under a total power P, the optimum is 1/ρ of the matrix (G_ki + σ²/P) / (w_k G_kk), with no G_kk above the bar.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 5, 12, 30})
    void theLeastSinrIsTheReciprocalOfThePerronRoot(int links) {
        Random random = new Random(links);
        double[][] gains = gains(links, random);
        double[] weights = random.doubles(links, 0.5, 2).toArray();
        double[][] matrix = new double[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                matrix[k][i] = ((i == k ? 0 : gains[k][i]) + NOISE / 3) / (weights[k] * gains[k][k]);
            }
        }
        double[] roots = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues();
        double optimum = 1 / Arrays.stream(roots).max().orElseThrow();
        ScalarNetwork plain = ScalarNetwork.of(gains, NOISE);
        for (Network network : List.of(plain, shaped(plain, random))) {
            Problem problem = Problem.maximize(Objective.maxMinSinr(weights))
                    .over(network)
                    .withMaxPower(3)
                    .subjectTo(Constraint.totalPower(3));
            Solution best = CERTIFIED.solve(problem);
            assertThat(best.method()).contains("max-min-bisection");
            assertThat(optimum).isBetween(best.value() * (1 - 1e-10), best.bound());
            assertThat(best.gap().orElseThrow()).isLessThanOrEqualTo(1e-7);
            assertThat(new SequentialSolver().solve(problem).value()).isCloseTo(optimum, within(1e-6 * optimum));
        }
    }

    /** Gives a network gaps, caps and prelogs, none of which changes a SINR. */
    private static ScalarNetwork shaped(ScalarNetwork plain, Random random) {
        return plain.withSinrGap(random.doubles(plain.links(), 1, 9).toArray())
                .withMaxSinr(random.doubles(plain.links(), 0.3, 3).toArray())
                .withPrelog(random.doubles(plain.links(), 0.2, 1).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 12, 30})
    void theLeastPowerForMinimumSinrsIsThatOfALinearProgram(int links) {
        Random random = new Random(links);
        double[][] gains = gains(links, random);
        double[] targets = random.doubles(links, 0.5, 3).toArray();
        List<LinearConstraint> rows = new ArrayList<>();
        for (int k = 0; k < links; k++) {
            double[] row = Arrays.stream(gains[k]).map(gain -> -gain).toArray();
            row[k] = gains[k][k] / targets[k];
            rows.add(new LinearConstraint(row, Relationship.GEQ, NOISE));
        }
        double[] ones = DoubleStream.generate(() -> 1).limit(links).toArray();
        double optimum = new SimplexSolver()
                .optimize(
                        new LinearObjectiveFunction(ones, 0),
                        new LinearConstraintSet(rows),
                        new NonNegativeConstraint(true))
                .getValue();
        ScalarNetwork plain = ScalarNetwork.of(gains, NOISE);
        for (Network network : List.of(plain, shaped(plain, random))) {
            Problem problem = Problem.minimize(Objective.minPower())
                    .over(network)
                    .withMaxPower(10)
                    .subjectTo(Constraint.minSinr(targets));
            Solution best = CERTIFIED.solve(problem);
            assertThat(best.method()).contains("least-powers");
            assertThat(best.value()).isCloseTo(optimum, within(1e-9 * optimum));
            assertThat(best.sinrs()).containsExactly(targets, within(1e-9));
            assertThat(new SequentialSolver().solve(problem).value()).isCloseTo(optimum, within(1e-6 * optimum));
        }
    }

    private static Point onThePair(double... powers) {
        double[] sinrs = {Formulas.sinr(PAIR, NOISE, 0, powers), Formulas.sinr(PAIR, NOISE, 1, powers)};
        double[] rates = new double[2];
        Arrays.setAll(rates, k -> PRELOGS[k] * Formulas.bits(Math.min(sinrs[k], CAPS[k]) / GAPS[k]));
        return new Point(powers, rates, sinrs);
    }

    private record Demand(Constraint constraint, Predicate<Point> holds) {}

    /** The minimum SINRs lie under the first link's cap, at it, above it, and out of reach. */
    private static List<Demand> demands() {
        List<Demand> demands = new ArrayList<>();
        for (double sinr : new double[] {0, 2.5, 3, 11.5, 30}) {
            demands.add(new Demand(Constraint.minSinr(sinr, 0.1), at -> at.sinrs()[0] >= sinr && at.sinrs()[1] >= 0.1));
        }
        for (double rate : new double[] {0.4, 0.41}) {
            demands.add(new Demand(Constraint.minRate(rate, 0), at -> at.rates()[0] >= rate));
        }
        for (double sum : new double[] {2.3, 2.7}) {
            demands.add(new Demand(Constraint.minSumRate(sum), at -> Formulas.sum(at.rates()) >= sum));
        }
        return demands;
    }

    @ParameterizedTest
    @EnumSource
    void gapsCapsAndPrelogsAgreeWithADenseGrid(Kind kind) {
        Problem free = Problem.optimize(Objective.of(kind, kind.isWeighted() ? WEIGHTS : new double[0]))
                .over(ScalarNetwork.of(PAIR, NOISE)
                        .withSinrGap(GAPS)
                        .withMaxSinr(CAPS)
                        .withPrelog(PRELOGS))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 0.5));
        for (int steps : new int[] {6, Effort.of(150, 600)}) {
            double[] shares = IntStream.rangeClosed(0, steps)
                    .mapToDouble(n -> Math.pow((double) n / steps, 2))
                    .toArray();
            List<Point> grid = Arrays.stream(shares)
                    .boxed()
                    .flatMap(first -> Arrays.stream(shares).mapToObj(second -> onThePair(first, second)))
                    .toList();
            for (Demand demand : demands()) {
                Problem problem = free.subjectTo(demand.constraint);
                check(
                        steps == 6 ? problem.withPowerLevels(shares) : problem,
                        grid.stream().filter(demand.holds).toList());
            }
        }
    }

    private static void check(Problem problem, List<Point> feasible) {
        Kind kind = problem.objective().kind();
        Solution best = CERTIFIED.withTolerance(1e-4).solve(problem);
        String name = problem.constraints().get(0).name() + ": " + best;
        assertThat(best.status()).as(name).isEqualTo(feasible.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        if (feasible.isEmpty()) {
            assertThat(best.conflicts())
                    .allMatch(row -> row.startsWith(
                            "constraints[0]: " + problem.constraints().get(0).name()));
            return;
        }
        double sign = kind.isMinimized() ? -1 : 1;
        double onGrid = feasible.stream()
                .mapToDouble(at -> sign * Formulas.value(kind, WEIGHTS, at, problem.consumed(at.powers())))
                .max()
                .orElseThrow();
        assertThat(problem.violations(best.powers())).as(name).isEmpty();
        assertThat(best.sinrs()).containsExactly(onThePair(best.powers()).sinrs(), within(1e-12));
        assertThat(sign * best.bound()).as(name).isGreaterThanOrEqualTo(onGrid - 1e-12 * Math.abs(onGrid));
        double coarseness = problem.powerLevels().length > 0 ? 1e-4 : 0.1;
        assertThat(sign * best.value()).as(name).isCloseTo(onGrid, within(coarseness * Math.abs(onGrid)));
        if (problem.powerLevels().length == 0) {
            Solution local = new SequentialSolver().solve(problem);
            assertThat(sign * local.value()).as(name).isLessThanOrEqualTo(sign * best.bound() + 1e-7);
            double last = local.trace().get(local.trace().size() - 1);
            assertThat(last)
                    .as(name)
                    .isCloseTo(Formula.of(kind).isLogarithmic() ? local.logValue() : local.value(), within(1e-9));
            if (kind.compareTo(Kind.MIN_POWER) > 0
                    && !(problem.constraints().get(0) instanceof Constraint.MinSumRate)) {
                assertThat(local.value()).as(name).isCloseTo(best.value(), within(2e-4 * best.value()));
            }
        }
    }

    @Test
    void aNetworkWithoutSinrsIsRefusedByName() {
        ScalarNetwork pair = ScalarNetwork.of(PAIR, NOISE);
        for (Network network : List.of(
                ErgodicNetwork.of(List.of(pair, pair)), new Model.Distorting(PAIR, Set.of(Assumption.INCREASING)))) {
            Problem rates =
                    Problem.maximize(Objective.maxMinRate()).over(network).withMaxPower(1);
            assertThat(new FullPowerSolver().solve(rates).hasSinrs()).isFalse();
            assertThatThrownBy(() -> CERTIFIED.solve(rates.withObjective(Objective.sinrProduct())))
                    .hasMessageStartingWith("objective: sinr-product needs SINRs");
            assertThatThrownBy(() -> CERTIFIED.solve(rates.subjectTo(Constraint.minSinr(1))))
                    .hasMessageStartingWith("constraints[0]: minSinr needs SINRs");
        }
    }

    /** A downlink with maximum-ratio beams from 100 antennas, in square cells of 500 m with ten users and 10 W each. */
    private static Problem cells(Kind kind, int count, long seed) {
        Random random = new Random(seed);
        int side = (int) Math.ceil(Math.sqrt(count));
        double[][] gains = new double[10 * count][10 * count];
        double[] self = new double[gains.length];
        for (int k = 0; k < gains.length; k++) {
            double x = Math.floorMod(k / 10, side) + random.nextDouble() - 0.5;
            double y = Math.floorDiv(k / 10, side) + random.nextDouble() - 0.5;
            for (int cell = 0; cell < count; cell++) {
                double metres = Math.max(35, 500 * Math.hypot(x - cell % side, y - Math.floorDiv(cell, side)));
                Arrays.fill(gains[k], 10 * cell, 10 * cell + 10, Units.dB(-35.3 - 37.6 * Math.log10(metres)));
            }
            self[k] = gains[k][k];
            gains[k][k] *= 100;
        }
        return Problem.maximize(Objective.of(kind))
                .over(ScalarNetwork.of(gains, Units.dBm(-94))
                        .withSelfInterference(self)
                        .withBandwidth(20e6))
                .withMaxPower(10)
                .withConstraints(IntStream.range(0, count)
                        .mapToObj(cell -> Constraint.groupPower(
                                IntStream.range(10 * cell, 10 * cell + 10).toArray(), 10))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"MAX_MIN_RATE", "MAX_MIN_SINR", "RATE_PRODUCT", "SINR_PRODUCT"})
    void cellsWithABudgetEachNeedNoBranching(Kind kind) {
        Problem problem = cells(kind, 16, 1);
        Solution best = new CertifiedSolver().withNodeLimit(60).solve(problem);
        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.method().orElseThrow()).isIn("max-min-bisection", "concave");
        assertThat(problem.violations(best.powers())).isEmpty();
    }
}
