package org.eeopt.monotonic.internal.certified.discrete;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.search.Incumbent;

/** Tries to finish a box by a short depth-first search with {@link Ranges} alone. */
final class Enumeration {
    private final Lattice lattice;
    private final Ranges ranges;
    private final Climb points;
    private final Incumbent incumbent;
    private final Budget budget;
    private final double[] knees;
    private int left;

    Enumeration(
            ScaledProblem problem,
            ScaledConstraints limits,
            Lattice lattice,
            Climb points,
            Incumbent incumbent,
            Budget budget) {
        this.lattice = lattice;
        this.ranges = new Ranges(problem, limits, lattice);
        this.points = points;
        this.incumbent = incumbent;
        this.budget = budget;
        knees = new double[problem.links()];
        double[] full = new double[knees.length];
        Arrays.fill(full, 1);
        RateCuts network = problem.rateCuts();
        network.enclose(new double[knees.length], full);
        Arrays.setAll(knees, k -> Math.min(1, network.knee(k)));
    }

    /** Returns whether this many boxes settle every point between two corners, which it leaves as they were. */
    boolean settles(int[] from, int[] to, int boxes) {
        left = boxes;
        return settles(from, to);
    }

    private boolean settles(int[] from, int[] to) {
        int link = widest(from, to);
        if (link < 0) {
            left--;
            points.settle(from);
            return true;
        }
        if (left-- <= 0 || budget.expired()) {
            return false;
        }
        if (ranges.exclude(from, to, incumbent.threshold())) {
            return true;
        }
        int foot = from[link];
        int top = to[link];
        int middle = (foot + top) / 2;
        to[link] = middle;
        boolean settled = settles(from, to);
        to[link] = top;
        from[link] = middle + 1;
        settled = settled && settles(from, to);
        from[link] = foot;
        return settled;
    }

    /** Returns the link whose edge is longest on the scale on which it moves the rates, or −1 for a single point. */
    int widest(int[] from, int[] to) {
        int chosen = -1;
        double widest = 0;
        for (int k = 0; k < knees.length; k++) {
            double low = lattice.level(k, from[k]);
            double width = (lattice.level(k, to[k]) - low) / (low + knees[k]);
            if (from[k] < to[k] && (chosen < 0 || width > widest)) {
                chosen = k;
                widest = width;
            }
        }
        return chosen;
    }
}
