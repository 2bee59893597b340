package org.eeopt.conformance.random;

import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;

/** Arithmetic on arrays. A complex vector holds each entry's real part and then its imaginary part. */
final class Vectors {
    private Vectors() {}

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Returns the inner product, which for complex vectors is the real part of aᴴb. */
    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int n = 0; n < a.length; n++) {
            sum += a[n] * b[n];
        }
        return sum;
    }

    /** Returns the imaginary part of aᴴb. */
    static double cross(double[] a, double[] b) {
        double sum = 0;
        for (int n = 0; n < a.length; n += 2) {
            sum += a[n] * b[n + 1] - a[n + 1] * b[n];
        }
        return sum;
    }

    /** Returns |aᴴb|². */
    static double gain(double[] a, double[] b) {
        double re = dot(a, b);
        double im = cross(a, b);
        return re * re + im * im;
    }

    static double[] times(double factor, double[] v) {
        return plus(new double[v.length], factor, v);
    }

    /** Returns a + factor · b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int n = 0; n < a.length; n++) {
            sum[n] = a[n] + factor * b[n];
        }
        return sum;
    }

    static double[] unit(double[] v) {
        return times(1 / Math.sqrt(dot(v, v)), v);
    }

    /** Returns (I − share · aaᴴ) v. With a unit vector and a share of 2, that matrix is unitary and its own inverse. */
    static double[] deflate(double[] v, double share, double[] a) {
        double re = share * dot(a, v);
        double im = share * cross(a, v);
        double[] rest = new double[v.length];
        for (int n = 0; n < v.length; n += 2) {
            rest[n] = v[n] - (re * a[n] - im * a[n + 1]);
            rest[n + 1] = v[n + 1] - (re * a[n + 1] + im * a[n]);
        }
        return rest;
    }

    /** Returns the entries in a new order. An array that is empty stays so. */
    static double[] ordered(double[] values, int[] order) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> values[order[k]])
                .toArray();
    }

    static ComplexVector complex(double[] v) {
        return ComplexVector.of(
                IntStream.range(0, v.length / 2).mapToDouble(n -> v[2 * n]).toArray(),
                IntStream.range(0, v.length / 2).mapToDouble(n -> v[2 * n + 1]).toArray());
    }

    static double[] parts(ComplexVector v) {
        return IntStream.range(0, 2 * v.size())
                .mapToDouble(n -> n % 2 == 0 ? v.re(n / 2) : v.im(n / 2))
                .toArray();
    }
}
