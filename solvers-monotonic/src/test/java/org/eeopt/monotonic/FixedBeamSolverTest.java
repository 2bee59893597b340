package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.FixedBeamSolver.Beams;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FixedBeamSolverTest {
    private static ComplexVector[][] channels(int links, int antennas, double scale) {
        Random random = new Random(31L * links + antennas);
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (ComplexVector[] row : channels) {
            for (int i = 0; i < links; i++) {
                row[i] = ComplexVector.of(
                        random.doubles(antennas, -1, 1).map(x -> scale * x).toArray(),
                        random.doubles(antennas, -1, 1).map(x -> scale * x).toArray());
            }
        }
        return channels;
    }

    /** Each link has its own noise and power limit, so that a mixed-up index shows. */
    private static Problem problem(ComplexVector[][] channels, double noise) {
        int links = channels.length;
        return Problem.maximize(Objective.gee())
                .over(BeamformingNetwork.of(
                        channels,
                        new Random(1).doubles(links, 0.2, 2).map(x -> noise * x).toArray()))
                .withMaxPower(new Random(2).doubles(links, 1, 4).toArray())
                .withPowerModel(PowerModel.affine(2, 1));
    }

    /** Solves (identity · I + Σ h hᴴ / σ²) b = h_kk by LU, and returns the share of b's power along a beam. */
    private static double alignment(Problem problem, int k, double identity, ComplexVector beam) {
        BeamformingNetwork arrays = (BeamformingNetwork) problem.network();
        int size = arrays.antennas();
        ZMatrixRMaj matrix = CommonOps_ZDRM.identity(size);
        CommonOps_ZDRM.scale(identity, 0, matrix);
        for (int j = 0; j < arrays.links(); j++) {
            ZMatrixRMaj h = column(arrays.channel(j, k));
            CommonOps_ZDRM.multAddTransB(j == k ? 0 : 1 / arrays.noise(j), 0, h, h, matrix);
        }
        ZMatrixRMaj b = new ZMatrixRMaj(size, 1);
        assertThat(CommonOps_ZDRM.solve(matrix, column(arrays.channel(k, k)), b))
                .isTrue();
        double[] re = new double[size];
        double[] im = new double[size];
        for (int n = 0; n < size; n++) {
            re[n] = b.getReal(n, 0);
            im[n] = b.getImag(n, 0);
        }
        ComplexVector expected = ComplexVector.of(re, im);
        return expected.gain(beam) / expected.normSquared();
    }

    private static ZMatrixRMaj column(ComplexVector x) {
        ZMatrixRMaj column = new ZMatrixRMaj(x.size(), 1);
        for (int n = 0; n < x.size(); n++) {
            column.set(n, 0, x.re(n), x.im(n));
        }
        return column;
    }

    private static List<ComplexVector> beams(Beams rule, Problem problem) {
        return new FixedBeamSolver(rule).solve(problem).beamformers();
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "2, 1", "2, 2", "3, 2", "3, 3", "3, 6", "5, 2", "5, 4"})
    void beamsFollowTheirFormulas(int links, int antennas) {
        ComplexVector[][] channels = channels(links, antennas, 1);
        Problem problem = problem(channels, 1);
        List<ComplexVector> matched = beams(Beams.MATCHED, problem);
        List<ComplexVector> forcing = beams(Beams.ZERO_FORCING, problem);
        List<ComplexVector> regularized = beams(Beams.REGULARIZED, problem);
        for (int k = 0; k < links; k++) {
            assertThat(matched.get(k).gain(channels[k][k])).isCloseTo(channels[k][k].normSquared(), within(1e-12));
            assertThat(alignment(problem, k, 1 / problem.maxPower()[k], regularized.get(k)))
                    .isCloseTo(1, within(1e-12));
            assertThat(alignment(problem, k, 1e-9, forcing.get(k))).isCloseTo(1, within(1e-10));
            for (int j = 0; j < links && antennas >= links; j++) {
                assertThat(j == k ? 0 : forcing.get(k).gain(channels[j][k])).isLessThan(1e-29);
            }
        }
    }

    @Test
    void zeroForcingTakesDependentChannels() {
        ComplexVector[][] channels = channels(3, 4, 1);
        channels[2][0] = channels[1][0];
        channels[0][1] = channels[1][1];
        Problem problem = problem(channels, 1);
        List<ComplexVector> beams = beams(Beams.ZERO_FORCING, problem);
        assertThat(beams.get(0).gain(channels[1][0])).isLessThan(1e-29);
        for (int k = 0; k < 3; k++) {
            assertThat(alignment(problem, k, 1e-7, beams.get(k))).isCloseTo(1, within(1e-10));
        }
    }

    @Test
    void zeroForcingNullsAFaintChannelToo() {
        ComplexVector[][] channels = channels(3, 3, 1);
        ComplexVector loud = channels[2][0];
        channels[2][0] = channels(3, 3, 1e-120)[2][0];
        assertThat(beams(Beams.ZERO_FORCING, problem(channels, 1)).get(0).gain(loud))
                .isLessThan(1e-29);
    }

    @ParameterizedTest
    @EnumSource
    void unitsDoNotMatter(Beams rule) {
        FixedBeamSolver solver = new FixedBeamSolver(rule, new CertifiedSolver().withTolerance(1e-8));
        for (int antennas : new int[] {2, 4}) {
            double value = solver.solve(problem(channels(4, antennas, 1), 0.1)).value();
            for (double scale : new double[] {1e-30, 1e-7, 1e30}) {
                assertThat(solver.solve(problem(channels(4, antennas, scale), 0.1 * scale * scale))
                                .value())
                        .isCloseTo(value, withinPercentage(1e-5));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void zeroChannelsAndLimitsGiveUnitBeams(Beams rule) {
        ComplexVector[][] channels = channels(3, 2, 1);
        channels[0][0] = ComplexVector.zero(2);
        channels[0][1] = ComplexVector.zero(2);
        channels[2][1] = ComplexVector.zero(2);
        for (ComplexVector[][] network : List.of(channels, channels(3, 2, 0))) {
            Solution answer =
                    new FixedBeamSolver(rule).solve(problem(network, 1).withMaxPower(1, 1, 0));
            assertThat(answer.status()).isEqualTo(Status.FEASIBLE);
            assertThat(answer.beamformers())
                    .hasSize(3)
                    .allSatisfy(beam -> assertThat(beam.normSquared()).isCloseTo(1, within(1e-14)));
            assertThat(answer.beamformers().get(1).gain(network[1][1]))
                    .isCloseTo(network[1][1].normSquared(), within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyObjectiveGetsTheBestPowersOfAGridAndNoBound(Objective.Kind kind) {
        Problem problem = problem(channels(2, 2, 1), 0.1)
                .withObjective(Objective.of(kind))
                .subjectTo(Constraint.minSumRate(2));
        int sign = kind.isMinimized() ? -1 : 1;
        for (Beams rule : Beams.values()) {
            Solution answer = new FixedBeamSolver(rule).solve(problem);
            assertThat(answer.status()).isEqualTo(Status.FEASIBLE);
            assertThat(answer.hasBound()).isFalse();
            Problem steered = problem.withBeams(answer.beamformers());
            assertThat(steered.violations(answer.powers())).isEmpty();
            double best = Double.NEGATIVE_INFINITY;
            for (int cell = 0; cell < 41 * 41; cell++) {
                double[] powers = problem.maxPower();
                powers[0] *= Math.pow(Math.floorDiv(cell, 41) / 40.0, 2);
                powers[1] *= Math.pow(cell % 41 / 40.0, 2);
                best = steered.violations(powers).isEmpty() ? Math.max(best, sign * steered.value(powers)) : best;
            }
            assertThat(best).isFinite().isLessThanOrEqualTo(sign * answer.value() + 1e-4 * answer.value());
        }
    }

    @Test
    void whatOtherBeamsCanMeetIsNotCalledInfeasible() {
        Problem problem = problem(channels(2, 2, 1), 1e-6).subjectTo(Constraint.minRate(10));
        Solution matched = new FixedBeamSolver(Beams.MATCHED).solve(problem);
        assertThat(matched.status()).isEqualTo(Status.FAILED);
        assertThat(matched.conflicts()).isEmpty();
        assertThat(matched.message().orElseThrow()).contains("under matched beams", "minRate");
        assertThat(new FixedBeamSolver(Beams.ZERO_FORCING).solve(problem).status())
                .isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aLimitKeepsThePointButNotTheBound() {
        Problem problem = problem(channels(8, 2, 1), 0.01).withObjective(Objective.sumRate());
        Solution answer = new FixedBeamSolver(Beams.MATCHED, new CertifiedSolver().withNodeLimit(1)).solve(problem);
        assertThat(answer.status()).isEqualTo(Status.LIMIT);
        assertThat(answer.beamformers()).hasSize(8);
        assertThat(answer.hasBound()).isFalse();
    }

    @Test
    void aNetworkWithoutTransmitChannelsIsRefused() {
        Problem problem = problem(channels(1, 1, 1), 1).withNetwork(ScalarNetwork.of(new double[][] {{1}}, 1));
        assertThatThrownBy(() -> new FixedBeamSolver(Beams.ZERO_FORCING).solve(problem))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContainingAll("zero-forcing", "needs transmitChannels");
    }
}
