package org.eeopt.sequential.internal;

import org.eeopt.sequential.internal.rates.Rates;

/**
 * One link's share φ(N, D) of a summed objective, with its derivatives.
 *
 * @param value φ
 * @param byNumerator ∂φ/∂N
 * @param byDenominator −∂φ/∂D
 * @param nn −∂²φ/∂N²
 * @param nd −∂²φ/∂N∂D
 * @param dd −∂²φ/∂D²
 */
record Term(double value, double byNumerator, double byDenominator, double nn, double nd, double dd) {
    private static final Term NONE = new Term(0, 0, 0, 0, 0, 0);

    /** The share of the links' mean ratio by which the quadratic transform is shifted. */
    private static final double SHIFT = 0.1;

    /** Gives each link's term. */
    @FunctionalInterface
    interface Form {
        Term of(int link, double numerator, double denominator);
    }

    /** Returns the terms of the true objective, given a constant λ near the metric's value. */
    static Form exact(Metric metric, double lambda) {
        return switch (metric.shape) {
            case SUM_OF_RATIOS ->
                (k, n, d) -> {
                    double a = 1 / (lambda * d);
                    return new Term(n * a, a, n * a / d, 0, a / d, -2 * n * a / d / d);
                };
            case SUM_OF_LOGARITHMS ->
                (k, n, d) -> {
                    double w = metric.weight(k);
                    return w == 0
                            ? NONE
                            : new Term(w * Math.log(n / w / d / lambda), w / n, w / d, w / n / n, 0, -w / d / d);
                };
            case SUM_OF_DENOMINATORS -> (k, n, d) -> new Term(-lambda * d, 0, lambda, 0, 0, 0);
            case LEAST_RATIO -> throw metric.formula.uncovered();
        };
    }

    /**
     * Returns terms that touch the exact ones at the anchor, lie below them up to a constant, are concave, rise with N
     * and fall with D. So they stay concave minorants when N is replaced by a concave minorant, and D by a convex
     * majorant. A product's is log N less the tangent of log D.
     */
    static Form minorant(Metric metric, Rates anchor) {
        double lambda = metric.value(anchor);
        double[] n0 = metric.numerators(anchor);
        double[] d0 = metric.denominators(anchor.x());
        return switch (metric.shape) {
            case SUM_OF_RATIOS -> (k, n, d) -> quadratic(n, d, n0[k], d0[k], SHIFT * lambda / n0.length, lambda);
            case SUM_OF_LOGARITHMS ->
                (k, n, d) -> {
                    double w = metric.weight(k);
                    double value = w * (Math.log(n / n0[k]) - (d / d0[k] - 1));
                    return w == 0 ? NONE : new Term(value, w / n, w / d0[k], w / n / n, 0, 0);
                };
            case SUM_OF_DENOMINATORS -> exact(metric, lambda);
            case LEAST_RATIO -> throw metric.formula.uncovered();
        };
    }

    /**
     * Returns the quadratic transform of N/D + c, less c, over λ. With M = N + cD and y = √M₀ / D₀, it is
     *
     * <pre>2y √M − y² D − c ≤ N/D</pre>
     *
     * <p>since the difference is (√M − yD)² / D. Without the shift c, a link that is off would get y = 0 and stay off.
     * Where y √M &lt; c the form would rise with D, so its maximum over all larger D is taken, which is y² N / c. That
     * is at most max(N, 0) / D, joins with equal slopes, and is defined for the negative N that a minorant can have.
     */
    private static Term quadratic(double n, double d, double n0, double d0, double c, double lambda) {
        double level = n0 / d0 + c;
        double ySquared = level / d0;
        double m = n + c * d;
        double root = Math.sqrt(Math.max(0, m) * ySquared);
        if (root < c * (1 - 1e-12)) {
            double a = ySquared / c / lambda;
            return new Term(a * n, a, 0, 0, 0, 0);
        }
        double a = ySquared / root / lambda;
        double b = Math.max(0, ySquared / lambda - a * c);
        double bend = a / m / 2;
        return new Term((2 * root - ySquared * d - c) / lambda, a, b, bend, bend * c, bend * c * c);
    }
}
