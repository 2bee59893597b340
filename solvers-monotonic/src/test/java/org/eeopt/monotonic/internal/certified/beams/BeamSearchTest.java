package org.eeopt.monotonic.internal.certified.beams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeamSearchTest {
    private static final CertifiedSolver SOLVER = new CertifiedSolver().withNodeLimit(1000);

    private static Problem rayleigh(Objective objective, int links, int antennas, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<double[]> part = () ->
                DoubleStream.generate(random::nextGaussian).limit(antennas).toArray();
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (ComplexVector[] row : channels) {
            Arrays.setAll(row, i -> ComplexVector.of(part.get(), part.get()));
        }
        return Problem.optimize(objective)
                .over(BeamformingNetwork.of(channels, 0.1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(4, 1));
    }

    /** Asserts that one answer's bound holds for the other's point, which may miss a constraint by its tolerance. */
    private static void assertCovers(Solution bounding, Solution found, long seed) {
        if (found.hasPoint()) {
            double sign = found.problem().objective().kind().isMinimized() ? -1 : 1;
            assertThat(bounding.status()).as("seed %d", seed).isNotEqualTo(Status.INFEASIBLE);
            assertThat(sign * bounding.bound())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(sign * found.value() - 1e-8 * found.value());
        }
    }

    @Test
    void parallelChannelsLeaveOnlyPowerControl() {
        int decided = 0;
        for (long seed = 0; seed < Effort.of(100, 400); seed++) {
            Problem problem = new WildBeams(seed).problem(true);
            Solution beams = SOLVER.solve(problem);
            Solution powers = SOLVER.solve(problem.withNetwork(((BeamformingNetwork) problem.network()).fixedBeams()));
            assertCovers(beams, powers, seed);
            assertCovers(powers, beams, seed);
            decided += beams.status() == Status.LIMIT ? 0 : 1;
        }
        assertThat(decided).isGreaterThan(Effort.of(95, 390));
    }

    @Test
    void noOtherBeamsBeatTheBoundOnBadlyScaledProblems() {
        int decided = 0;
        for (long seed = 0; seed < Effort.of(100, 400); seed++) {
            WildBeams wild = new WildBeams(seed);
            Problem problem = wild.problem(false);
            Solution best = SOLVER.solve(problem);
            BeamformingNetwork network = (BeamformingNetwork) problem.network();
            assertCovers(best, SOLVER.solve(problem.withNetwork(network.fixedBeams())), seed);
            assertCovers(
                    best,
                    SOLVER.solve(
                            problem.withNetwork(network.withBeams(wild.beams()).fixedBeams())),
                    seed);
            assertCovers(best, SOLVER.withTolerance(1e-7).withNodeLimit(200).solve(problem), seed);
            assertCovers(SOLVER.withNodeLimit(2).solve(problem), best, seed);
            if (best.hasPoint()) {
                assertThat(problem.withBeams(best.beamformers()).violations(best.powers()))
                        .isEmpty();
            }
            decided += best.status() == Status.LIMIT ? 0 : 1;
        }
        assertThat(decided).isGreaterThan(Effort.of(95, 390));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 64})
    void theSearchDoesNotGrowWithTheAntennas(int antennas) {
        for (long seed = 0; seed < 5; seed++) {
            Solution best = SOLVER.withNodeLimit(300).solve(rayleigh(Objective.gee(), 3, antennas, seed));
            assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        }
    }

    @Test
    void threadsProveTheSameOptimum() {
        Problem problem = rayleigh(Objective.sumRate(), 5, 4, 1);
        Solution one = new CertifiedSolver().solve(problem);
        Solution two = new CertifiedSolver().withThreads(2).solve(problem);
        assertThat(one.nodes()).isGreaterThan(128);
        assertThat(two.status()).isEqualTo(Status.OPTIMAL);
        assertThat(two.value()).isCloseTo(one.value(), withinPercentage(0.01));
    }

    @Test
    void aToleranceTooFineEndsAtALimitWithANarrowGap() {
        Solution best = SOLVER.withTolerance(0).solve(rayleigh(Objective.gee(), 3, 4, 1));
        assertThat(best.status()).isEqualTo(Status.LIMIT);
        assertThat(best.message().orElseThrow()).contains("finer than rounding");
        assertThat(best.bound()).isCloseTo(best.value(), withinPercentage(1e-6));
    }

    @Test
    void noTimeAtAllStillGivesABound() {
        Problem problem = rayleigh(Objective.wmee(), 3, 4, 1);
        Solution stopped = SOLVER.withTimeLimit(Duration.ZERO).solve(problem);
        assertThat(stopped.status()).isEqualTo(Status.LIMIT);
        assertCovers(stopped, SOLVER.solve(problem), 1);
    }

    /**
     * Each transmitter has the channel (1, 0) to its receiver and (1, 1) to the other. At full power, the beam at the
     * angle φ gives the SINR cos²φ / (1 + (cos φ − sin φ)²), whose maximum is hᴴ(I + ggᴴ)⁻¹h = 2/3.
     */
    @ParameterizedTest
    @CsvSource({"0.999999, OPTIMAL", "1.000001, INFEASIBLE"})
    void feasibilityIsDecidedCloseToItsEdge(double share, Status expected) {
        ComplexVector own = ComplexVector.of(new double[] {1, 0}, new double[2]);
        ComplexVector other = ComplexVector.of(new double[] {1, 1}, new double[2]);
        Solution answer = SOLVER.solve(Problem.maximize(Objective.gee())
                .over(BeamformingNetwork.of(new ComplexVector[][] {{own, other}, {other, own}}, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(1, 1))
                .subjectTo(Constraint.minRate(share * Math.log(5.0 / 3) / Math.log(2)), Constraint.totalPower(9)));
        assertThat(answer.status()).isEqualTo(expected);
        assertThat(answer.conflicts())
                .hasSize(expected == Status.INFEASIBLE ? 2 : 0)
                .allMatch(name -> name.contains("minRate"));
    }

    @Test
    void whatIsNotSupportedIsSaid() {
        Problem problem = rayleigh(Objective.gee(), 2, 2, 1);
        assertThatThrownBy(() -> SOLVER.solve(problem.withObjective(Objective.wsee())))
                .hasMessageContaining("wsee is not supported with transmitChannels");
        assertThatThrownBy(() -> SOLVER.solve(problem.subjectTo(Constraint.minSumRate(1))))
                .hasMessageContaining("minSumRate is not supported");
    }
}
