package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.jspecify.annotations.Nullable;

/**
 * The priced bound on the surplus of an {@link Additive} objective, over a box [l, u].
 *
 * <p>With the kernel's enclosure of each rate, the surplus is at most a constant plus Σ_j g_j(x_j), where g_j(x) is
 * link j's gain at its own rate, less c_j (x − l_j). Here c_j is the price of power plus that of the harm done. Each
 * g_j has one variable, so it is maximized alone. The error is of second order in the box's width.
 *
 * <p><b>Loads.</b> Limits on sums of powers add their {@link Multipliers} to the prices, and narrow the
 * {@link InterferenceRanges} over which the kernel takes its chords. The bound then holds for the box's feasible
 * points.
 *
 * <p><b>Shrinking.</b> If the bound is U, no point with g_j(x_j) ≤ max g_j − U has a surplus. A line from either end
 * that lies above g_j tells how far that end may move in. Likewise a load with the multiplier ν is within U/|ν| of the
 * end that it prices.
 *
 * <p><b>Rounding.</b> Prices are lowered by the kernel's roundoff, and the sum is raised by twice that share of its
 * terms.
 */
public final class PricedBound {
    /**
     * A link's prices are those of its edge's worst end, so its own width takes this share of the blame for its error.
     */
    private static final double OWN_SHARE = 0.3;

    private static final double LOAD_ACCURACY = 1e-3;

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
    private final Loads loads;
    private final @Nullable InterferenceRanges ranges;
    private final @Nullable Multipliers multipliers;
    private double magnitude;

    final OwnRate[] own;

    /** The maximizer of the last bound. */
    final double[] peak;

    /** Creates the bound. Without prices for harm it is the first-order bound. */
    public PricedBound(SinrKernel kernel, Additive objective, boolean priced) {
        this(kernel, objective, priced, Loads.none(kernel, objective), null);
    }

    /** Creates the bound for boxes that also have an edge for each load. */
    PricedBound(
            SinrKernel kernel, Additive objective, boolean priced, Loads loads, @Nullable InterferenceRanges ranges) {
        this.loads = loads;
        this.ranges = ranges;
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
        multipliers = loads.count == 0 ? null : new Multipliers(loads, objective, own, peak, LOAD_ACCURACY);
    }

    /** Returns the bound on the surplus over a box. */
    public double surplus(double[] low, double[] high, double threshold) {
        for (int k = 0; k < links; k++) {
            weights[k] = priced ? objective.weight(k, low[k]) : 0;
            highWeights[k] = priced ? objective.weight(k, high[k]) : 0;
        }
        double gain = enclose(low, high);
        for (int j = 0; j < links; j++) {
            prices[j] = (prices[j] + objective.price(j, threshold)) * (1 - 2 * roundoff);
        }
        double paid = 0;
        magnitude = 0;
        if (multipliers != null) {
            multipliers.solve(low, high, prices);
            for (int j = 0; j < links; j++) {
                prices[j] += multipliers.surcharge(j, 2 * roundoff);
            }
            for (int m = 0; m < loads.count; m++) {
                double credit = multipliers.values[m] * multipliers.target(m);
                paid -= credit;
                magnitude += Math.abs(credit);
            }
        }
        for (int j = 0; j < links; j++) {
            peak[j] = low[j] == high[j] ? low[j] : objective.peak(j, own[j], prices[j], low[j], high[j]);
            peakRates[j] = own[j].rate(peak[j]);
            if (peak[j] > 0) {
                gain += objective.weight(j, peak[j]) * peakRates[j]
                        + objective.missed(j, own[j], prices[j], low[j], peak[j], peakRates[j]);
                paid += prices[j] * (peak[j] - low[j]);
                magnitude += Math.abs(prices[j]) * (peak[j] - low[j]);
            }
        }
        double loss = objective.loss(low, threshold);
        magnitude += gain + Math.abs(loss);
        return gain - paid - loss + 2 * roundoff * magnitude;
    }

    /** Sets the own rates and the prices of harm, and returns the constant that goes with them. */
    private double enclose(double[] low, double[] high) {
        loads.measure(low, high);
        if (ranges != null && kernel instanceof ScalarKernel scalar) {
            ranges.compute(low, high, low);
            return scalar.encloseWithin(ranges.least, ranges.most, low, high, weights, highWeights, own, prices);
        }
        kernel.enclose(low, high, weights, highWeights, own, prices);
        return 0;
    }

    /** Returns the last bound's multipliers as a certificate has them: first a zero for the total power. */
    double[] multipliers() {
        double[] all = new double[multipliers == null ? 0 : 1 + loads.count];
        Arrays.setAll(all, m -> m == 0 || multipliers == null ? 0 : multipliers.values[m - 1]);
        return all;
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
            node[low.length + j] = to > peak[j] ? to : peak[j];
            if (to - from < kept * (high[j] - low[j])) {
                kept = (to - from) / (high[j] - low[j]);
            }
        }
        for (int m = 0; multipliers != null && m < loads.count; m++) {
            int edge = links + m;
            double price = multipliers.values[m];
            double reach = surplus * (1 + roundoff) / Math.abs(price);
            node[edge] = price > 0 ? Math.max(low[edge], Math.nextDown(high[edge] - reach)) : low[edge];
            node[low.length + edge] = price < 0 ? Math.min(high[edge], Math.nextUp(low[edge] + reach)) : high[edge];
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
        double size = Math.abs(prices[j]);
        double deficit = atPeak - atEnd - prices[j] * (peak[j] - end) - surplus - roundoff * (atEnd + size * end);
        if (!(deficit > 0)) {
            return 0;
        }
        double slope = objective.slopeFrom(j, own[j], end, rate, peak[j]);
        return deficit / (Math.abs(slope - prices[j]) + 2 * roundoff * (Math.abs(slope) + size));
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
        for (int m = 0; multipliers != null && m < loads.count; m++) {
            // A load that the maximizer misses is an error too, and its widest parts take the blame.
            double missed = Math.abs(multipliers.values[m] * (multipliers.added(m) - multipliers.target(m)));
            for (int j : loads.members[m]) {
                blame[j] += high[j] > low[j] ? missed * (loads.rows[m][j] * (high[j] - low[j]) / loads.span[m]) : 0;
            }
        }
    }
}
