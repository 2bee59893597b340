package org.eeopt.monotonic.internal.rates.cuts;

import java.util.function.ToDoubleFunction;
import org.eeopt.numerics.internal.Numerics;

/**
 * Bounds on f⁺ − f⁻ over a box [l, u], for increasing halves that are known only by their values.
 *
 * <p>The difference lies between f⁺(l) − f⁻(u) and f⁺(u) − f⁻(l), which is first order in the box's width. If the
 * halves are concave too, there is a cut of second order. Each entry of a supergradient of f⁺ lies between a forward
 * and a backward difference quotient, which gives a plane above f⁺. And f⁻ less any plane is concave, so it is least at
 * a corner, which gives a plane below f⁻. That visits all 2ᴷ corners, so it is done only up to {@link #CUT_LINKS}
 * links.
 *
 * <p>The functions are trusted to a relative error that is at least {@link #ROUNDOFF}.
 */
public final class DifferenceCuts {
    /** The relative error allowed for in a user's function. */
    public static final double ROUNDOFF = 64 * Numerics.EPSILON;

    private static final int CUT_LINKS = 10;
    private static final double STEP = 1.0 / 64;

    private final ToDoubleFunction<double[]> plus;
    private final ToDoubleFunction<double[]> minus;
    private final double roundoff;
    private final double[] corners;
    private final double[] probe;
    private final double[] positions;
    private final int[] order;
    private double[] low;
    private double[] high;
    private double least;
    private double most;
    private double noise;
    private boolean cornersKnown;

    /** Creates the bounds for two functions of the scaled powers, which err by no more than this share. */
    public DifferenceCuts(
            ToDoubleFunction<double[]> plus,
            ToDoubleFunction<double[]> minus,
            boolean concave,
            int links,
            double error) {
        roundoff = Math.max(ROUNDOFF, error);
        this.plus = plus;
        this.minus = minus;
        corners = new double[concave && links <= CUT_LINKS ? 1 << links : 0];
        probe = new double[links];
        positions = new double[links];
        order = new int[links];
        low = probe;
        high = probe;
    }

    /** Returns f⁺(x) − f⁻(x). */
    public double value(double[] x) {
        return plus.applyAsDouble(x) - minus.applyAsDouble(x);
    }

    /** Sets the box. Its corners must stay unchanged while it is in use. */
    public void enclose(double[] lower, double[] upper) {
        low = lower;
        high = upper;
        double plusLow = plus.applyAsDouble(low);
        double plusHigh = plus.applyAsDouble(high);
        double minusLow = minus.applyAsDouble(low);
        double minusHigh = minus.applyAsDouble(high);
        noise = roundoff * (Math.max(-plusLow, plusHigh) + Math.max(-minusLow, minusHigh));
        least = plusLow - minusHigh - noise;
        most = plusHigh - minusLow + roundoff * (Math.abs(plusHigh) + Math.abs(minusLow));
        cornersKnown = false;
    }

    /** Returns a lower bound on the difference. */
    public double least() {
        return least;
    }

    /** Returns an upper bound on the difference. */
    public double most() {
        return most;
    }

    /** Returns whether {@link #cut} is available. */
    public boolean hasCuts() {
        return corners.length > 0;
    }

    /** Sets the slopes s and returns c such that the difference at y is at most c + s·(y − low) on the box. */
    public double cut(double[] x, double[] slopes) {
        double below = planeBelowMinus(x, slopes);
        for (int i = 0; i < probe.length; i++) {
            double step = STEP * (high[i] - low[i]);
            probe[i] = Numerics.clamp(x[i], low[i] + step, high[i] - step);
        }
        double centre = plus.applyAsDouble(probe);
        double constant = centre - below + (4 + probe.length) * noise;
        for (int i = 0; i < probe.length; i++) {
            double width = high[i] - low[i];
            double at = probe[i];
            double before = Math.max(low[i], at - STEP * width);
            double after = Math.min(high[i], at + STEP * width);
            if (before < at && at < after) {
                probe[i] = before;
                double backward = (centre - plus.applyAsDouble(probe) + noise) / (at - before);
                probe[i] = after;
                double forward = (plus.applyAsDouble(probe) - centre - noise) / (after - at);
                probe[i] = at;
                // The chord of the worst case: the backward quotient to the right of the point, the forward to its
                // left.
                double left = -forward * (at - low[i]);
                slopes[i] = (backward * (high[i] - at) - left) / width - slopes[i];
                constant += left;
            } else if (width > 0) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return constant;
    }

    private double planeBelowMinus(double[] x, double[] slopes) {
        for (int corner = 0; corner < corners.length && !cornersKnown; corner++) {
            for (int i = 0; i < probe.length; i++) {
                probe[i] = ((corner >> i) & 1) == 0 ? low[i] : high[i];
            }
            corners[corner] = minus.applyAsDouble(probe);
        }
        cornersKnown = true;
        Chain.through(x, low, high, order, positions);
        int reached = 0;
        for (int i : order) {
            double rise = corners[reached | 1 << i] - corners[reached];
            slopes[i] = high[i] > low[i] ? rise / (high[i] - low[i]) : 0;
            reached |= 1 << i;
        }
        double constant = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < corners.length; corner++) {
            double rest = corners[corner];
            for (int i = 0; i < probe.length; i++) {
                rest -= ((corner >> i) & 1) * slopes[i] * (high[i] - low[i]);
            }
            constant = Math.min(constant, rest);
        }
        return constant;
    }

    /** Sets, for each variable, how much the two halves move along its edge through x. */
    public void suspects(double[] x, double[] shares) {
        System.arraycopy(x, 0, probe, 0, x.length);
        for (int i = 0; i < shares.length; i++) {
            probe[i] = high[i];
            double above = plus.applyAsDouble(probe) + minus.applyAsDouble(probe);
            probe[i] = low[i];
            shares[i] = Math.max(0, above - plus.applyAsDouble(probe) - minus.applyAsDouble(probe));
            probe[i] = x[i];
        }
    }
}
