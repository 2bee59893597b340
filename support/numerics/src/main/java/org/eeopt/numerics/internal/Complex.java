package org.eeopt.numerics.internal;

/** Complex vectors, in which each real part is followed by its imaginary part. {@link Dense#dot} gives Re aᴴb. */
public final class Complex {
    private Complex() {}

    /** Returns Im aᴴb. */
    public static double cross(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i += 2) {
            sum += a[i] * b[i + 1] - a[i + 1] * b[i];
        }
        return sum;
    }

    /** Adds (re + j im) · a to the target. */
    public static void add(double[] target, double re, double im, double[] a) {
        for (int i = 0; i < a.length; i += 2) {
            target[i] += re * a[i] - im * a[i + 1];
            target[i + 1] += re * a[i + 1] + im * a[i];
        }
    }

    /** Removes a vector's parts along the first few of some orthonormal ones. A second pass removes the rounding. */
    public static void orthogonalize(double[] vector, double[][] basis, int count) {
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < count; j++) {
                add(vector, -Dense.dot(basis[j], vector), -cross(basis[j], vector), basis[j]);
            }
        }
    }
}
