package org.eeopt.core.internal;

import java.util.Arrays;
import org.eeopt.core.ComplexVector;

/** The layout of complex vectors in the solvers' loops: each real part is followed by its imaginary part. */
public final class Interleaved {
    private Interleaved() {}

    /** Returns a vector's parts, in a new array. */
    public static double[] parts(ComplexVector vector) {
        double[] parts = new double[2 * vector.size()];
        Arrays.setAll(parts, n -> n % 2 == 0 ? vector.re(n / 2) : vector.im(n / 2));
        return parts;
    }

    /** Returns the vector that has these parts. */
    public static ComplexVector vector(double[] parts) {
        double[] re = new double[parts.length / 2];
        double[] im = new double[re.length];
        for (int n = 0; n < re.length; n++) {
            re[n] = parts[2 * n];
            im[n] = parts[2 * n + 1];
        }
        return ComplexVector.of(re, im);
    }
}
