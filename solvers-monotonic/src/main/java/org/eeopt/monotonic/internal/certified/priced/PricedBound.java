package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.SinrKernel;

/**
 * The priced bound on the surplus of an {@link Additive} objective, over a box [l, u].
 *
 * <p>With the kernel's enclosure of each rate, the surplus is at most a constant plus Σ_j g_j(x_j), where g_j(x) is
 * link j's gain at its own rate, less c_j (x − l_j). Here c_j is the price of power plus that of the harm done. Each
 * g_j has one variable, so it is maximized alone. The error is of second order in the box's width.
 *
 * <p><b>Shrinking.</b> If the bound is U, no point with g_j(x_j) ≤ max g_j − U has a surplus. A line from either end
 * that lies above g_j tells how far that end may move in.
 *
 * <p><b>Rounding.</b> Prices are lowered by the kernel's roundoff, and the sum is raised by twice that share of its
 * terms.
 */
public final class PricedBound {
    /**
     * A link's prices are those of its edge's worst end, so its own width takes this share of the blame for its error.
     */
    private static final double OWN_SHARE = 0.3;

    private final SinrKernel kernel;
    private final Additive objective;
    private final boolean priced;
    private final int links;
    private final double roundoff;
    private final double[] weights;
    private final double[] highWeights;
    private final double[] errors;
    private final double[] prices;
    private final double[] peakRates;
    private double magnitude;

    final OwnRate[] own;

    /** The maximizer of the last bound. */
    final double[] peak;

    /** Creates the bound. Without prices for harm it is the first-order bound. */
    public PricedBound(SinrKernel kernel, Additive objective, boolean priced) {
        this.kernel = kernel;
        this.objective = objective;
        this.priced = priced;
        links = kernel.links();
        roundoff = kernel.roundoff();
        own = new OwnRate[links];
        Arrays.setAll(own, k -> new OwnRate());
        weights = new double[links];
        highWeights = new double[links];
        errors = new double[links];
        prices = new double[links];
        peak = new double[links];
        peakRates = new double[links];
    }

    /** Returns the bound on the surplus over a box. */
    public double surplus(double[] low, double[] high, double threshold) {
        for (int k = 0; k < links; k++) {
            weights[k] = priced ? objective.weight(k, low[k]) : 0;
            highWeights[k] = priced ? objective.weight(k, high[k]) : 0;
        }
        kernel.enclose(low, high, weights, highWeights, own, prices);

        double gain = 0;
        double paid = 0;
        for (int j = 0; j < links; j++) {
            prices[j] = (prices[j] + objective.price(j, threshold)) * (1 - 2 * roundoff);
            peak[j] = low[j] == high[j] ? low[j] : objective.peak(j, own[j], prices[j], low[j], high[j]);
            peakRates[j] = own[j].rate(peak[j]);
            if (peak[j] > 0) {
                gain += objective.weight(j, peak[j]) * peakRates[j]
                        + objective.missed(j, own[j], prices[j], low[j], peak[j], peakRates[j]);
                paid += prices[j] * (peak[j] - low[j]);
            }
        }
        double loss = objective.loss(low, threshold);
        magnitude = gain + paid + Math.abs(loss);
        return gain - paid - loss + 2 * roundoff * magnitude;
    }

    /** Returns whether a surplus is no more than the last bound's margin for rounding could explain. */
    boolean isNoise(double surplus) {
        return surplus <= 6 * roundoff * magnitude;
    }

    /** Writes the last bound's box, shrunk, as l and then u. Returns the least share kept of any edge. */
    double shrink(double[] low, double[] high, double surplus, double[] node) {
        double kept = 1;
        for (int j = 0; j < links; j++) {
            double from = low[j] < peak[j] ? low[j] + cut(j, low[j], surplus) : low[j];
            double to = high[j] > peak[j] ? high[j] - cut(j, high[j], surplus) : high[j];
            node[j] = from < peak[j] ? from : peak[j];
            node[links + j] = to > peak[j] ? to : peak[j];
            if (to - from < kept * (high[j] - low[j])) {
                kept = (to - from) / (high[j] - low[j]);
            }
        }
        return kept;
    }

    /** Returns how far an end of edge j may move towards the maximizer. */
    private double cut(int j, double end, double surplus) {
        double atPeak = objective.weight(j, peak[j]) * peakRates[j];
        // Gains are not negative, so this much is the most that g_j can drop. Most ends need no logarithm.
        if (!(atPeak - prices[j] * (peak[j] - end) > surplus)) {
            return 0;
        }
        double rate = own[j].rate(end);
        double atEnd = objective.weight(j, end) * rate;
        double deficit = atPeak - atEnd - prices[j] * (peak[j] - end) - surplus - roundoff * (atEnd + prices[j] * end);
        if (!(deficit > 0)) {
            return 0;
        }
        double slope = objective.slopeFrom(j, own[j], end, rate, peak[j]);
        return deficit / (Math.abs(slope - prices[j]) + 2 * roundoff * (Math.abs(slope) + prices[j]));
    }

    /**
     * Computes the true rates at the maximizer, and shares the bound's error there among the variables that cause it.
     */
    void blame(double[] low, double[] high, double[] rates, double[] blame) {
        for (int k = 0; k < links; k++) {
            weights[k] = objective.weight(k, peak[k]);
        }
        kernel.blame(peak, low, weights, peakRates, rates, errors, blame);
        for (int k = 0; k < links; k++) {
            blame[k] += errors[k] > 0 ? OWN_SHARE * errors[k] * (high[k] - low[k]) / high[k] : 0;
        }
    }
}
