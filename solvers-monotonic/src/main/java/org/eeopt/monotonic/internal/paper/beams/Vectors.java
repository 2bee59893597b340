package org.eeopt.monotonic.internal.paper.beams;

/** Arithmetic in place on arrays. In a complex vector, each real part is followed by its imaginary part. */
final class Vectors {
    private Vectors() {}

    /** Returns Σ a_i b_i, which is Re aᴴb for complex vectors. The second may be the longer. */
    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns Im aᴴb. */
    static double cross(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i += 2) {
            sum += a[i] * b[i + 1] - a[i + 1] * b[i];
        }
        return sum;
    }

    static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    static double sum(double[] a) {
        double sum = 0;
        for (double entry : a) {
            sum += entry;
        }
        return sum;
    }

    static void scale(double[] a, double factor) {
        for (int i = 0; i < a.length; i++) {
            a[i] *= factor;
        }
    }

    /** Adds (re + j im) · a to the target. */
    static void add(double[] target, double re, double im, double[] a) {
        for (int i = 0; i < a.length; i += 2) {
            target[i] += re * a[i] - im * a[i + 1];
            target[i + 1] += re * a[i + 1] + im * a[i];
        }
    }

    /** Removes a vector's parts along the first few of some orthonormal ones. A second pass removes the rounding. */
    static void orthogonalize(double[] vector, double[][] basis, int count) {
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < count; j++) {
                add(vector, -dot(basis[j], vector), -cross(basis[j], vector), basis[j]);
            }
        }
    }
}
