package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Random;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Settings, special cases and refusals of the sequential method with beams. */
class BeamEdgeTest {
    private static final SequentialSolver SOLVER = new SequentialSolver();
    private static final Problem PAIR =
            BeamCases.problem(Kind.SUM_RATE, 3, 2, 3, 10).withObjective(Objective.sumRate());

    private static BeamformingNetwork network(Problem problem) {
        return (BeamformingNetwork) problem.network();
    }

    /** The rate of a link of the pair that is alone, with a matched beam at full power. */
    private static double alone(int link) {
        return Math.log1p(network(PAIR).channel(link, link).normSquared() / 0.1) / Math.log(2);
    }

    private static void assertStationaryAt(Solution found, double value) {
        assertThat(found.status()).isEqualTo(Status.STATIONARY);
        assertThat(found.value()).isCloseTo(value, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @EnumSource(names = {"GEE", "WMEE", "SUM_RATE"})
    void oneAntennaIsPowerControl(Kind kind) {
        Problem problem = BeamCases.problem(kind, 4, 3, 1, 10);
        double[][] gains = new double[3][3];
        for (int n = 0; n < 9; n++) {
            gains[n / 3][n % 3] = network(problem).channel(n / 3, n % 3).normSquared();
        }
        Solution found = SOLVER.solve(problem);
        assertStationaryAt(
                found,
                SOLVER.solve(problem.withNetwork(ScalarNetwork.of(gains, 0.1))).value());
        assertThat(found.beamformers()).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource(names = {"GEE", "WMEE", "SUM_RATE"})
    void unitsDoNotMatter(Kind kind) {
        Problem problem = BeamCases.problem(kind, 5, 3, 200, 0);
        ComplexVector[][] channels = new ComplexVector[3][3];
        for (int n = 0; n < 9; n++) {
            channels[n / 3][n % 3] = network(problem).channel(n / 3, n % 3);
        }
        Problem scaled = problem.withNetwork(
                        BeamformingNetwork.of(channels, 1e-15).withBandwidth(1e7))
                .withMaxPower(1e-15)
                .withPowerModel(PowerModel.affine(4, 0.5e-15));
        assertStationaryAt(SOLVER.solve(scaled), SOLVER.solve(problem).value() * (kind.isEfficiency() ? 1e22 : 1e7));
    }

    @Test
    void aLinkThatStartsOffComesOn() {
        double best = SOLVER.solve(PAIR).value();
        assertThat(best).isGreaterThan(1.2 * alone(0));
        assertStationaryAt(SOLVER.withStart(1, 0).solve(PAIR), best);
        assertStationaryAt(SOLVER.withStart(0, 0).solve(PAIR), best);
    }

    @Test
    void aZeroBeamThatShouldComeOnIsNotCalledStationary() {
        Solution stuck = SOLVER.withStart(1, 0).withIterationLimit(1).solve(PAIR);
        assertThat(stuck.status()).isEqualTo(Status.LIMIT);
        assertThat(stuck.kktResidual().orElseThrow()).isGreaterThan(1e-3);
    }

    @Test
    void aUsersPowersStartWithTheNetworksBeams() {
        Solution best = SOLVER.solve(PAIR);
        Solution again = SOLVER.withStart(best.powers()).solve(PAIR.withBeams(best.beamformers()));
        assertThat(again.trace().get(0)).isCloseTo(best.value(), withinPercentage(1e-9));
        assertStationaryAt(again, best.value());
    }

    @Test
    void linksWithNothingToGainStayOff() {
        assertStationaryAt(SOLVER.solve(PAIR.withMaxPower(1, 0)), alone(0));
        assertStationaryAt(SOLVER.solve(PAIR.withObjective(Objective.sumRate(0, 1))), alone(1));
        assertStationaryAt(SOLVER.solve(PAIR.subjectTo(Constraint.interference(new double[] {1, 0}, 0))), alone(1));
        assertStationaryAt(SOLVER.solve(PAIR.withMaxPower(0)), 0);
        assertStationaryAt(SOLVER.withStarts(3, 1).solve(PAIR.withObjective(Objective.minPower())), 0);
        assertStationaryAt(SOLVER.solve(PAIR.withObjective(Objective.wmee()).withMaxPower(1, 0)), 0);

        ComplexVector[][] channels = BeamCases.channels(new Random(1), 2, 3);
        channels[0][0] = network(PAIR).channel(0, 0);
        channels[1][1] = ComplexVector.zero(3);
        assertStationaryAt(SOLVER.solve(PAIR.withNetwork(BeamformingNetwork.of(channels, 0.1))), alone(0));
    }

    @Test
    void findsBeamsForRatesOnTheBoundaryAndFailsBeyondIt() {
        double[] rates = SOLVER.solve(PAIR).rates();
        Problem least = PAIR.withObjective(Objective.minPower());
        for (double share : new double[] {0.999, 1}) {
            Problem problem = least.subjectTo(Constraint.minRate(share * rates[0], share * rates[1]));
            Solution found = SOLVER.withStart(0.01).solve(problem);
            assertThat(problem.withBeams(found.beamformers()).violations(found.powers()))
                    .isEmpty();
        }
        for (double share : new double[] {1.001, 1e6}) {
            Solution none = SOLVER.solve(least.subjectTo(Constraint.minRate(share * rates[0], share * rates[1])));
            assertThat(none.status()).isEqualTo(Status.FAILED);
            assertThat(none.message().orElseThrow()).contains("no feasible point", "minRate");
        }
        assertThat(SOLVER.solve(PAIR.withMaxPower(1, 0).subjectTo(Constraint.minRate(0.1)))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void limitsKeepTheFeasibleStart() {
        Solution late = SOLVER.withTimeLimit(Duration.ZERO).solve(PAIR);
        Thread.currentThread().interrupt();
        Solution interrupted = SOLVER.solve(PAIR);
        assertThat(Thread.interrupted()).isTrue();
        for (Solution found : new Solution[] {late, interrupted}) {
            assertThat(found.status()).isEqualTo(Status.LIMIT);
            assertThat(found.value()).isPositive();
        }
    }

    @Test
    void refusesWhatItCannotSolve() {
        assertThatThrownBy(() -> SOLVER.solve(PAIR.withObjective(Objective.wsee())))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("wsee");
    }
}
