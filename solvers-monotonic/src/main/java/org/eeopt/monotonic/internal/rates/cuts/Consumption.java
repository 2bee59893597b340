package org.eeopt.monotonic.internal.rates.cuts;

import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.PowerModel;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.TabulatedPowerModel;
import org.eeopt.numerics.internal.Numerics;

/**
 * A line under each link's consumed power, on a box: C_k(x) ≥ base_k + slope_k (x − low_k), with neither negative.
 *
 * <p>It is a tangent of a convex model, the chord of a concave one, and for a table the chord lowered until it passes
 * under every knot. A model that is only known to increase gets the constant C_k(low_k).
 */
public final class Consumption {
    private static final double ROUNDOFF = 16 * Numerics.EPSILON;

    private final PowerModel model;
    private final double[] maxPower;
    private final double[] knots;
    private final double[] bases;
    private final double[] slopes;

    /** Creates the lines for a model under these power limits. */
    public Consumption(PowerModel model, double[] maxPower) {
        this.model = model;
        this.maxPower = maxPower;
        knots = model instanceof TabulatedPowerModel table ? table.transmitPowers() : new double[0];
        bases = new double[maxPower.length];
        slopes = new double[maxPower.length];
    }

    /** Returns C_k(x) in W. */
    public double at(int link, double x) {
        return model.consumed(link, x * maxPower[link]);
    }

    /** Returns the line's value at the lower end. It is at least about half of the consumption there. */
    public double base(int link) {
        return bases[link];
    }

    /** Returns the line's slope. */
    public double slope(int link) {
        return slopes[link];
    }

    /** Fits a link's line to an edge. */
    public void enclose(int link, double low, double high) {
        double atLow = at(link, low);
        double base = atLow;
        double slope = 0;
        if (model instanceof SmoothPowerModel smooth && smooth.isConvex(link)) {
            double touch = model instanceof AffinePowerModel ? low : 0.5 * (low + high);
            slope = smooth.slope(link, touch * maxPower[link]) * maxPower[link];
            base = at(link, touch) * (1 - ROUNDOFF) - slope * (touch - low) * (1 + ROUNDOFF);
            if (!(base >= 0.5 * atLow)) {
                slope = smooth.slope(link, low * maxPower[link]) * maxPower[link];
                base = atLow;
            }
        } else if (high > low && (model instanceof SmoothPowerModel || knots.length > 0)) {
            slope = Math.max(0, at(link, high) * (1 - ROUNDOFF) - atLow) / (high - low);
            for (double knot : knots) {
                double x = knot / maxPower[link];
                if (x > low && x < high) {
                    base = Math.min(base, at(link, x) * (1 - ROUNDOFF) - slope * (x - low) * (1 + ROUNDOFF));
                }
            }
            if (!(base >= 0.5 * atLow)) {
                slope = 0;
                base = atLow;
            }
        }
        bases[link] = base * (1 - ROUNDOFF);
        slopes[link] = slope * (1 - ROUNDOFF);
    }

    /** Returns how far the consumption at x lies above the line. */
    public double error(int link, double low, double x) {
        return Math.max(0, at(link, x) - bases[link] - slopes[link] * (x - low));
    }
}
