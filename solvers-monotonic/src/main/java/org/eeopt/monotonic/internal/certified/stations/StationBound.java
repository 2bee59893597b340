package org.eeopt.monotonic.internal.certified.stations;

import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.numerics.internal.Dense;

/**
 * A Lagrangian bound on the surplus over a {@link StationBox}.
 *
 * <p>Let each station's I_b and each receiver's rest ρ_k be variables of their own, within their intervals, and add ν_b
 * (I_b − g_b·x) and η_k (ρ_k − r_k·x), which are zero at every true point. Link k then pays the price p_k = its cost +
 * Σ ν_b g_bk + Σ η_j r_jk, and chooses its power alone. What it can earn is a maximum of functions that are convex in
 * its interference, so it is convex in I_b and ρ_k, and their best values are ends of their intervals:
 *
 * <pre>Σ_b max_I { ν_b I + Σ_{k in b} max_ρ [η_k ρ + max_x (w_k R_k(x; I, ρ) − p_k x)] }.</pre>
 *
 * <p>That holds for any multipliers that are not negative. Its error is of second order in the intervals, however wide
 * the box of powers is, so only a few variables need branching.
 *
 * <p><b>Shrinking.</b> If the bound is U, a choice that earns U less than the best has no surplus. A station's term
 * lies under its chord in I, and a link's under its tangent at either end of its edge.
 *
 * <p><b>Rounding.</b> Prices are lowered by twice the kernel's roundoff, and each term is raised by that share of its
 * parts.
 */
final class StationBound {
    private final ScalarKernel kernel;
    private final Stations stations;
    private final StationBox box;
    private final double roundoff;
    private final int links;
    private final OwnRate own = new OwnRate();

    final double[] weights;
    final double[] prices;

    /** The ends of each receiver's rest. */
    final double[][] rests;

    /** Each station's term at either end of its interval. */
    final double[][] terms;

    /** Each link's best power, and what it earns with η ρ, at either end of its station's interval and of its rest. */
    private final double[][][] powers;

    private final double[][][] earned;

    StationBound(ScaledProblem problem, Stations stations, StationBox box) {
        kernel = (ScalarKernel) problem.kernel();
        this.stations = stations;
        this.box = box;
        roundoff = 2 * kernel.roundoff();
        links = kernel.links();
        weights = IntStream.range(0, links).mapToDouble(problem::weight).toArray();
        prices = new double[links];
        rests = new double[2][links];
        terms = new double[2][stations.count];
        powers = new double[2][2][links];
        earned = new double[2][2][links];
    }

    /** Finds the ends of the rests, after the box has changed. */
    void enclose() {
        for (int k = 0; k < links; k++) {
            rests[0][k] = stations.rest(k, box.low) * (1 - roundoff);
            rests[1][k] = stations.rest(k, box.high) * (1 + roundoff);
        }
    }

    /** Returns the bound on Σ w_k R_k − costs·x, under the box's multipliers. */
    double evaluate(double[] costs) {
        System.arraycopy(costs, 0, prices, 0, links);
        for (int b = 0; b < stations.count; b++) {
            Dense.add(prices, box.stationPrices[b], stations.shared[b]);
            terms[0][b] = box.stationPrices[b] * box.least[b] * (1 + roundoff);
            terms[1][b] = box.stationPrices[b] * box.most[b] * (1 + roundoff);
        }
        for (int k = 0; k < links; k++) {
            for (int n = 0; n < stations.sources[k].length; n++) {
                prices[stations.sources[k][n]] += box.restPrices[k] * stations.rest[k][n];
            }
        }
        Dense.scale(prices, 1 - roundoff);
        for (int k = 0; k < links; k++) {
            for (int end = 0; end < 2; end++) {
                choose(k, end, 0);
                // Without a price on the rest, more of it only harms.
                if (box.restPrices[k] > 0) {
                    choose(k, end, 1);
                } else {
                    earned[end][1][k] = Double.NEGATIVE_INFINITY;
                }
                terms[end][stations.station[k]] += earned(k, end);
            }
        }
        double sum = 0;
        for (int b = 0; b < stations.count; b++) {
            sum += Math.max(terms[0][b], terms[1][b]);
        }
        return sum;
    }

    private void choose(int k, int end, int restEnd) {
        double x = ownRate(k, end(k, end), rests[restEnd][k]).maximizer(weights[k], prices[k], box.low[k], box.high[k]);
        powers[end][restEnd][k] = x;
        earned[end][restEnd][k] = net(k, x, restEnd);
    }

    private double net(int k, double x, int restEnd) {
        return (weights[k] * own.rate(x) + box.restPrices[k] * rests[restEnd][k]) * (1 + roundoff)
                - prices[k] * x * (1 - roundoff);
    }

    private double end(int k, int end) {
        return (end == 0 ? box.least : box.most)[stations.station[k]];
    }

    /** Returns a link's rate as a function of its power, under this shared interference and this rest. */
    OwnRate ownRate(int k, double shared, double rest) {
        double inverse = 1 / (1 + stations.scale[k] * shared + rest);
        own.set(kernel.signal(k) * inverse, stations.self[k] * inverse);
        return own;
    }

    /** Returns what a link earned at an end of its station's interval. */
    double earned(int k, int end) {
        return earned[end][earned[end][1][k] > earned[end][0][k] ? 1 : 0][k];
    }

    /** Returns the power with which it earned that. */
    double power(int k, int end) {
        return powers[end][earned[end][1][k] > earned[end][0][k] ? 1 : 0][k];
    }

    /** Cuts off what cannot make up the last bound's surplus, and returns the least share kept of any interval. */
    double shrink(double surplus) {
        double kept = 1;
        for (int k = 0; k < links; k++) {
            if (box.high[k] > box.low[k]) {
                kept = Math.min(kept, shrinkEdge(k, surplus));
            }
        }
        for (int b = 0; b < stations.count; b++) {
            double lead = terms[1][b] - terms[0][b];
            double share = surplus / (Math.abs(lead) - roundoff * (Math.abs(terms[0][b]) + Math.abs(terms[1][b])));
            if (share > 0 && share < 1) {
                double width = share * (box.most[b] - box.least[b]) * (1 + roundoff);
                if (lead > 0) {
                    box.least[b] = Math.max(box.least[b], Math.nextDown(box.most[b] - width));
                } else {
                    box.most[b] = Math.min(box.most[b], Math.nextUp(box.least[b] + width));
                }
                kept = Math.min(kept, share);
            }
        }
        return kept;
    }

    /**
     * Keeps the powers that have a surplus at some ends of I and ρ. At a fixed power, the best values are still ends.
     */
    private double shrinkEdge(int k, double surplus) {
        int b = stations.station[k];
        double best = Math.max(terms[0][b], terms[1][b]);
        double from = box.high[k];
        double to = box.low[k];
        for (int end = 0; end < 2; end++) {
            for (int restEnd = 0; restEnd < 2; restEnd++) {
                double needed = earned(k, end) - (surplus - (best - terms[end][b]));
                if (earned[end][restEnd][k] >= needed) {
                    double peak = powers[end][restEnd][k];
                    ownRate(k, end(k, end), rests[restEnd][k]);
                    from = from > box.low[k] ? Math.min(from, approach(k, box.low[k], peak, needed, restEnd)) : from;
                    to = to < box.high[k] ? Math.max(to, approach(k, box.high[k], peak, needed, restEnd)) : to;
                }
            }
        }
        if (!(from <= to)) {
            return 1;
        }
        double kept = (to - from) / (box.high[k] - box.low[k]);
        box.low[k] = from;
        box.high[k] = to;
        return kept;
    }

    /** Moves from an end towards the peak, past powers that earn less than is needed. */
    private double approach(int k, double end, double peak, double needed, int restEnd) {
        double x = end;
        for (int step = 0; step < 2 && x != peak; step++) {
            double deficit = needed - net(k, x, restEnd);
            if (!(deficit > 0)) {
                break;
            }
            double slope = weights[k] * own.slope(x);
            double move = deficit / (Math.abs(slope - prices[k]) + 4 * roundoff * (slope + prices[k]));
            x = x < peak ? Math.min(peak, Math.nextDown(x + move)) : Math.max(peak, Math.nextUp(x - move));
        }
        return end < peak ? Math.max(end, x) : Math.min(end, x);
    }
}
