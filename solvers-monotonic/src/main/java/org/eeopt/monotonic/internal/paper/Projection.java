package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Projects a vertex z onto the boundary of S, along the line to an origin that is shifted below the box. From the box's
 * own corner, that line would run almost within a face whenever z is near it, and the cuts would stall there. Below the
 * box, a coordinate counts as the box's lower one.
 */
final class Projection {
    /** How far the origin lies below the box, as a share of each edge. */
    private static final double SHIFT = 1;

    /** Bisection steps once the distance is known within a factor of two. They affect the work, and never a bound. */
    private static final int STEPS = 7;

    private final CanonicalSearch search;
    private final Box box;
    private final double[] probe;
    /** The last projection's distance, as a share of the way to the origin. The next one is usually similar. */
    private double guess = 0.25;

    Projection(CanonicalSearch search, Box box) {
        this.search = search;
        this.box = box;
        this.probe = new double[box.lower.length];
    }

    /**
     * Offers the projection to the search, and returns a point y below z, just outside S, so that no point of the box
     * at or above y is in S. A coordinate at the box's lower end is −∞. Returns null if z is in S, to rounding, or if
     * the time is up.
     */
    double @Nullable [] cutBelow(double[] z) {
        double outside = 0;
        double inside = guess;
        while (inside < 1 && !inNormalSet(z, inside) && !search.budget().expired()) {
            outside = inside;
            inside = Math.min(1, 2 * inside);
        }
        int steps = 0;
        while (steps < STEPS && inside > Double.MIN_NORMAL && !search.budget().expired()) {
            double middle = (outside + inside) / 2;
            if (inNormalSet(z, middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
            steps += outside > 0 ? 1 : 0;
        }
        search.offer(point(z, inside).clone());
        double[] y = point(z, outside).clone();
        Arrays.setAll(y, i -> y[i] > box.lower[i] ? y[i] : Double.NEGATIVE_INFINITY);
        for (int i = 0; i < y.length; i++) {
            if (outside == 0 || y[i] >= z[i]) {
                return null;
            }
        }
        guess = inside;
        return y;
    }

    private boolean inNormalSet(double[] z, double share) {
        return search.problem().inNormalSet(point(z, share));
    }

    private double[] point(double[] z, double share) {
        for (int i = 0; i < z.length; i++) {
            double reach = share * (z[i] - box.lower[i]) + share * SHIFT * (box.upper[i] - box.lower[i]);
            probe[i] = Math.max(box.lower[i], z[i] - reach);
        }
        return probe;
    }
}
