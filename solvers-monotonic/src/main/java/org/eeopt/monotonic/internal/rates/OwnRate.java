package org.eeopt.monotonic.internal.rates;

import org.eeopt.numerics.internal.Numerics;

/**
 * A link's rate as a function of its own power, the others being fixed:
 *
 * <pre>R(x) = log(1 + a x / (1 + f x)),   R′(x) = a / ((1 + (a + f) x)(1 + f x)).</pre>
 *
 * <p>Here a = α/n and f = φ/n, where n is noise plus interference. R is increasing and concave, and R′ is convex.
 */
public final class OwnRate {
    private double a;
    private double f;

    /** Sets a and f. */
    public void set(double signal, double self) {
        this.a = signal;
        this.f = self;
    }

    /** Returns R(x). */
    public double rate(double x) {
        return x == 0 ? 0 : Numerics.log1p(a * x / (1 + f * x));
    }

    /** Returns R′(x). */
    public double slope(double x) {
        return a / ((1 + (a + f) * x) * (1 + f * x));
    }

    /** Returns −R″(x), which falls as x rises. */
    public double bend(double x) {
        return slope(x) * ((a + f) / (1 + (a + f) * x) + f / (1 + f * x));
    }

    /** Returns the power at which the link reaches a SINR, or +∞ if it never does. */
    public double powerFor(double sinr) {
        return a > sinr * f ? sinr / (a - sinr * f) : Double.POSITIVE_INFINITY;
    }

    /** Returns the power at which R starts to bend, which may be infinite. */
    public double knee() {
        return 1 / (a + f);
    }

    /**
     * Returns the maximizer of w R(x) − c x on [low, high], for w ≥ 0. It is exact for a price within some ten ulps of
     * c, which callers cover with their margin for rounding.
     */
    public double maximizer(double w, double c, double low, double high) {
        double gain = w * a;
        if (gain <= c * (1 + (a + f) * low) * (1 + f * low)) {
            return low;
        }
        if (gain >= c * (1 + (a + f) * high) * (1 + f * high)) {
            return high;
        }
        // R′(x) = c/w reads f (a + f) x² + (a + 2f) x = w a/c − 1.
        double q = gain / c - 1;
        double b = a + 2 * f;
        return Numerics.clamp(f == 0 ? q / a : 2 * q / (b + Math.sqrt(b * b + 4 * f * (a + f) * q)), low, high);
    }
}
