package org.eeopt.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eeopt.core.ComplexVector;
import org.junit.jupiter.api.Test;

class CovarianceTest {
    /** For two vectors, det C = 1 + a + b + ab − |c|², with their weighted squared norms and inner product. */
    @Test
    void theLogDeterminantKeepsItsDigitsHoweverWeakTheVectorsAre() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int size = 1 + random.nextInt(5);
            double[][] parts = new double[4][];
            Arrays.setAll(parts, n -> random.doubles(size, -1, 1).toArray());
            double[] weights = random.doubles(2, -60, 1)
                    .map(exponent -> Math.pow(10, exponent))
                    .toArray();
            ComplexVector x = ComplexVector.of(parts[0], parts[1]);
            ComplexVector y = ComplexVector.of(parts[2], parts[3]);
            double re = 0;
            double im = 0;
            for (int j = 0; j < size; j++) {
                re += x.re(j) * y.re(j) + x.im(j) * y.im(j);
                im += x.re(j) * y.im(j) - x.im(j) * y.re(j);
            }
            double a = weights[0] * x.normSquared();
            double b = weights[1] * y.normSquared();
            double expected = Math.log1p(a + b + a * b - weights[0] * weights[1] * (re * re + im * im));
            assertThat(new Covariance(size, List.of(x, y), weights).logDeterminant())
                    .isCloseTo(expected, within(1e-14 * expected));
        }
    }
}
