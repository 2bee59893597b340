package org.eeopt.monotonic.internal.priced;

import java.util.Arrays;
import org.eeopt.monotonic.internal.rates.Numerics;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.tree.Incumbent;
import org.eeopt.monotonic.internal.tree.Relaxation;

/**
 * The priced bound on a box [l, u] of powers. A node holds l and then u.
 *
 * <p><b>Bound.</b> With the kernel's enclosure of each rate, the surplus of {@link Tradeoff} is at most a constant plus
 * Σ_j g_j(x_j), where g_j(x) = w_j own_j(x) − c_j (x − l_j), and c_j is the price of power plus that of the harm done.
 * Each g_j is concave in one variable, so it is maximized alone. The error is of second order in the box's width.
 *
 * <p><b>Shrinking.</b> If the bound on the surplus is U, no point with g_j(x_j) ≤ max g_j − U has a surplus. A tangent
 * at either end lies above g_j, so it tells how far that end may move in.
 *
 * <p><b>Branching.</b> The variable that causes most of the bound's error at its maximizer is split, at the geometric
 * mean of its ends shifted by the knee of its own rate.
 *
 * <p><b>Rounding.</b> Gains are raised and costs lowered by the kernel's roundoff, and the sum is raised by that share
 * of its terms.
 */
public final class PricedRelaxation implements Relaxation {
    private static final int ROUNDS = 4;
    private static final double WORTH_ANOTHER_ROUND = 0.7;

    private final SinrKernel kernel;
    private final Tradeoff objective;
    private final Incumbent incumbent;
    private final BestResponse heuristic;
    private final int links;
    private final double roundoff;
    private final double[] weights;
    private final OwnRate[] own;
    private final double[] low;
    private final double[] high;
    private final double[] prices;
    private final double[] peak;
    private final double[] peakRates;
    private final double[] rates;
    private final double[] blame;
    private double magnitude;

    /** Creates the relaxation. */
    public PricedRelaxation(SinrKernel kernel, Tradeoff objective, Incumbent incumbent) {
        this.kernel = kernel;
        this.objective = objective;
        this.incumbent = incumbent;
        this.heuristic = new BestResponse(kernel, objective, incumbent);
        links = kernel.links();
        roundoff = kernel.roundoff();
        weights = new double[links];
        own = new OwnRate[links];
        for (int k = 0; k < links; k++) {
            weights[k] = objective.weights[k] * (1 + roundoff);
            own[k] = new OwnRate();
        }
        low = new double[links];
        high = new double[links];
        prices = new double[links];
        peak = new double[links];
        peakRates = new double[links];
        rates = new double[links];
        blame = new double[links];
    }

    /** Returns the whole box, less the links that can only do harm, after seeding the incumbent from its corners. */
    @Override
    public double[] root() {
        double[] node = new double[2 * links];
        for (int k = 0; k < links; k++) {
            node[links + k] = kernel.alive(k) && weights[k] > 0 ? 1 : 0;
        }
        heuristic.climb(Arrays.copyOfRange(node, 0, links));
        heuristic.climb(Arrays.copyOfRange(node, links, 2 * links));
        return node;
    }

    @Override
    public double examine(double[] node) {
        System.arraycopy(node, 0, low, 0, links);
        System.arraycopy(node, links, high, 0, links);
        double threshold = incumbent.threshold();
        for (int round = 1; ; round++) {
            double leastCost = objective.cost(low);
            double surplus = surplus(threshold, leastCost);
            if (surplus <= 0) {
                return CLOSED;
            }
            boolean again = shrink(surplus, node) && round < ROUNDS;
            if (again) {
                System.arraycopy(node, 0, low, 0, links);
                System.arraycopy(node, links, high, 0, links);
                continue;
            }
            double bound = objective.bound(threshold, surplus * (1 + roundoff), leastCost);
            kernel.blame(peak, low, objective.weights, peakRates, rates, blame);
            if (objective.value(peak, rates) > incumbent.value()) {
                heuristic.climb(peak);
            }
            if (surplus <= 4 * roundoff * magnitude) {
                incumbent.concede(bound);
                return CLOSED;
            }
            return bound;
        }
    }

    /** Returns the bound on the surplus over the box, and leaves its maximizer in {@code peak}. */
    private double surplus(double threshold, double leastCost) {
        kernel.enclose(low, high, own);
        kernel.prices(objective.weights, prices);
        double price = objective.price(threshold);
        double gain = 0;
        double loss = price * leastCost;
        for (int j = 0; j < links; j++) {
            prices[j] = (prices[j] + price * objective.costs[j]) * (1 - roundoff);
            peak[j] = low[j] == high[j] ? low[j] : own[j].maximizer(weights[j], prices[j], low[j], high[j]);
            peakRates[j] = own[j].rate(peak[j]);
            gain += weights[j] * peakRates[j];
            loss += prices[j] * (peak[j] - low[j]);
        }
        double offset = objective.offset(threshold);
        magnitude = gain + loss + Math.abs(offset);
        return gain - loss - offset + roundoff * magnitude;
    }

    /** Writes the shrunk box to the node, and returns whether some edge lost enough to be worth bounding again. */
    private boolean shrink(double surplus, double[] node) {
        boolean much = false;
        for (int j = 0; j < links; j++) {
            double from = low[j] < peak[j] ? low[j] + cut(j, low[j], surplus) : low[j];
            double to = high[j] > peak[j] ? high[j] - cut(j, high[j], surplus) : high[j];
            node[j] = from < peak[j] ? from : peak[j];
            node[links + j] = to > peak[j] ? to : peak[j];
            much |= to - from < WORTH_ANOTHER_ROUND * (high[j] - low[j]);
        }
        return much;
    }

    /** Returns how far an end of edge j may move towards the maximizer. */
    private double cut(int j, double end, double surplus) {
        double gain = weights[j] * own[j].slope(end);
        double steepness = Math.abs(gain - prices[j]) + roundoff * (gain + prices[j]);
        if (!(steepness * Math.abs(end - peak[j]) > surplus)) {
            return 0;
        }
        double rate = own[j].rate(end);
        double drop = weights[j] * (peakRates[j] - rate) - prices[j] * (peak[j] - end);
        double deficit = drop - surplus - roundoff * (weights[j] * rate + prices[j] * end);
        return deficit > 0 ? deficit / steepness : 0;
    }

    @Override
    public boolean split(double[] first, double[] second) {
        int chosen = -1;
        double at = 0;
        for (int j = 0; j < links; j++) {
            if (chosen < 0 || blame[j] > blame[chosen]) {
                double middle = Numerics.middle(first[j], first[links + j], own[j].knee());
                if (middle > first[j] && middle < first[links + j]) {
                    chosen = j;
                    at = middle;
                }
            }
        }
        if (chosen < 0) {
            return false;
        }
        Relaxation.cut(first, second, chosen, links, at, peak[chosen]);
        return true;
    }
}
