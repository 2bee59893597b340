package org.eeopt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkTest {
    private static final double[] POWERS = {0.3, 1.2, 0.7};
    private static final double[] NOISE = {0.1, 0.4, 0.2};

    static ComplexVector gaussian(Random random, int size) {
        return ComplexVector.of(
                random.doubles(size, -1, 1).toArray(),
                random.doubles(size, -1, 1).toArray());
    }

    static LmmseNetwork lmmse(long seed, int antennas, boolean self) {
        Random random = new Random(seed);
        ComplexVector[][] channels = new ComplexVector[3][];
        for (int k = 0; k < 3; k++) {
            channels[k] =
                    Stream.generate(() -> gaussian(random, antennas)).limit(3).toArray(ComplexVector[]::new);
        }
        LmmseNetwork network = LmmseNetwork.of(channels, NOISE).withBandwidth(5);
        return self
                ? network.withSelfChannels(Stream.generate(() -> gaussian(random, antennas))
                        .limit(3)
                        .toArray(ComplexVector[]::new))
                : network;
    }

    static Stream<SinrNetwork> networks() {
        ScalarNetwork scalar = ScalarNetwork.of(new double[][] {{2, 0.3, 0.1}, {0.5, 3, 0}, {0.2, 0.9, 1}}, NOISE)
                .withBandwidth(7);
        return Stream.of(scalar, scalar.withSelfInterference(0.1, 0, 0.6), lmmse(1, 2, false), lmmse(2, 4, true));
    }

    @Test
    void scalarSinrIsEquationFive() {
        ScalarNetwork network = ScalarNetwork.of(new double[][] {{6, 1}, {2, 9}}, 1, 2)
                .withSelfInterference(0.5, 0)
                .withBandwidth(10);
        double[] powers = {2, 2};
        assertThat(network.sinr(0, powers)).isEqualTo(12.0 / (1 + 1 + 2));
        assertThat(network.sinr(1, powers)).isEqualTo(18.0 / (2 + 4));
        assertThat(network.rates(powers)).containsExactly(new double[] {20, 20}, within(1e-13));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void rateIsTheDifferenceOfHalvesThatStartAtZero(SinrNetwork network) {
        for (int k = 0; k < 3; k++) {
            assertThat(network.qPlus(k, POWERS) - network.qMinus(k, POWERS))
                    .isCloseTo(network.rate(k, POWERS), within(1e-12));
            assertThat(network.qPlus(k, new double[3])).isCloseTo(0, within(1e-14));
            assertThat(network.qMinus(k, new double[3])).isCloseTo(0, within(1e-14));
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void gradientsMatchFiniteDifferences(SinrNetwork network) {
        IntStream.range(0, 3).forEach(k -> {
            assertThat(network.qPlusGradient(k, POWERS))
                    .containsExactly(differences(p -> network.qPlus(k, p)), within(1e-7));
            assertThat(network.qMinusGradient(k, POWERS))
                    .containsExactly(differences(p -> network.qMinus(k, p)), within(1e-7));
        });
    }

    private static double[] differences(ToDoubleFunction<double[]> function) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> {
                    double[] above = POWERS.clone();
                    double[] below = POWERS.clone();
                    above[i] += 1e-5;
                    below[i] -= 1e-5;
                    return (function.applyAsDouble(above) - function.applyAsDouble(below)) / 2e-5;
                })
                .toArray();
    }

    @Test
    void lmmseSinrIsThatOfItsFilterAndNoFilterBeatsIt() {
        Random random = new Random(3);
        for (int seed = 0; seed < 20; seed++) {
            LmmseNetwork network = lmmse(seed, 1 + seed % 4, seed % 3 > 0);
            for (int k = 0; k < 3; k++) {
                ComplexVector filter = network.receiver(k, POWERS);
                double sinr = network.sinr(k, POWERS);
                assertThat(filter.normSquared()).isCloseTo(1, within(1e-14));
                assertThat(filtered(network, k, filter)).isCloseTo(sinr, withinPercentage(1e-10));
                for (int trial = 0; trial < 200; trial++) {
                    assertThat(filtered(network, k, gaussian(random, network.antennas())))
                            .isLessThanOrEqualTo(sinr * (1 + 1e-12));
                }
            }
        }
    }

    private static double filtered(LmmseNetwork network, int k, ComplexVector filter) {
        double disturbance = NOISE[k] * filter.normSquared();
        for (int i = 0; i < 3; i++) {
            disturbance += POWERS[i] * filter.gain(i == k ? network.selfChannel(k) : network.channel(k, i));
        }
        return POWERS[k] * filter.gain(network.channel(k, k)) / disturbance;
    }

    @Test
    void oneAntennaGivesEquationFive() {
        LmmseNetwork vector = lmmse(4, 1, true);
        double[][] gains = new double[3][3];
        double[] self = new double[3];
        for (int k = 0; k < 3; k++) {
            self[k] = vector.selfChannel(k).normSquared();
            for (int i = 0; i < 3; i++) {
                gains[k][i] = vector.channel(k, i).normSquared();
            }
        }
        ScalarNetwork scalar =
                ScalarNetwork.of(gains, NOISE).withSelfInterference(self).withBandwidth(5);
        for (int k = 0; k < 3; k++) {
            assertThat(vector.sinr(k, POWERS)).isCloseTo(scalar.sinr(k, POWERS), withinPercentage(1e-11));
            assertThat(vector.qPlus(k, POWERS)).isCloseTo(scalar.qPlus(k, POWERS), withinPercentage(1e-11));
            assertThat(vector.qMinus(k, POWERS)).isCloseTo(scalar.qMinus(k, POWERS), withinPercentage(1e-11));
        }
    }

    @Test
    void lmmseKeepsItsDigitsUnderStrongInterference() {
        // The signal has unit energy along the interferer (0.6, 0.8) and unit energy across it.
        ComplexVector interferer = ComplexVector.of(new double[] {0.6, 0.8}, new double[2]);
        ComplexVector signal = ComplexVector.of(new double[] {1.4, 0.2}, new double[2]);
        LmmseNetwork network = LmmseNetwork.of(new ComplexVector[][] {{signal, interferer}, {signal, interferer}}, 1);
        assertThat(network.sinr(0, new double[] {1, 1e14})).isCloseTo(1 + 1 / (1 + 1e14), within(1e-8));
    }

    @Test
    void ergodicRatesAndGradientsAreThoseOfTheMean() {
        ErgodicNetwork mean = ErgodicNetwork.of(List.of(lmmse(1, 2, false), lmmse(2, 3, true)));
        assertThat(mean.rate(1, POWERS))
                .isCloseTo(
                        (lmmse(1, 2, false).rate(1, POWERS) + lmmse(2, 3, true).rate(1, POWERS)) / 2, within(1e-13));
        assertThat(mean.qMinusGradient(1, POWERS)).containsExactly(differences(p -> mean.qMinus(1, p)), within(1e-7));
    }

    @Test
    void worstCaseRatesAreTheLeastOverTheCornersOfTheIntervals() {
        double[][][] ends = {{{2, 0.1}, {0.3, 1}}, {{3, 0.5}, {0.4, 4}}};
        double[] powers = {0.7, 1.3};
        for (int k = 0; k < 2; k++) {
            double least = Double.POSITIVE_INFINITY;
            for (int corner = 0; corner < 16; corner++) {
                double[][] gains = new double[2][2];
                for (int n = 0; n < 4; n++) {
                    gains[n / 2][n % 2] = ends[(corner >> n) & 1][n / 2][n % 2];
                }
                least = Math.min(least, ScalarNetwork.of(gains, 1).rate(k, powers));
            }
            assertThat(ScalarNetwork.worstCase(ends[0], ends[1], 1).rate(k, powers))
                    .isEqualTo(least);
        }
    }
}
