package org.eeopt.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.testing.internal.Effort;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.qr.QRDecompositionHouseholderColumn_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelBasisTest {
    private static final MathContext DIGITS = new MathContext(60);

    private final Random random = new Random(1);

    @Test
    void coordinatesAreThoseOfTheLibrarysQrUpToPhase() {
        for (int antennas : new int[] {5, 9, 64}) {
            double[][] channels = new double[5][];
            Arrays.setAll(channels, k -> draw(antennas));
            ZMatrixRMaj r = libraryR(channels);
            ChannelBasis basis = new ChannelBasis(channels, ChannelBasis.ROUNDING);
            for (int j = 0; j < 5; j++) {
                double[] c = basis.channel(j);
                for (int i = 0; i < 5; i++) {
                    assertThat(Math.hypot(c[2 * i], c[2 * i + 1]))
                            .isCloseTo(Math.hypot(r.getReal(i, j), r.getImag(i, j)), within(1e-12));
                }
                assertThat(Interleaved.parts(basis.beam(c))).containsExactly(channels[j], within(1e-13));
            }
        }
    }

    /** Zero-forcing needs this distance, which is why the library's QR does not serve. */
    @Test
    void aRepeatedChannelDoesNotHideTheDistanceOfTheNext() {
        double[] victim = draw(3);
        double[] own = draw(3);
        double[][] channels = {victim, victim, own};
        double distance = Math.sqrt(Complex.separation(victim, own)) / Dense.norm(victim);
        assertThat(new ChannelBasis(channels, ChannelBasis.ROUNDING).channel(2)[2])
                .isCloseTo(distance, within(1e-14));
        ZMatrixRMaj r = libraryR(channels);
        assertThat(Math.hypot(r.getReal(2, 2), r.getImag(2, 2))).isNotCloseTo(distance, within(1e-3));
    }

    /** The channels lie within this distance of a line, and their lengths span 500 decades. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-4, 1e-8, 1e-12, 2e-14, 5e-15, 1e-16, 0})
    void errorBoundsEveryCombinationInExactArithmetic(double distance) {
        for (int trial = 0; trial < Effort.of(8, 40); trial++) {
            int links = 2 + random.nextInt(5);
            double[] line = draw(trial % 10 == 0 ? 64 : 1 + random.nextInt(9));
            double[] scales =
                    random.doubles(links, -250, 250).map(e -> Math.pow(10, e)).toArray();
            double[][] channels = new double[links][];
            for (int j = 0; j < links; j++) {
                channels[j] = line.clone();
                Dense.add(channels[j], distance, draw(line.length / 2));
                Dense.scale(channels[j], scales[j]);
            }
            for (ChannelBasis basis :
                    List.of(new ChannelBasis(channels, ChannelBasis.ROUNDING), ChannelBasis.mostAccurate(channels))) {
                assertThat(basis.error()).isBetween(0.0, 1e-12);
                double[] z = draw(links);
                double[] cancelling = z.clone();
                for (int n = 2; n < z.length; n++) {
                    cancelling[n % 2] -= n < 4 ? cancelling[n % 2] + z[n] : z[n];
                }
                for (double[] weights : List.of(z, cancelling)) {
                    Arrays.setAll(weights, n -> weights[n] / scales[n / 2]);
                    assertBounded(basis, channels, weights);
                }
            }
        }
    }

    @Test
    void errorCountsThePartThatALooseThresholdDrops() {
        double[][] channels = {{1, 0, 0, 0, 0, 0}, {1, 0, 0, 1e-3, 0, 0}};
        ChannelBasis basis = new ChannelBasis(channels, 1e-2);
        assertThat(basis.rank()).isEqualTo(1);
        assertThat(basis.error()).isBetween(1e-3, 1.1e-3);
        assertBounded(basis, channels, new double[] {1, 0, -1, 0});
    }

    @Test
    void zeroAndDependentChannelsAddNoAxis() {
        double[][] channels = {new double[6], {3, 0, 4, 0, 0, 0}, {0, 6, 0, 8, 0, 0}, {3, 0, 4, 0, 0, 1e-9}};
        ChannelBasis basis = new ChannelBasis(channels, ChannelBasis.ROUNDING);
        assertThat(basis.rank()).isEqualTo(2);
        assertThat(basis.direction(0)).isNull();
        assertThat(basis.direction(2)).isNull();
        // A rounding of 5ε in the first axis, against a remainder of 1e-9.
        assertThat(Interleaved.parts(basis.direction(3)))
                .containsExactly(new double[] {0, 0, 0, 0, 0, 1}, within(1e-6));
        assertThat(basis.channel(0)).containsOnly(0).hasSize(6);
        assertThat(basis.channel(2)).containsExactly(new double[] {0, 10, 0, 0, 0, 0}, within(1e-14));
        assertThat(basis.error()).isLessThan(1e-14);
    }

    @Test
    void subnormalChannelsHaveADirection() {
        ChannelBasis basis = new ChannelBasis(new double[][] {{3 * Double.MIN_VALUE, 0, 0, 4 * Double.MIN_VALUE}}, 0);
        assertThat(Interleaved.parts(basis.direction(0))).containsExactly(new double[] {0.6, 0, 0, 0.8}, within(1e-15));
        assertThat(basis.channel(0)).containsExactly(5 * Double.MIN_VALUE, 0);
    }

    private static ZMatrixRMaj libraryR(double[][] channels) {
        int links = channels.length;
        ZMatrixRMaj matrix = new ZMatrixRMaj(channels[0].length / 2, links);
        Arrays.setAll(matrix.data, i -> channels[i / 2 % links][i / 2 / links * 2 + i % 2]);
        QRDecompositionHouseholderColumn_ZDRM qr = new QRDecompositionHouseholderColumn_ZDRM();
        qr.decompose(matrix);
        return qr.getR(null, true);
    }

    private double[] draw(int size) {
        return random.doubles(2L * size, -1, 1).toArray();
    }

    private static void assertBounded(ChannelBasis basis, double[][] channels, double[] z) {
        double size = 0;
        for (int j = 0; j < channels.length; j++) {
            size += Math.hypot(z[2 * j], z[2 * j + 1])
                    * Arrays.stream(basis.channel(j)).reduce(0, Math::hypot);
        }
        BigDecimal difference = exactNorm(z, j -> channels[j]).subtract(exactNorm(z, basis::channel));
        assertThat(difference.abs().doubleValue()).isLessThanOrEqualTo(basis.error() * size);
    }

    /** Returns ‖Σ z_j v_j‖ to 60 digits. */
    private static BigDecimal exactNorm(double[] z, IntFunction<double[]> vectors) {
        BigDecimal squares = BigDecimal.ZERO;
        for (int n = 0; n < vectors.apply(0).length; n++) {
            BigDecimal part = BigDecimal.ZERO;
            for (int j = 0; j < z.length / 2; j++) {
                double[] v = vectors.apply(j);
                part = part.add(product(z[2 * j], v[n])).add(product(z[2 * j + 1], n % 2 == 0 ? -v[n + 1] : v[n - 1]));
            }
            squares = squares.add(part.multiply(part));
        }
        return squares.round(DIGITS).sqrt(DIGITS);
    }

    private static BigDecimal product(double a, double b) {
        return new BigDecimal(a, DIGITS).multiply(new BigDecimal(b, DIGITS), DIGITS);
    }
}
