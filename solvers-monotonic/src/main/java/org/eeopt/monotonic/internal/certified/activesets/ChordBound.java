package org.eeopt.monotonic.internal.certified.activesets;

import org.eeopt.numerics.internal.Numerics;

/**
 * Bounds what the active links of an {@link ActiveBox} earn while the open ones are silent, or do anything else.
 *
 * <p>Let s = log SINR. For any slope t ≥ 0, a link's inflated rate is at most t s plus the most that their difference
 * reaches on its interval. The true rate is convex in s, and so is h below the knee, while h is concave above it. So
 * that most is at an end, or at the {@link InflatedRates#crest crest}. Σ t s only rises when the open links'
 * interference is left out, and is then concave in log x. So it lies under its tangent plane at any point, and the
 * plane is maximized between the floor and full power. The powers themselves are never split, so the bound loses
 * nothing where a cluster of links can be scaled at no cost.
 *
 * <p>Sweeps look for the point and the slopes, and nothing that is proved depends on them. A slope is the chord's while
 * the SINR is in its interval, and beyond that falls in proportion as the SINR rises, which makes it a multiplier.
 *
 * <p>Each slope of the plane is widened, and the sum raised, by the kernel's roundoff on their terms.
 */
final class ChordBound {
    /** In an interval narrower than this, rounding would spoil the chord's slope. */
    private static final double NARROW = 1e-6;

    private final ActiveBox box;
    private final InflatedRates rates;
    private final double roundoff;
    private final double[] lowRates;
    private final double[] highRates;
    private final double[] widths;
    private final double[] chords;
    private final double[] slopes;
    private final double[] disturbances;
    /** Each slope over the disturbance at its receiver. */
    private final double[] pressures;
    /** By how much each s exceeds its lower end. */
    private final double[] heights;

    private double residual;
    private double margin;

    ChordBound(ActiveBox box, InflatedRates rates, double roundoff) {
        this.box = box;
        this.rates = rates;
        this.roundoff = roundoff;
        int size = rates.coupling.size();
        lowRates = new double[size];
        highRates = new double[size];
        widths = new double[size];
        chords = new double[size];
        slopes = new double[size];
        disturbances = new double[size];
        pressures = new double[size];
        heights = new double[size];
    }

    /** Fits the chords to a tightened box, and returns a first bound: the sum of the rates at the upper ends. */
    double fit() {
        double sum = 0;
        for (int a = 0; a < box.count; a++) {
            int k = box.links[a];
            lowRates[a] = rates.rate(k, box.low[a]);
            highRates[a] = rates.rate(k, box.high[a]);
            widths[a] = Math.log(box.high[a] / box.low[a]);
            chords[a] = widths[a] > NARROW
                    ? Math.max(0, highRates[a] - lowRates[a]) / widths[a]
                    : rates.slope(k, box.low[a]);
            slopes[a] = chords[a];
            sum += highRates[a];
        }
        measure();
        return sum * (1 + roundoff);
    }

    /** Lets each link respond to the others once, the newest first, and then scales the largest power to 1. */
    void sweep() {
        double[] x = box.x;
        double largest = 0;
        for (int a = box.count - 1; a >= 0; a--) {
            double disturbance = box.disturbance(a, x);
            double least = box.low[a] * disturbance;
            double most = box.high[a] * disturbance;
            double wish = chords[a] / box.dot(box.caused[a], pressures);
            double power = wish < least ? Math.sqrt(wish * least) : wish > most ? Math.sqrt(wish * most) : wish;
            x[a] = power < 1 ? Math.max(power, box.floor[a]) : 1;
            slopes[a] = chords[a] * Numerics.clamp(x[a], least, most) / x[a];
            pressures[a] = slopes[a] / disturbance;
            largest = Math.max(largest, x[a]);
        }
        for (int a = 0; a < box.count; a++) {
            x[a] /= largest;
        }
        measure();
    }

    private void measure() {
        for (int a = 0; a < box.count; a++) {
            disturbances[a] = box.disturbance(a, box.x);
            pressures[a] = slopes[a] / disturbances[a];
        }
    }

    /** Returns the bound from the present point and slopes. */
    double bound() {
        double sum = 0;
        double magnitude = 0;
        residual = 0;
        for (int a = 0; a < box.count; a++) {
            double x = box.x[a];
            heights[a] = Math.log(x / disturbances[a] / box.low[a]);
            sum += intercept(a) + slopes[a] * heights[a];
            double charge = x * box.dot(box.caused[a], pressures);
            double blur = roundoff * (slopes[a] + charge);
            double up = slopes[a] - charge + blur;
            double down = charge - slopes[a] + blur;
            residual += (up > 0 ? up * -Math.log(x) : 0) + (down > 0 ? down * Math.log(x / box.floor[a]) : 0);
            magnitude += highRates[a] + charge + slopes[a] * (1 + Math.abs(heights[a]) + widths[a]);
        }
        margin = roundoff * (magnitude + residual);
        return sum + residual + margin;
    }

    /** Returns the height at the lower end of the lowest line with the link's slope that lies above its rate. */
    private double intercept(int a) {
        double ends = Math.max(lowRates[a], highRates[a] - slopes[a] * widths[a]);
        double crest = Math.min(rates.crest(box.links[a], slopes[a]), box.high[a]);
        double bump = rates.bump(box.links[a], crest);
        return crest > box.low[a] && bump > ends
                ? Math.max(ends, bump - slopes[a] * Math.log(crest / box.low[a]))
                : ends;
    }

    /** Returns the part of the last bound that more sweeps could remove. */
    double residual() {
        return residual;
    }

    /** Returns the part of it that is there for rounding. */
    double margin() {
        return margin;
    }

    /** Returns an active link's SINR at the present point. */
    double sinr(int a) {
        return box.x[a] / disturbances[a];
    }

    /**
     * Returns what a split of a link's interval promises: its chord's error at the point, and half that in the middle.
     */
    double error(int a, double rate) {
        double here = heights[a] > 0 && heights[a] < widths[a] ? lowRates[a] + chords[a] * heights[a] - rate : 0;
        double middle =
                (lowRates[a] + highRates[a]) / 2 - rates.rate(box.links[a], Math.sqrt(box.low[a] * box.high[a]));
        return Math.abs(here) + Math.abs(middle) / 2;
    }

    /** Returns where to split it: between the present SINR and the one at which the rate's slope is the chord's. */
    double cut(int a) {
        double share = Math.min(0.999, chords[a] / rates.weight(box.links[a]));
        double place = (Math.log(share / (1 - share) / box.low[a]) + heights[a]) / 2 / widths[a];
        return box.low[a] * Math.exp(widths[a] * Numerics.clamp(place, 0.2, 0.8));
    }
}
