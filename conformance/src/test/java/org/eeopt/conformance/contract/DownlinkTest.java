package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.sequential.SequentialSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds one station's downlink to closed forms, and duality to the method for beams. */
class DownlinkTest {
    private static final CertifiedSolver SOLVER = new CertifiedSolver().withNodeLimit(20_000);
    private static final double[] NOISE = {1, 0.5, 2, 1.5};

    private static ComplexVector[] rayleigh(int antennas, int seed) {
        Random random = new Random(seed);
        ComplexVector[] users = new ComplexVector[NOISE.length];
        Arrays.setAll(
                users,
                k -> ComplexVector.of(
                        DoubleStream.generate(random::nextGaussian)
                                .limit(antennas)
                                .toArray(),
                        DoubleStream.generate(random::nextGaussian)
                                .limit(antennas)
                                .toArray()));
        return users;
    }

    /** Returns columns of a Fourier matrix, which are orthogonal, with the gains 4, 2, 1 and 0.5 over the noise. */
    private static ComplexVector[] orthogonal() {
        ComplexVector[] users = new ComplexVector[NOISE.length];
        for (int k = 0; k < users.length; k++) {
            double size = Math.sqrt(4 * NOISE[k] / (1 << k) / 5);
            double turn = 2 * Math.PI * k / 5;
            double[] re = new double[5];
            double[] im = new double[5];
            Arrays.setAll(re, n -> size * Math.cos(turn * n));
            Arrays.setAll(im, n -> size * Math.sin(turn * n));
            users[k] = ComplexVector.of(re, im);
        }
        return users;
    }

    private static Problem station(Objective objective, ComplexVector[] users, double total) {
        return Problem.optimize(objective)
                .over(BeamformingNetwork.downlink(users, NOISE))
                .withPowerModel(PowerModel.affine(2, 0.5))
                .subjectTo(Constraint.totalPower(total));
    }

    /** Returns the same problem as one of K transmitters, which duality does not reach. */
    private static Problem spreadOut(Problem problem) {
        BeamformingNetwork station = (BeamformingNetwork) problem.network();
        ComplexVector[][] channels = new ComplexVector[NOISE.length][NOISE.length];
        double[] gaps = new double[NOISE.length];
        for (int k = 0; k < channels.length; k++) {
            Arrays.fill(channels[k], station.channel(k, k));
            gaps[k] = station.sinrGap(k);
        }
        return problem.withNetwork(BeamformingNetwork.of(channels, NOISE).withSinrGap(gaps));
    }

    private static void assertOptimum(Problem problem, double optimum) {
        for (Problem stated : List.of(problem, spreadOut(problem))) {
            Solution answer = SOLVER.withTolerance(1e-6).solve(stated);
            assertThat(answer.status()).as("%s", answer).isEqualTo(Status.OPTIMAL);
            assertThat(answer.value()).isCloseTo(optimum, withinPercentage(1e-4));
            assertThat(problem.objective().kind().isMinimized() ? optimum - answer.bound() : answer.bound() - optimum)
                    .isNotNegative();
        }
        assertThat(new SequentialSolver().solve(problem).value()).isCloseTo(optimum, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.8, 1.5, 100})
    void orthogonalUsersGetWaterFilling(double level) {
        double[] floors = {0.25, 0.5, 1, 2};
        double total =
                Arrays.stream(floors).map(floor -> Math.max(0, level - floor)).sum();
        double nats = Arrays.stream(floors)
                .map(floor -> Math.max(0, Math.log(level / floor)))
                .sum();

        assertOptimum(station(Objective.sumRate(), orthogonal(), total), nats / Math.log(2));
    }

    @Test
    void fairnessInvertsOrthogonalChannels() {
        assertOptimum(station(Objective.maxMinSinr(), orthogonal(), 15), 4);
        assertOptimum(station(Objective.maxMinRate(), orthogonal(), 11.25), 2);
    }

    @Test
    void minimumSinrsCostTheInvertedChannelsWhateverTheGap() {
        Problem problem = station(Objective.minPower(), orthogonal(), 20).subjectTo(Constraint.minSinr(1, 2, 3, 4));

        assertOptimum(problem.withNetwork(((BeamformingNetwork) problem.network()).withSinrGap(3)), 12.25);
    }

    @Test
    void dualityCarriesPrelogsAndCaps() {
        Problem problem = station(Objective.sumRate(), orthogonal(), 3.75);
        BeamformingNetwork users = (BeamformingNetwork) problem.network();
        // These prelogs make 1.5 times each floor its water level, at a total of 1.875.
        Problem scaled =
                station(Objective.sumRate(), orthogonal(), 1.875).withNetwork(users.withPrelog(0.125, 0.25, 0.5, 1));

        assertThat(SOLVER.solve(scaled).value()).isCloseTo(1.875 * Math.log(1.5) / Math.log(2), withinPercentage(1e-2));
        assertThat(SOLVER.solve(problem.withNetwork(users.withMaxSinr(1))).value())
                .isCloseTo(4, withinPercentage(1e-2));
    }

    @Test
    void aProductOfOrthogonalSinrsSharesThePowerByWeight() {
        Problem problem = station(Objective.sinrProduct(1, 2, 1, 4), orthogonal(), 8);
        problem = problem.withNetwork(((BeamformingNetwork) problem.network()).withSinrGap(3));
        double optimum = 4 * Math.pow(2 * 2, 2) * Math.pow(0.5 * 4, 4);

        assertThat(SOLVER.solve(problem).value()).isCloseTo(optimum, withinPercentage(1e-2));
        assertThat(new SequentialSolver().solve(problem).value()).isCloseTo(optimum, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @EnumSource(names = {"SUM_RATE", "GEE", "MAX_MIN_RATE", "MAX_MIN_SINR", "MIN_POWER"})
    void dualityAgreesWithTheMethodForBeams(Kind kind) {
        for (int n = 0; n < 5; n++) {
            double total = Math.pow(10, n - 1);
            Problem problem = station(Objective.of(kind), rayleigh(n == 1 ? 12 : n == 2 ? 3 : 4, n), total);
            if (n % 2 == 0) {
                problem = problem.withNetwork(((BeamformingNetwork) problem.network()).withSinrGap(1, 2, 3, 0.5));
            }
            if (kind.isMinimized()) {
                problem = problem.subjectTo(Constraint.minRate(0.1 * Math.log1p(total)));
            }
            Solution dual = SOLVER.solve(problem);
            Solution beams = SOLVER.solve(spreadOut(problem));

            assertThat(dual.method().orElseThrow()).isNotEqualTo(beams.method().orElseThrow());
            assertThat(List.of(dual.status(), beams.status())).containsOnly(Status.OPTIMAL);
            assertThat(dual.value()).isCloseTo(beams.value(), withinPercentage(1e-2));
            assertThat(problem.withBeams(dual.beamformers()).violations(dual.powers()))
                    .isEmpty();
        }
    }

    @Test
    void aProblemThatSeesSinglePowersIsLeftToTheMethodForBeams() {
        Problem problem = station(Objective.gee(), rayleigh(4, 1), 1);

        assertThat(List.of(
                        problem.withMaxPower(1, 1, 0.9, 1),
                        problem.withObjective(Objective.wmee()),
                        problem.withPowerModel(PowerModel.affine(new double[] {1, 2, 2, 2}, new double[] {1})),
                        problem.subjectTo(Constraint.groupPower(new int[] {0, 1}, 0.2))))
                .allSatisfy(other -> assertThat(SOLVER.solve(other).method()).contains("beams"));
        assertThatThrownBy(() -> SOLVER.solve(
                        problem.withObjective(Objective.rateProduct()).withMaxPower(0.5)))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContainingAll("rate-product", "sole limit");
    }

    @Test
    void aConflictNamesTheTotalPower() {
        Problem problem = station(Objective.minPower(), orthogonal(), 1).subjectTo(Constraint.minRate(0, 0, 0, 1));

        assertThat(SOLVER.solve(problem).conflicts())
                .containsExactly("constraints[0]: totalPower", "constraints[1]: minRate of link 3");
    }

    @Test
    void aStoppedSearchIsNoWorseThanItsStart() {
        Problem problem = station(Objective.maxMinRate(), rayleigh(3, 7), 10);
        double[] start = {4, 3, 2, 1};

        assertThat(problem.violations(start)).isEmpty();
        assertThat(SOLVER.withStart(start)
                        .withTimeLimit(Duration.ZERO)
                        .solve(problem)
                        .value())
                .isGreaterThanOrEqualTo(problem.value(start));
    }

    @Test
    void theTotalPowerIsRequiredAndIsTheDefaultLimit() {
        Problem problem = station(Objective.sumRate(), orthogonal(), 3);

        assertThat(problem.maxPower()).containsOnly(3);
        assertThat(problem.subjectTo(Constraint.totalPower(2)).maxPower()).containsOnly(2);
        assertThatThrownBy(problem.withMaxPower(1).withConstraints(List.of())::validate)
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContainingAll("downlinkChannels", "totalPower");
        ComplexVector[] ragged = {ComplexVector.zero(2), ComplexVector.zero(3)};
        assertThatThrownBy(() -> BeamformingNetwork.downlink(ragged, 1))
                .hasMessage("downlinkChannels[1]: has 3 antennas, but downlinkChannels[0] has 2");
    }
}
