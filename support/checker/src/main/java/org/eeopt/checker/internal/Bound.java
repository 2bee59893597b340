package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.UP;

/**
 * A function that lies above Σ w_k R_k − t (idle + cost·x) on a box, and has one term for each edge. Where it is not
 * positive, the objective is at most the level t.
 */
abstract class Bound {
    private double[] terms = {};
    private double total;

    /** Returns no less than an edge's term anywhere on an interval. */
    abstract double highest(int edge, double from, double to);

    /** Sums the terms and a constant, once {@link #highest} can be called. */
    final void complete(Box box, double constant) {
        terms = new double[box.edges()];
        total = constant;
        for (int edge = 0; edge < terms.length; edge++) {
            terms[edge] = highest(edge, box.low()[edge], box.high()[edge]);
            total = UP.add(total, terms[edge]);
        }
    }

    /** Returns whether the objective is proved to be at most t on the whole box. */
    final boolean closesBox() {
        return Double.isFinite(total) && total <= 0;
    }

    /** Returns whether it is proved on the slab of the box in which one edge lies in an interval. */
    final boolean closesSlab(int edge, double from, double to) {
        double sum = UP.add(UP.add(total, -terms[edge]), highest(edge, from, to));
        return Double.isFinite(sum) && sum <= 0;
    }
}
