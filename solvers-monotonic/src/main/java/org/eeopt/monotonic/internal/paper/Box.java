package org.eeopt.monotonic.internal.paper;

import java.util.List;

/** A box [lower, upper], and a bound on the objective at its feasible points. Boxes share arrays, and change none. */
final class Box {
    final double[] lower;
    final double[] upper;
    final double bound;

    Box(double[] lower, double[] upper, double bound) {
        this.lower = lower;
        this.upper = upper;
        this.bound = bound;
    }

    /**
     * Returns the two halves, each with this box's bound, or nothing if every edge is too short for doubles to halve.
     * Of the first few edges, the one cut is the longest as a share of the same edge of [0, corner], so that units do
     * not matter.
     */
    List<Box> bisect(double[] corner, int edges) {
        int edge = -1;
        double longest = -1;
        for (int i = 0; i < edges; i++) {
            double share = (upper[i] - lower[i]) / corner[i];
            if (lower[i] < middle(i) && middle(i) < upper[i] && share > longest) {
                edge = i;
                longest = share;
            }
        }
        if (edge < 0) {
            return List.of();
        }
        double[] firstUpper = upper.clone();
        double[] secondLower = lower.clone();
        firstUpper[edge] = middle(edge);
        secondLower[edge] = middle(edge);
        return List.of(new Box(lower, firstUpper, bound), new Box(secondLower, upper, bound));
    }

    private double middle(int edge) {
        return lower[edge] + (upper[edge] - lower[edge]) / 2;
    }
}
