package org.eeopt.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.internal.Covariance;
import org.eeopt.core.internal.Interleaved;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class FactorizationsTest {
    private final Random random = new Random(1);

    @Test
    void mMatrixMatchesTheLibrarysLuHoweverTheUnknownsAreScaled() {
        for (int size = 1; size < 12; size++) {
            double[] scales =
                    random.doubles(size, -60, 60).map(e -> Math.pow(10, e)).toArray();
            double[] right = random.doubles(size).toArray();
            DMatrixRMaj plain = new DMatrixRMaj(size, size);
            double[][] scaled = Dense.zeros(size, size);
            for (int k = 0; k < size; k++) {
                for (int i = 0; i < size; i++) {
                    plain.set(k, i, i == k ? size : -random.nextDouble());
                    scaled[k][i] = plain.get(k, i) * scales[k] / scales[i];
                }
            }
            DMatrixRMaj expected = new DMatrixRMaj(size, 1);
            CommonOps_DDRM.solve(plain, new DMatrixRMaj(right), expected);
            Arrays.setAll(right, k -> right[k] * scales[k]);
            assertThat(MMatrix.solve(scaled, right)).isTrue();
            for (int k = 0; k < size; k++) {
                assertThat(right[k]).isCloseTo(expected.get(k) * scales[k], withinPercentage(1e-11));
            }
        }
    }

    @Test
    void mMatrixRefusesASpectralRadiusOfOneOrMore() {
        assertThat(MMatrix.solve(new double[][] {{1, -2}, {-0.499, 1}}, new double[] {1, 1}))
                .isTrue();
        assertThat(MMatrix.solve(new double[][] {{1, -2}, {-0.5, 1}}, new double[] {1, 1}))
                .isFalse();
        assertThat(MMatrix.solve(new double[][] {{1, -2}, {-0.501, 1}}, new double[] {1, 1}))
                .isFalse();
    }

    @Test
    void choleskySolvesOnlyPositiveDefiniteSystemsWithFiniteSolutions() {
        assertThat(Cholesky.solve(new DMatrixRMaj(new double[][] {{4, 2}, {2, 3}}), new double[] {0, -4}))
                .containsExactly(new double[] {1, -2}, within(1e-15));
        assertThat(Cholesky.solve(new DMatrixRMaj(new double[][] {{1, 2}, {2, 1}}), new double[2]))
                .isNull();
        assertThat(Cholesky.solve(new DMatrixRMaj(new double[][] {{1e-300}}), new double[] {1e300}))
                .isNull();
        assertThat(Cholesky.solve(new DMatrixRMaj(new double[][] {{1}}), new double[] {Double.NaN}))
                .isNull();
    }

    @Test
    void covarianceFactorMatchesTheLibrarysQr() {
        for (int size = 1; size < 8; size++) {
            int parts = 2 * size;
            List<ComplexVector> vectors = Stream.generate(
                            () -> random.doubles(parts, -1, 1).toArray())
                    .map(Interleaved::vector)
                    .limit(4)
                    .toList();
            double[] weights =
                    random.doubles(4, -8, 8).map(e -> Math.pow(10, e)).toArray();
            CovarianceFactor factor = new CovarianceFactor(size);
            factor.reset();
            for (int i = 0; i < weights.length; i++) {
                factor.add(weights[i], Interleaved.parts(vectors.get(i)));
            }
            Covariance expected = new Covariance(size, vectors, weights);
            double[] v = random.doubles(parts, -1, 1).toArray();
            assertThat(factor.logDeterminant()).isCloseTo(expected.logDeterminant(), within(1e-9));
            assertThat(factor.form(v))
                    .isCloseTo(expected.whiten(Interleaved.vector(v)).normSquared(), withinPercentage(1e-7));
        }
    }
}
