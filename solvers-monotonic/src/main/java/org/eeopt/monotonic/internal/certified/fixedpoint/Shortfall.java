package org.eeopt.monotonic.internal.certified.fixedpoint;

import org.eeopt.monotonic.internal.model.ScaledProblem;

/**
 * How far each link is from its {@link Demand}, in a measure that suits the network. Near the last point given to
 * {@link #linearize}, link k's shortfall falls by {@code slopes[k]} with its own power, and rises by
 * {@code jacobian[k]} with all powers.
 */
abstract class Shortfall {
    /** Whether a link has a demand, and fails it. */
    final boolean[] active;

    final double[] slopes;
    final double[][] jacobian;

    private final double[] lowest;

    Shortfall(ScaledProblem problem) {
        int links = problem.links();
        lowest = problem.lowest();
        active = new boolean[links];
        slopes = new double[links];
        jacobian = new double[links][links];
    }

    /** Returns whether a link is still at a positive minimum power, where it is not known to fail. */
    final boolean mayRest(int link, double x) {
        return x > 0 && x == lowest[link];
    }

    /** Starts at x, where every link that has moved fails. Returns false if one fails at every power from x up. */
    abstract boolean linearize(Demand demand, double[] x);

    /** Returns whether a link lacks at most about this share of what it needs at the start. */
    abstract boolean within(int link, double accuracy);

    /** Returns a link's shortfall at the start, less what rounding might account for. */
    abstract double atStart(int link);

    /** Prepares {@link #failsThroughout} and {@link #atEnd} for the segment from the start to a higher point. */
    abstract void aim(double[] end);

    /** Returns whether a link is proved to fail on the whole segment, on which its power rises from one to another. */
    abstract boolean failsThroughout(int link, double from, double to);

    /** Returns about how much shortfall the link's own rise has to make up at the segment's end. */
    abstract double atEnd(int link, double from, double to);
}
