package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.eeopt.conformance.contract.Shape.Radio;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Degenerate and badly scaled problems end promptly, with the right answer or an honest status. */
class HardCasesTest {
    private static final CertifiedSolver CERTIFIED = new CertifiedSolver().withNodeLimit(30_000);
    private static final List<Solver> OTHERS = List.of(
            new BrbSolver().withNodeLimit(10),
            new PolyblockSolver().withNodeLimit(10),
            new MmpSolver().withNodeLimit(50),
            new SequentialSolver().withIterationLimit(3),
            new WmmseSolver().withIterationLimit(20));

    /** Shares of a power limit: zero, every other decade from 1e-14, and tenths. */
    private static final double[] SHARES = DoubleStream.concat(
                    IntStream.rangeClosed(1, 7).mapToDouble(n -> Math.pow(100, -n)),
                    IntStream.rangeClosed(0, 10).mapToDouble(n -> n / 10.0))
            .toArray();

    private record Sample(double[] powers, double[] rates) {
        double value(Problem problem) {
            double[] weights = new double[powers.length];
            Arrays.setAll(weights, problem.objective()::weight);
            return Formulas.value(
                    problem.objective().kind(), weights, new Point(powers, rates), problem.consumed(powers));
        }
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void twoLinksAreSolvedAndNoGridPointBeatsAnyBound(Shape shape) {
        for (Radio radio : Radio.values()) {
            Problem base = shape.problem(radio, Kind.GEE, 2, 0);
            List<Sample> grid = grid(base);
            double[] rates = Arrays.stream(base.network().rates(base.maxPower()))
                    .map(rate -> 0.8 * rate)
                    .toArray();
            double sum = Formulas.sum(rates);
            for (Kind kind : Formulas.kinds(base.network())) {
                if (radio == Radio.BEAMS
                        && !List.of(Kind.GEE, Kind.WMEE, Kind.SUM_RATE, Kind.MIN_POWER)
                                .contains(kind)) {
                    continue;
                }
                Problem problem = shape.problem(radio, kind, 2, 0);
                check(problem, grid, true);
                check(
                        problem.subjectTo(Constraint.minRate(rates)),
                        grid.stream()
                                .filter(at -> at.rates[0] >= rates[0] && at.rates[1] >= rates[1])
                                .toList(),
                        false);
                check(
                        problem.subjectTo(Constraint.totalPower(0.3)),
                        grid.stream()
                                .filter(at -> Formulas.sum(at.powers) <= 0.3)
                                .toList(),
                        false);
                if (radio != Radio.BEAMS) {
                    check(
                            problem.subjectTo(Constraint.minSumRate(sum)),
                            grid.stream()
                                    .filter(at -> Formulas.sum(at.rates) >= sum)
                                    .toList(),
                            false);
                }
            }
        }
    }

    /** Under transmit channels, the grid keeps the network's own beams. */
    private static List<Sample> grid(Problem problem) {
        List<Sample> grid = new ArrayList<>();
        for (double first : SHARES) {
            for (double second : SHARES) {
                double[] powers = {first * problem.maxPower()[0], second * problem.maxPower()[1]};
                grid.add(new Sample(powers, problem.network().rates(powers)));
            }
        }
        return grid;
    }

    private static void check(Problem problem, List<Sample> feasible, boolean withOthers) {
        double sign = problem.objective().kind().isMinimized() ? -1 : 1;
        double best = feasible.stream()
                .mapToDouble(at -> sign * at.value(problem))
                .max()
                .orElseThrow();
        String name = problem.network().getClass().getSimpleName() + " " + problem.objective() + " "
                + problem.constraints().stream().map(Constraint::name).toList();
        Solution proved = CERTIFIED.solve(problem);
        assertThat(proved.status()).as(name).isEqualTo(Status.OPTIMAL);
        assertThat(sign * proved.bound()).as(name).isGreaterThanOrEqualTo(best - 1e-12 * Math.abs(best));
        assertThat(sign * proved.value()).as(name).isGreaterThanOrEqualTo(best - 1.1e-4 * Math.abs(best));
        for (Solver solver : withOthers ? OTHERS : List.<Solver>of()) {
            try {
                Solution other = solver.solve(problem);
                double slack = 1e-9 * Math.abs(proved.bound());
                assertThat(sign * other.value())
                        .as(name + solver.name())
                        .isLessThanOrEqualTo(sign * proved.bound() + slack);
                assertThat(!other.hasBound() || sign * other.bound() >= sign * proved.value() - slack)
                        .as(name + solver.name())
                        .isTrue();
            } catch (UnsupportedProblemException e) {
                assertThat(solver.name())
                        .isIn(
                                problem.objective().kind().compareTo(Kind.MIN_POWER) > 0
                                        ? List.of("mmp", "wmmse", "brb", "polyblock")
                                        : List.of("mmp", "wmmse"));
            }
        }
    }

    static List<Network> oneLink(double gain, double noise) {
        double part = Math.sqrt(gain / 2);
        ComplexVector[][] channel = {{ComplexVector.of(new double[] {part, 0}, new double[] {0, part})}};
        return List.of(
                ScalarNetwork.of(new double[][] {{gain}}, noise),
                LmmseNetwork.of(channel, noise),
                BeamformingNetwork.of(channel, noise));
    }

    static Problem problem(Kind kind, Network network) {
        return Problem.optimize(Objective.of(kind))
                .over(network)
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-6, 1, 1e6, 1e12})
    void oneLinkMeetsItsClosedForm(double snr) {
        // The efficiency peaks where its slope is zero, or else at the limit.
        double peak = snr <= 1e-6
                ? 1
                : new BrentSolver(1e-14)
                        .solve(200, p -> snr * (2 * p + 0.5) / (1 + snr * p) - 2 * Math.log1p(snr * p), 0, 1);
        double efficiency = Formulas.bits(snr * peak) / (2 * peak + 0.5);
        for (Network network : oneLink(snr, 1)) {
            for (Kind kind : Kind.values()) {
                Problem problem = problem(kind, network);
                Solution answer = CERTIFIED.solve(
                        kind.isMinimized() ? problem.subjectTo(Constraint.minRate(Formulas.bits(snr / 4))) : problem);
                double earned = Formulas.needsSinrs(kind) ? snr : Formulas.bits(snr);
                double expected = kind.isMinimized() ? 0.25 : kind.isEfficiency() ? efficiency : earned;
                assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
                assertThat(answer.value()).isCloseTo(expected, withinPercentage(0.011));
            }
        }
    }

    /** Two equal links share the SINR a / (1 + b) at best. Their sum rate is highest with one alone, or with both. */
    @ParameterizedTest
    @CsvSource({"1e-12, 1e-13", "10, 1", "10, 20", "1e12, 1", "1e12, 1e12"})
    void constraintsAtTheEdgeAreDecided(double direct, double cross) {
        Network network = ScalarNetwork.of(new double[][] {{direct, cross}, {cross, direct}}, 1);
        double each = Formulas.bits(direct / (1 + cross));
        double sum = Math.max(2 * each, Formulas.bits(direct));
        for (Kind kind : Kind.values()) {
            for (double share : new double[] {1 - 1e-7, 1 + 1e-7}) {
                for (Constraint edge : List.of(Constraint.minRate(share * each), Constraint.minSumRate(share * sum))) {
                    Problem problem = problem(kind, network).subjectTo(edge);
                    Solution answer = CERTIFIED.solve(problem);
                    assertThat(answer.status())
                            .as(kind + " " + edge.name() + " " + share)
                            .isEqualTo(share < 1 ? Status.OPTIMAL : Status.INFEASIBLE);
                    assertThat(answer.hasPoint() ? problem.violations(answer.powers()) : List.of())
                            .isEmpty();
                }
            }
        }
    }

    /** Boxes of powers need from 3,000 nodes to far more on each. A minimum sum rate is that at full power. */
    @ParameterizedTest
    @CsvSource({
        "SPREAD_120_DB, ERGODIC, WMEE, false, 40",
        "SPREAD_120_DB, ERGODIC, WMEE, true, 500",
        "SPREAD_120_DB, ERGODIC, WPEE, false, 2500",
        "SPREAD_120_DB, SELF_INTERFERENCE, WPEE, true, 1000",
        "NEARLY_PARALLEL, GAINS, WMEE, true, 1500",
        "IDENTICAL, GAINS, WMEE, true, 1500",
        "IDENTICAL, LMMSE, WPEE, false, 1000"
    })
    void ridgesOfFourLinksEnd(Shape shape, Radio radio, Kind kind, boolean constrained, int nodes) {
        Problem problem = shape.problem(radio, kind, 4, 0);
        double sum = constrained ? Formulas.sum(problem.network().rates(problem.maxPower())) : 0;
        double expected = Evolution.best(problem, sum);

        Solution answer = CERTIFIED
                .withNodeLimit(nodes)
                .solve(constrained ? problem.subjectTo(Constraint.minSumRate(sum)) : problem);

        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.bound()).isGreaterThanOrEqualTo(expected);
        assertThat(answer.value()).isCloseTo(expected, withinPercentage(0.02));
    }

    /**
     * With next to no circuit power, each link has its efficiency at zero power, gain / (μ ln 2), over many decades.
     */
    @ParameterizedTest
    @CsvSource({"1, 5000", "2, 500"})
    void aPlateauOfFaintLinksEnds(int samples, int nodes) {
        double[][] gains = {{2e-9, 3e4, 1e2}, {5e3, 1e-9, 2e5}, {4e1, 7e4, 3e-9}};
        ScalarNetwork one = ScalarNetwork.of(gains, 1).withSelfInterference(new double[] {1, 1e3, 1e6});
        Network network = samples == 1 ? one : ErgodicNetwork.of(List.of(one, ScalarNetwork.of(gains, 1)));
        Problem problem = problem(Kind.WSEE, network).withPowerModel(PowerModel.affine(2, 1e-24));

        Solution answer = CERTIFIED.withNodeLimit(nodes).solve(problem);

        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.value()).isCloseTo(6e-9 / (2 * Math.log(2)), withinPercentage(0.011));
    }

    /** The least powers for the rates at a point are that point, and nothing beats the rates at full power. */
    @ParameterizedTest
    @EnumSource(names = {"ORDINARY", "NEARLY_PARALLEL", "SPREAD_120_DB"})
    void ergodicMinimumRatesAreDecidedWithoutBranching(Shape shape) {
        Problem problem = shape.problem(Radio.ERGODIC, Kind.MIN_POWER, 4, 0);
        double[] planted = {0.02, 0.001, 0.3, 0.05};
        double[] beyond = Arrays.stream(problem.network().rates(problem.maxPower()))
                .map(rate -> rate * (1 + 1e-7))
                .toArray();
        CertifiedSolver brief = CERTIFIED.withNodeLimit(1);

        Solution least = brief.solve(
                problem.subjectTo(Constraint.minRate(problem.network().rates(planted))));

        assertThat(least.status()).isEqualTo(Status.OPTIMAL);
        assertThat(least.value()).isCloseTo(Formulas.sum(planted), withinPercentage(0.011));
        assertThat(brief.solve(problem.subjectTo(Constraint.minRate(beyond))).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    /** With a dead link WPEE is zero everywhere, so nothing but the constraint can lead the search. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aSumRateIsDecidedWhereTheObjectiveIsFlat(int links) {
        Problem problem = Shape.DEAD_LINK.problem(Radio.SELF_INTERFERENCE, Kind.WPEE, links, 0);
        Solution most = CERTIFIED.withTolerance(1e-9).solve(problem.withObjective(Objective.sumRate()));
        CertifiedSolver brief = CERTIFIED.withNodeLimit(1000);

        Solution inside = brief.solve(problem.subjectTo(Constraint.minSumRate(most.value() * (1 - 1e-7))));
        Solution outside = brief.solve(problem.subjectTo(Constraint.minSumRate(most.bound() * (1 + 1e-7))));

        assertThat(inside.status()).isEqualTo(Status.OPTIMAL);
        assertThat(inside.bound()).isZero();
        assertThat(outside.status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource(Radio.class)
    void aLinkThatAConstraintSilencesMakesTheOptimumExactlyZero(Radio radio) {
        for (Kind kind : radio == Radio.BEAMS ? List.<Kind>of() : List.of(Kind.WMEE, Kind.WPEE)) {
            Solution answer = CERTIFIED
                    .withNodeLimit(200)
                    .solve(Shape.ORDINARY
                            .problem(radio, kind, 3, 0)
                            .subjectTo(Constraint.interference(new double[] {1, 0, 0}, 0), Constraint.minSumRate(1)));
            assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
            assertThat(answer.bound()).isZero();
        }
        Solution silent =
                CERTIFIED.solve(Shape.ORDINARY.problem(radio, Kind.GEE, 3, 0).subjectTo(Constraint.totalPower(0)));
        assertThat(silent.status()).isEqualTo(Status.OPTIMAL);
        assertThat(silent.bound()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-17})
    void aToleranceTooFineEndsByItselfAndSaysSo(double tolerance) {
        for (Radio radio : Radio.values()) {
            Network network = Shape.ORDINARY.problem(radio, Kind.GEE, 2, 0).network();
            for (Kind kind : radio == Radio.BEAMS ? List.of(Kind.GEE, Kind.WMEE) : Formulas.kinds(network)) {
                Problem problem = Shape.ORDINARY.problem(radio, kind, 2, 0);
                endsNearTheOptimum(problem.subjectTo(Constraint.minRate(0.3)), tolerance);
            }
        }
    }

    /** One link sets the optimum, and the others are free, so the search could go on among them for ever. */
    @Test
    void aToleranceOfZeroEndsOnAFlatOptimum() {
        Problem problem = Shape.NO_INTERFERENCE.problem(Radio.GAINS, Kind.WMEE, 3, 0);
        double sum = Formulas.sum(problem.network().rates(new double[] {0.4, 0.3, 0.07}));
        endsNearTheOptimum(problem.subjectTo(Constraint.minSumRate(sum)), 0);
    }

    private static void endsNearTheOptimum(Problem problem, double tolerance) {
        Solution answer = CERTIFIED.withTolerance(tolerance).solve(problem);
        if (answer.bound() != answer.value()) {
            assertThat(answer.status()).isEqualTo(Status.LIMIT);
            assertThat(answer.message()).contains("the tolerance is finer than rounding errors allow");
        }
        assertThat(answer.bound()).isCloseTo(answer.value(), withinPercentage(1e-6));
    }
}
