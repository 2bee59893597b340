package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.DifferentiableNetwork;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.FixedBeamSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A gap must act as a weaker own channel does. The gaps are powers of 4, so that both give the very same doubles. */
class SinrGapTest {
    private static final double[] GAPS = {16, 0.25};
    private static final double[] NONE = {1, 1};
    private static final List<Solver> SOLVERS = List.of(
            new CertifiedSolver().withNodeLimit(300),
            new BrbSolver().withNodeLimit(60),
            new PolyblockSolver().withNodeLimit(20),
            new MmpSolver().withNodeLimit(300),
            new SequentialSolver().withIterationLimit(20),
            new WmmseSolver(),
            new FullPowerSolver(),
            new FixedBeamSolver(FixedBeamSolver.Beams.MATCHED),
            new FixedBeamSolver(FixedBeamSolver.Beams.ZERO_FORCING),
            new FixedBeamSolver(FixedBeamSolver.Beams.REGULARIZED));

    enum Form {
        GAINS,
        SELF_INTERFERENCE,
        LMMSE,
        ERGODIC,
        BEAMS,
        ONE_ANTENNA;

        /** The gaps are set first, so that every later change has to keep them. */
        Network network(double[] divisors, double[] gaps) {
            return switch (this) {
                case GAINS -> ScalarNetwork.of(gains(divisors), 0.1, 0.2).withSinrGap(gaps);
                case SELF_INTERFERENCE ->
                    ScalarNetwork.of(gains(divisors), 0.1)
                            .withSinrGap(gaps)
                            .withBandwidth(2)
                            .withSelfInterference(0.05, 0.3);
                case LMMSE ->
                    LmmseNetwork.of(channels(2, divisors), 0.1)
                            .withSinrGap(gaps)
                            .withBandwidth(2)
                            .withSelfChannels(channels(2, NONE)[0][1], ComplexVector.zero(2));
                case ERGODIC ->
                    ErgodicNetwork.of(Stream.of(SELF_INTERFERENCE, LMMSE)
                            .map(form -> (SinrNetwork) form.network(divisors, gaps))
                            .toList());
                case BEAMS, ONE_ANTENNA -> {
                    BeamformingNetwork arrays = BeamformingNetwork.of(channels(this == BEAMS ? 2 : 1, divisors), 0.1)
                            .withSinrGap(gaps);
                    yield arrays.withBandwidth(2).withBeams(arrays.beams());
                }
            };
        }
    }

    private static double[][] gains(double[] divisors) {
        return new double[][] {{9 / divisors[0], 0.3}, {0.2, 2 / divisors[1]}};
    }

    private static ComplexVector[][] channels(int antennas, double[] divisors) {
        Random random = new Random(3);
        ComplexVector[][] channels = new ComplexVector[2][2];
        for (int k = 0; k < 2; k++) {
            for (int i = 0; i < 2; i++) {
                double size = i == k ? 3 / Math.sqrt(divisors[k]) : 0.5;
                channels[k][i] = ComplexVector.of(
                        random.doubles(antennas).map(x -> size * (x + 0.2)).toArray(),
                        random.doubles(antennas).map(x -> size * (x - 0.5)).toArray());
            }
        }
        return channels;
    }

    private static Problem problem(Objective objective, Network network) {
        return Problem.optimize(objective).over(network).withMaxPower(1, 2).withPowerModel(PowerModel.affine(2, 0.3));
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void everySolverAnswersAsWithAWeakerOwnChannel(Form form) {
        Network weaker = form.network(GAPS, NONE);
        int compared = 0;
        for (Objective.Kind kind : Objective.Kind.values()) {
            // A weaker channel has other SINRs.
            for (double rate : Formulas.needsSinrs(kind) ? new double[0] : new double[] {0, 0.8, 30}) {
                Problem gapped = problem(Objective.of(kind), form.network(NONE, GAPS))
                        .withConstraints(rate > 0 ? List.of(Constraint.minRate(rate)) : List.of());
                for (Solver solver : SOLVERS) {
                    compared += compare(solver, gapped, gapped.withNetwork(weaker)) ? 1 : 0;
                }
            }
        }
        assertThat(compared).isGreaterThan(80);
    }

    /** Returns false if the solver refuses both. */
    private static boolean compare(Solver solver, Problem gapped, Problem weaker) {
        Solution expected;
        try {
            expected = solver.solve(weaker);
        } catch (UnsupportedProblemException refusal) {
            assertThatThrownBy(() -> solver.solve(gapped)).hasMessage(refusal.getMessage());
            return false;
        }
        Solution found = solver.solve(gapped);
        String what = gapped.objective() + ": " + found + " against " + expected;
        assertThat(found.problem()).as(what).isSameAs(gapped);
        assertThat(List.of(found.status(), found.hasPoint(), found.hasBound(), found.conflicts()))
                .as(what)
                .isEqualTo(List.of(expected.status(), expected.hasPoint(), expected.hasBound(), expected.conflicts()));
        if (found.hasPoint()) {
            assertThat(found.value()).as(what).isCloseTo(expected.value(), withinPercentage(1e-7));
            assertThat(found.powers()).as(what).containsExactly(expected.powers(), within(1e-9));
        }
        if (found.hasBound()) {
            assertThat(found.bound()).as(what).isCloseTo(expected.bound(), withinPercentage(1e-7));
        }
        return true;
    }

    @ParameterizedTest
    @EnumSource(names = {"GAINS", "SELF_INTERFERENCE", "LMMSE", "ERGODIC"})
    void theHalvesAndTheirGradientsHaveTheGapButTheSinrHasNot(Form form) {
        DifferentiableNetwork gapped = (DifferentiableNetwork) form.network(NONE, GAPS);
        DifferentiableNetwork weaker = (DifferentiableNetwork) form.network(GAPS, NONE);
        double[] p = {0.7, 1.3};
        for (int k = 0; k < 2; k++) {
            assertThat(gapped.qPlus(k, p)).isCloseTo(weaker.qPlus(k, p), within(1e-12));
            assertThat(gapped.qMinus(k, p)).isCloseTo(weaker.qMinus(k, p), within(1e-12));
            assertThat(gapped.qPlusGradient(k, p)).containsExactly(weaker.qPlusGradient(k, p), within(1e-12));
            assertThat(gapped.qMinusGradient(k, p)).containsExactly(weaker.qMinusGradient(k, p), within(1e-12));
            if (gapped instanceof SinrNetwork model) {
                assertThat(model.sinr(k, p)).isEqualTo(((SinrNetwork) form.network(NONE, NONE)).sinr(k, p));
            }
        }
    }

    /** The rate 2 takes an SINR of 3 gaps: 40 p₀ = 9 (0.1 + p₁) and 50 p₁ = 15 (0.1 + 2 p₀). */
    @Test
    void theLeastPowerIsThatOfTheLinearSystem() {
        Network network =
                ScalarNetwork.of(new double[][] {{40, 1}, {2, 50}}, 0.1).withSinrGap(3, 5);
        Problem problem = problem(Objective.minPower(), network).subjectTo(Constraint.minRate(2));
        double first = 1.17 / 34.6;
        double least = first + 0.03 + 0.6 * first;
        for (Solver solver : List.of(
                new CertifiedSolver(),
                new BrbSolver().withTolerance(1e-2),
                new MmpSolver().withTolerance(1e-2),
                new SequentialSolver())) {
            Solution found = solver.solve(problem);
            assertThat(found.value()).as(solver.name()).isBetween(least * (1 - 1e-8), least * 1.011);
            assertThat(found.hasBound() ? found.bound() : 0).isLessThanOrEqualTo(least);
        }
    }

    /** Without interference both links send their limits, along their own channels of the gains 25 and 2. */
    @Test
    void theSumRateOfSeparateLinksIsTheClosedForm() {
        ComplexVector none = ComplexVector.zero(2);
        ComplexVector[][] channels = {
            {ComplexVector.of(new double[] {3, 0}, new double[] {0, 4}), none},
            {none, ComplexVector.of(new double[] {1, 1}, new double[] {0, 0})}
        };
        double best = Math.log((1 + 25 / 3.0) * (1 + 4 / 5.0)) / Math.log(2);
        int solved = 0;
        for (Network network : List.of(
                ScalarNetwork.of(new double[][] {{25, 0}, {0, 2}}, 1).withSinrGap(3, 5),
                LmmseNetwork.of(channels, 1).withSinrGap(3, 5),
                BeamformingNetwork.of(channels, 1).withSinrGap(3, 5))) {
            for (Solver solver : SOLVERS) {
                try {
                    Solution found = solver.solve(problem(Objective.sumRate(), network));
                    assertThat(found.value()).as(solver.name()).isCloseTo(best, withinPercentage(0.02));
                    assertThat(found.hasBound() ? found.bound() : best).isBetween(best * (1 - 1e-14), best * 1.001);
                    solved++;
                } catch (UnsupportedProblemException outsideItsScope) {
                    assertThat(outsideItsScope).hasMessageNotContaining("sinrGap");
                }
            }
        }
        assertThat(solved).isEqualTo(21);
    }

    @Test
    void dinkelbachsSubproblemsHaveTheGap() {
        Problem gapped = problem(Objective.gee(), Form.LMMSE.network(NONE, GAPS));
        Problem weaker = gapped.withNetwork(Form.LMMSE.network(GAPS, NONE));
        CertifiedSolver certified = new CertifiedSolver();
        BrbSolver brb = new BrbSolver().withNodeLimit(100);

        assertThat(certified.subproblems(gapped).solve(1).bound())
                .isEqualTo(certified.subproblems(weaker).solve(1).bound());
        assertThat(brb.subproblems(gapped).solve(1).bound())
                .isEqualTo(brb.subproblems(weaker).solve(1).bound());
    }

    @Test
    void aGapCanMakeARateInfeasible() {
        ScalarNetwork alone = ScalarNetwork.of(new double[][] {{4}}, 1);
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(alone)
                .withMaxPower(1)
                .subjectTo(Constraint.minRate(2));

        assertThat(Stream.of(1.33, 1.34)
                        .map(gap -> new CertifiedSolver()
                                .solve(problem.withNetwork(alone.withSinrGap(gap)))
                                .status()))
                .containsExactly(Status.OPTIMAL, Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3, 1e31, 1e-31, Double.NaN})
    void aBadGapIsNamed(double gap) {
        Arrays.stream(Form.values())
                .forEach(form -> assertThatThrownBy(() -> form.network(NONE, new double[] {1, gap}))
                        .hasMessageStartingWith("sinrGap[1]: "));
    }

    @Test
    void aGapMayNotTakeASignalOutOfRange() {
        Network faint =
                ScalarNetwork.of(new double[][] {{1e-240, 0}, {0, 1}}, 1).withSinrGap(1e20);

        assertThatThrownBy(problem(Objective.sumRate(), faint)::validate).hasMessageStartingWith("sinrGap: ");
    }

    /** Levels are checked here too, since this test has every solver on every form of network. */
    @ParameterizedTest
    @EnumSource(Form.class)
    void everySolverKeepsToLevelsOrNamesThemInItsRefusal(Form form) {
        Problem steps = problem(Objective.sumRate(), form.network(NONE, GAPS)).withPowerLevels(0, 0.3, 0.7);
        for (Solver solver : SOLVERS) {
            try {
                assertThat(steps.violations(solver.solve(steps).powers()))
                        .as(solver.name())
                        .isEmpty();
            } catch (UnsupportedProblemException refusal) {
                assertThat(refusal.getMessage()).containsAnyOf("powerLevels", "transmitChannels");
            }
        }
        if (steps.network() instanceof SinrNetwork) {
            Problem gee = steps.withObjective(Objective.gee());
            assertThatThrownBy(() -> new CertifiedSolver().subproblems(gee)).hasMessageContaining("powerLevels");
            assertThatThrownBy(() -> new BrbSolver().subproblems(gee)).hasMessageContaining("powerLevels");
        }
    }
}
