package org.eeopt.checker.internal;

/**
 * Arithmetic that errs in a known direction. Each operation is correctly rounded, so the next double on a side bounds
 * it. Only {@link #add} and {@link #times} take negative numbers. A zero stays exact, so that an optimum of zero can be
 * proved.
 */
enum Outward {
    UP,
    DOWN;

    private double step(double rounded) {
        return this == UP ? Math.nextUp(rounded) : Math.nextDown(rounded);
    }

    Outward opposite() {
        return this == UP ? DOWN : UP;
    }

    double add(double a, double b) {
        // A sum that rounds to zero is exact.
        return a == 0 || b == 0 || a + b == 0 ? a + b : step(a + b);
    }

    double multiply(double a, double b) {
        return a == 0 || b == 0 ? 0 : Math.max(0, step(a * b));
    }

    double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : step(a * b);
    }

    double divide(double a, double b) {
        return a == 0 ? 0 : Math.max(0, step(a / b));
    }

    /** Java's log1p is specified to lie within one ulp, which is two steps just below a power of two. */
    double log1p(double x) {
        return x == 0 ? 0 : Math.max(0, step(step(Math.log1p(x))));
    }

    /** So is log. */
    double log(double x) {
        return x == 1 ? 0 : step(step(Math.log(x)));
    }

    /** So is expm1. */
    double expm1(double x) {
        return x == 0 ? 0 : Math.max(0, step(step(Math.expm1(x))));
    }

    /** Returns start + a·b, over the length of a. */
    double dot(double start, double[] a, double[] b) {
        double sum = start;
        for (int i = 0; i < a.length; i++) {
            sum = add(sum, multiply(a[i], b[i]));
        }
        return sum;
    }
}
