package org.eeopt.monotonic.internal.certified.stations;

import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.numerics.internal.Numerics;

/**
 * Seeks the multipliers that make a {@link StationBound} least, and the powers that they lead to. Nothing that is
 * proved depends on its convergence.
 */
final class Pricing {
    /** No step changes a station's price by more than this factor. */
    private static final double STRIDE = 8;

    private final Stations stations;
    private final StationBox box;
    private final StationBound bound;
    private final int links;
    private final double[][] ends;
    private final double[] give;

    /** The links' last choices, mixed between the two ends of each station's interval. */
    final double[] x;

    /** Each station's share of its upper end in that mix. */
    final double[] mix;

    Pricing(Stations stations, StationBox box, StationBound bound) {
        this.stations = stations;
        this.box = box;
        this.bound = bound;
        links = box.low.length;
        ends = new double[2][links];
        give = new double[links];
        x = new double[links];
        mix = new double[stations.count];
    }

    /** Returns the interference that the mix stands for at a station. */
    double level(int b) {
        return box.least[b] + mix[b] * (box.most[b] - box.least[b]);
    }

    /** Mixes the last bound's choices so that each station's interference is what they cause, as far as it can be. */
    void mix() {
        for (int k = 0; k < links; k++) {
            ends[0][k] = bound.power(k, 0);
            ends[1][k] = bound.power(k, 1);
            x[k] = (ends[0][k] + ends[1][k]) / 2;
        }
        for (int b = 0; b < stations.count; b++) {
            double[] gains = stations.shared[b];
            double quiet = 0;
            double drop = 0;
            for (int k = 0; k < links; k++) {
                quiet += gains[k] * (stations.station[k] == b ? ends[0][k] : x[k]);
                drop += stations.station[k] == b ? gains[k] * (ends[0][k] - ends[1][k]) : 0;
            }
            double span = box.most[b] - box.least[b] + Math.max(0, drop);
            mix[b] = span > 0 ? Numerics.clamp((quiet - box.least[b]) / span, 0, 1) : 0;
            for (int k = 0; k < links; k++) {
                x[k] = stations.station[k] == b
                        ? Numerics.clamp(ends[0][k] + mix[b] * (ends[1][k] - ends[0][k]), box.low[k], box.high[k])
                        : x[k];
            }
        }
    }

    /** Moves the multipliers. Each rest gets the slope of its chord at the mixed power. */
    void step() {
        for (int k = 0; k < links; k++) {
            double level = level(stations.station[k]);
            double width = bound.rests[1][k] - bound.rests[0][k];
            OwnRate own = bound.ownRate(k, level, bound.rests[0][k]);
            boolean free = x[k] > box.low[k] && x[k] < box.high[k];
            give[k] = free ? 1 / (bound.weights[k] * own.bend(x[k])) : 0;
            double slope = 0;
            if (x[k] > 0 && width > 0) {
                double rate = own.rate(x[k]);
                slope = bound.weights[k]
                        * (rate - bound.ownRate(k, level, bound.rests[1][k]).rate(x[k]))
                        / width;
            }
            box.restPrices[k] = slope > 0 ? slope : 0;
        }
        for (int b = 0; b < stations.count; b++) {
            double price = price(b);
            box.stationPrices[b] = price >= 0 && price < Double.MAX_VALUE ? price : 0;
        }
    }

    /**
     * Returns the price at which a station's two ends earn the same, by a Newton step, unless its load would then leave
     * the interval. Then it is the price that brings the load to the nearer end.
     */
    private double price(int b) {
        double[] gains = stations.shared[b];
        double now = box.stationPrices[b];
        double load = 0;
        double response = 0;
        double drop = 0;
        for (int k = 0; k < links; k++) {
            load += gains[k] * x[k];
            response += gains[k] * gains[k] * give[k];
            drop += stations.station[k] == b ? gains[k] * (ends[0][k] - ends[1][k]) : 0;
        }
        double span = box.most[b] - box.least[b] + Math.max(0, drop);
        double even = span > 0 ? now + (bound.terms[0][b] - bound.terms[1][b]) / span : now;
        if (now == 0) {
            return even;
        }
        double power = load > 0 ? 1 / Math.max(1, now * response / load) : 1;
        double lowest = load > 0 ? now * Math.pow(load / box.most[b], power) : 0;
        double highest = box.least[b] > 0 ? now * Math.pow(load / box.least[b], power) : Double.POSITIVE_INFINITY;
        return Numerics.clamp(Numerics.clamp(even, lowest, highest), now / STRIDE, now * STRIDE);
    }
}
