package org.eeopt.monotonic.internal.rates;

/**
 * A link's rate as a function of its own power, the others being fixed. In all three SINR models it is
 *
 * <pre>R(x) = log(1 + x (a + d x) / (1 + f x)),   0 ≤ d ≤ a f.</pre>
 *
 * <p>Under (2) and (5), a = α/n, f = φ/n and d = 0, where n is noise plus interference. Under (8), with C the
 * covariance of noise and interference, a = vᴴC⁻¹v, f = uᴴC⁻¹u and d = a f − |uᴴC⁻¹v|², by Sherman and Morrison.
 *
 * <p>R is increasing and concave: it equals log(1 + y₁x) + log(1 + y₂x) − log(1 + f x), where y₁ + y₂ = a + f and y₁y₂
 * = d. Since d ≤ a f, y₁ ≥ f, and the first term bends down more than the last bends up.
 */
public final class OwnRate {
    private double a;
    private double f;
    private double d;

    /** Sets the three coefficients. */
    public void set(double signal, double self, double separation) {
        this.a = signal;
        this.f = self;
        this.d = separation;
    }

    /** Returns R(x). */
    public double rate(double x) {
        return x == 0 ? 0 : Numerics.log1p(x * (a + d * x) / (1 + f * x));
    }

    /** Returns R′(x). */
    public double slope(double x) {
        return (a + d * x * (2 + f * x)) / ((1 + x * (a + f + d * x)) * (1 + f * x));
    }

    /** Returns the power at which R starts to bend, which may be infinite. */
    public double knee() {
        return 1 / (a + f);
    }

    /**
     * Returns the maximizer of w R(x) − c x on [low, high], for w ≥ 0. It is exact for a price within some 20 ulps of
     * c, which callers cover with their margin for rounding.
     */
    public double maximizer(double w, double c, double low, double high) {
        if (w * slope(low) <= c) {
            return low;
        }
        if (w * slope(high) >= c) {
            return high;
        }
        // With d = 0, R′(x) = c/w reads f (a + f) x² + (a + 2f) x = w a/c − 1.
        double q = w * a / c - 1;
        double b = a + 2 * f;
        double x = Numerics.clamp(2 * q / (b + Math.sqrt(b * b + 4 * f * (a + f) * q)), low, high);
        return d == 0 ? x : refine(c / w, x, low, high);
    }

    /** Solves R′(x) = target by Newton's method on 1/R′, and bisects whenever a step leaves the bracket or lags. */
    private double refine(double target, double start, double low, double high) {
        double x = start;
        double below = low;
        double above = high;
        for (int step = 0; above - below > 4 * Numerics.EPSILON * above; step++) {
            double excess = slope(x) / target - 1;
            if (!(Math.abs(excess) > 12 * Numerics.EPSILON)) {
                break;
            }
            if (excess > 0) {
                below = x;
            } else {
                above = x;
            }
            double bend = (a + f + 2 * d * x) / (1 + x * (a + f + d * x))
                    + f / (1 + f * x)
                    - 2 * d * (1 + f * x) / (a + d * x * (2 + f * x));
            x += excess / bend;
            if (!(x > below && x < above) || step > 20) {
                x = 0.5 * (below + above);
            }
        }
        return x;
    }
}
