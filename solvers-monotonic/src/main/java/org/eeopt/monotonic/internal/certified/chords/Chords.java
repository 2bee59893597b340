package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;
import org.eeopt.numerics.internal.Numerics;

/**
 * The chord of each link's weighted rate over its interval of log-SINRs. The rate w log(1 + eˢ) is convex in s, so the
 * chord lies above it. A quiet link has a level line, at its highest rate. A limit's row has the interval [0, ∞), and
 * no rate.
 */
final class Chords {
    /** In an interval narrower than this, rounding would spoil the slope. */
    private static final double NARROW = 1e-6;

    final double[] from;
    final double[] to;
    final double[] slopes;
    final double[] lowRates;
    final double[] highRates;
    /** The most by which each chord exceeds its rate. */
    final double[] errors;

    private final SinrModel model;

    Chords(SinrModel model) {
        this.model = model;
        from = new double[model.rows];
        to = new double[model.rows];
        slopes = new double[model.rows];
        lowRates = new double[model.links];
        highRates = new double[model.links];
        errors = new double[model.links];
        Arrays.fill(to, Double.POSITIVE_INFINITY);
    }

    void fit(SinrBox box) {
        for (int k = 0; k < model.links; k++) {
            double low = box.low[k];
            from[k] = Math.log(low);
            to[k] = Math.log(box.high[k]);
            lowRates[k] = model.rate(k, low);
            highRates[k] = model.rate(k, box.high[k]);
            double width = to[k] - from[k];
            slopes[k] = width > NARROW ? (highRates[k] - lowRates[k]) / width : model.weights[k] * low / (1 + low);
            errors[k] = low == 0 ? highRates[k] : Math.max(0, error(k, deepest(k, slopes[k])));
        }
    }

    boolean isQuiet(int row) {
        return from[row] == Double.NEGATIVE_INFINITY;
    }

    /** Returns the height at s of the lowest line with this slope that lies above a link's rate on its interval. */
    double line(int link, double slope, double s) {
        return Math.max(lowRates[link] + slope * (s - from[link]), highRates[link] + slope * (s - to[link]));
    }

    /** Returns by how much the chord exceeds the rate at s. */
    double error(int link, double s) {
        return lowRates[link] + slopes[link] * (s - from[link]) - model.rate(link, Math.exp(s));
    }

    /** Returns the point of a link's interval at which its rate is furthest below a line with this slope. */
    double deepest(int link, double slope) {
        double rest = model.weights[link] - slope;
        return rest > 0 ? Numerics.clamp(Math.log(slope / rest), from[link], to[link]) : to[link];
    }
}
