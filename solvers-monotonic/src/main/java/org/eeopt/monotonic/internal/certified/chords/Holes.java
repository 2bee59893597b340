package org.eeopt.monotonic.internal.certified.chords;

import org.eeopt.numerics.internal.Numerics;

/**
 * Cuts a box's intervals by a {@link PlaneBound}. If the bound on the surplus is U, no point has a surplus at which
 * some link's rate is U or more below the line that the bound credits it with. That difference is concave in the
 * log-SINR, so such values form one <em>hole</em> in the link's interval. A quiet link's line is level.
 *
 * <p>The box may have shrunk since the chords were fitted, since what holds on it then holds now.
 */
final class Holes {
    private static final int ROOT_STEPS = 2;
    /** A lower end below this share of 1, or of the upper end, would give a chord that is hardly better than none. */
    private static final double WORTH_A_CHORD = 0.02;

    private final SinrModel model;
    private final SinrBox box;
    private final Chords chords;
    private final double[] slopes;
    private double depth;
    private double holeFrom;
    private double holeTo;

    Holes(SinrModel model, SinrBox box, Chords chords, ChordProgram program) {
        this.model = model;
        this.box = box;
        this.chords = chords;
        slopes = program.multipliers;
    }

    /** Takes up the bound at the program's present point. Its margin, taken once more, covers the rounding here. */
    void follow(double surplus, double margin) {
        depth = surplus + margin;
    }

    /** Cuts off the holes that reach an end, and returns the least share kept of any interval. */
    double cutEnds() {
        double kept = 1;
        for (int k = 0; k < model.links; k++) {
            double width = chords.to[k] - chords.from[k];
            if (chords.isQuiet(k)) {
                kept = wake(k) ? 0 : kept;
            } else if (Math.abs(chords.highRates[k] - chords.lowRates[k] - slopes[k] * width) >= depth && find(k)) {
                kept = Math.min(kept, 1 - (holeTo - holeFrom) / width);
                if (holeFrom == chords.from[k]) {
                    box.low[k] = above(k);
                } else if (holeTo == chords.to[k]) {
                    box.high[k] = below(k);
                }
            }
        }
        return kept;
    }

    private boolean wake(int k) {
        double least = Math.expm1((chords.highRates[k] - depth) / model.weights[k]) * (1 - model.roundoff);
        boolean wakes =
                least > WORTH_A_CHORD * Math.min(1, box.high[k]) && least > Math.max(box.low[k], SinrBox.FAINTEST);
        box.low[k] = wakes ? Math.min(least, box.high[k]) : box.low[k];
        return wakes;
    }

    /** Looks for the hole of a link that is not quiet, and returns whether there is one. */
    boolean find(int k) {
        double from = chords.from[k];
        double to = chords.to[k];
        // The rate's own slope in s is below w min(1, SINR), and s is rounded.
        double blur = model.weights[k] * Math.min(1, Math.exp(to)) * (1 + Math.abs(from) + Math.abs(to));
        double level = chords.line(k, slopes[k], 0) - depth - model.roundoff * blur;
        boolean takesFrom = chords.lowRates[k] - slopes[k] * from <= level;
        boolean takesTo = chords.highRates[k] - slopes[k] * to <= level;
        double inner = takesFrom ? from : takesTo ? to : chords.deepest(k, slopes[k]);
        double atInner = excess(k, inner, level);
        if (!(atInner <= 0) || (takesFrom && takesTo)) {
            return false;
        }
        holeFrom = takesFrom ? from : edge(k, level, inner, atInner, from);
        holeTo = takesTo ? to : edge(k, level, inner, atInner, to);
        return true;
    }

    /** Returns the SINR at which the last hole starts. */
    double below(int k) {
        return Numerics.clamp(Math.exp(holeFrom), box.low[k], box.high[k]);
    }

    /** Returns the SINR at which it ends. */
    double above(int k) {
        return Numerics.clamp(Math.exp(holeTo), box.low[k], box.high[k]);
    }

    /** Returns a convex function of s that is not positive in the hole. */
    private double excess(int k, double s, double level) {
        return model.rate(k, Math.exp(s)) - slopes[k] * s - level;
    }

    /**
     * Approaches the hole's edge from inside. Newton's steps move the outer point in, and a secant's zero stays inside.
     */
    private double edge(int k, double level, double inside, double atInside, double outside) {
        double inner = inside;
        double atInner = atInside;
        double outer = outside;
        for (int step = 0; ; step++) {
            double atOuter = excess(k, outer, level);
            if (!(atOuter > 0)) {
                return atOuter <= 0 ? outer : inner;
            }
            inner += (outer - inner) * (atInner / (atInner - atOuter));
            if (step == ROOT_STEPS) {
                return inner;
            }
            double newton = outer - atOuter / (model.weights[k] / (1 + Math.exp(-outer)) - slopes[k]);
            outer = (newton - inner) * (outer - newton) > 0 ? newton : outer;
            atInner = Math.min(0, excess(k, inner, level));
        }
    }
}
