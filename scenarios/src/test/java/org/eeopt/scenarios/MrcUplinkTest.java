package org.eeopt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.random.MersenneTwister;
import org.eeopt.core.ScalarNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MrcUplinkTest {
    private static final double[][] PATH_GAINS = {{1, 0.2}, {0.7, 2}, {0.5, 0.1}, {0.3, 0.9}};
    private static final int[] SERVING = {0, 1, 0, 1};
    private static final int[] PILOT = {0, 0, 1, 1};
    private static final int[] ANTENNAS = {4, 6};
    private static final double TAU = 0.3;
    private static final int DRAWS = 100_000;

    private final MrcUplink uplink = new MrcUplink(users(), SERVING, TAU, 1);
    private final Random random = new Random(1);

    private static List<User> users() {
        return Arrays.stream(PATH_GAINS)
                .map(gains -> new User(new double[2], gains, new MersenneTwister(0)))
                .toList();
    }

    /**
     * Draws channels and pilots, estimates the channel, and averages the terms of (56). The paper's factor √(1−ε²) on
     * the estimate's variance is drawn as distortion that raises the pilot's power by the inverse of that factor.
     */
    @ParameterizedTest
    @CsvSource({"0, 0", "3, 0", "1, 0.1", "2, 0.6"})
    void derivedCoefficientsAreTheExpectationsOf56(int k, double epsilon) {
        int station = SERVING[k];
        int antennas = ANTENNAS[station];
        double kept = 1 - epsilon * epsilon;
        double clean = TAU * PATH_GAINS[k][station];
        for (int i = 0; i < 4; i++) {
            clean += PILOT[i] == PILOT[k] ? PATH_GAINS[i][station] : 0;
        }
        double pilotPower = clean / Math.sqrt(kept);
        double mean = 0;
        double filterPower = 0;
        double[] squares = new double[4];
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] filter = gaussian(antennas, TAU * PATH_GAINS[k][station] + pilotPower - clean);
            double[][] channels = new double[4][];
            for (int i = 0; i < 4; i++) {
                channels[i] = gaussian(antennas, PATH_GAINS[i][station]);
                for (int n = 0; n < filter.length && PILOT[i] == PILOT[k]; n++) {
                    filter[n] += channels[i][n];
                }
            }
            Arrays.setAll(filter, n -> filter[n] * PATH_GAINS[k][station] / pilotPower);
            filterPower += product(filter, filter)[0] / DRAWS;
            mean += product(filter, channels[k])[0] / DRAWS;
            for (int i = 0; i < 4; i++) {
                double[] product = product(filter, channels[i]);
                squares[i] += (product[0] * product[0] + product[1] * product[1]) / DRAWS;
            }
        }
        ScalarNetwork network = uplink.derived(ANTENNAS, epsilon);
        double self = kept * (squares[k] - mean * mean) + epsilon * epsilon * squares[k];
        assertThat(network.selfInterference(k)).isCloseTo(self / filterPower, withinPercentage(2));
        for (int i = 0; i < 4; i++) {
            double expected = i == k ? kept * mean * mean : squares[i];
            assertThat(network.gain(k, i)).isCloseTo(expected / filterPower, withinPercentage(2));
        }
    }

    @Test
    void printedCoefficientsMatchAWorkedCase() {
        // User 0 has ρ = (1, 0.2) / 1.5, and user 1 has ρ = (0.7, 2) / 3.
        ScalarNetwork network = uplink.asPrinted();
        assertThat(network.gain(0, 0)).isCloseTo(2.0 / 3, withinPercentage(1e-12));
        assertThat(network.selfInterference(0)).isCloseTo(1 + 0.04 / 1.5, withinPercentage(1e-12));
        assertThat(network.gain(0, 1)).isCloseTo(0.245, withinPercentage(1e-12));
        assertThat(network.gain(1, 0)).isCloseTo(0.04, withinPercentage(1e-12));
    }

    /** Returns a complex Gaussian vector, with real and imaginary parts interleaved. */
    private double[] gaussian(int size, double variance) {
        double[] vector = new double[2 * size];
        Arrays.setAll(vector, n -> random.nextGaussian() * Math.sqrt(variance / 2));
        return vector;
    }

    private static double[] product(double[] x, double[] y) {
        double[] sum = new double[2];
        for (int n = 0; n < x.length; n += 2) {
            sum[0] += x[n] * y[n] + x[n + 1] * y[n + 1];
            sum[1] += x[n] * y[n + 1] - x[n + 1] * y[n];
        }
        return sum;
    }
}
