package org.eeopt.monotonic.internal.rates;

import org.eeopt.numerics.internal.Numerics;

/**
 * A link with SINR (5) that is at least as good as a real one on a box [l, u]:
 *
 * <pre>SINR(x) ≤ signal · x_k / (base + self · x_k + Σ_{i≠k} gains_i (x_i − l_i)),</pre>
 *
 * <p>with equality at l. Nothing in it is negative, and {@code base} is positive. {@link SinrKernel#scalarize} fills
 * it.
 */
public final class ScalarLink {
    /** The other links' gains. The link's own entry is zero. */
    public final double[] gains;

    public double signal;
    public double self;
    public double base;

    /** What the other links can add on the box: Σ gains_i (u_i − l_i). */
    public double spread;

    /** Creates an empty link in a network of this size. */
    public ScalarLink(int links) {
        gains = new double[links];
    }

    /** Sets the link's own rate, under this much more interference than at l. */
    public void describe(OwnRate own, double added) {
        own.set(signal / (base + added), self / (base + added));
    }

    /** Returns the least slope s(x) of {@link ScalarKernel}'s chord, for an own power in [low, high]. */
    public double leastSlope(double low, double high) {
        return ScalarKernel.leastSlope(signal, self, base, spread, low, high, 1, 1);
    }

    /** Returns the greatest such slope. s peaks where the two ends of its convex quadratic are equal. */
    public double greatestSlope(double low, double high) {
        double peak = self > 0 ? Math.sqrt(base / self) * Math.sqrt((base + spread) / (signal + self)) : high;
        peak = Numerics.clamp(peak, low, high);
        return leastSlope(peak, peak);
    }
}
