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

    /** Returns |xᴴy|². */
    public static double overlap(double[] x, double[] y) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < x.length; i += 2) {
            re += x[i] * y[i] + x[i + 1] * y[i + 1];
            im += x[i] * y[i + 1] - x[i + 1] * y[i];
        }
        return re * re + im * im;
    }

    /**
     * Returns ‖x‖²‖y‖² − |xᴴy|², as Lagrange's sum of squares, which does not cancel when x and y are near parallel.
     */
    public static double separation(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i += 2) {
            for (int j = i + 2; j < x.length; j += 2) {
                double re = x[i] * y[j] - x[i + 1] * y[j + 1] - x[j] * y[i] + x[j + 1] * y[i + 1];
                double im = x[i] * y[j + 1] + x[i + 1] * y[j] - x[j] * y[i + 1] - x[j + 1] * y[i];
                sum += re * re + im * im;
            }
        }
        return sum;
    }

    /** Returns j · a. */
    public static double[] timesJ(double[] a) {
        double[] turned = new double[a.length];
        add(turned, 0, 1, a);
        return turned;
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
