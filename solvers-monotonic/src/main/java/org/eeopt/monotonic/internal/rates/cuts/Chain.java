package org.eeopt.monotonic.internal.rates.cuts;

/** Orders a box's edges into a path from its lower corner to its upper. */
final class Chain {
    private Chain() {}

    /** Sorts the variables by how far along its edge x lies, the furthest first, so that x is in the path's hull. */
    static void through(double[] x, double[] low, double[] high, int[] order, double[] positions) {
        for (int i = 0; i < order.length; i++) {
            positions[i] = high[i] > low[i] ? (x[i] - low[i]) / (high[i] - low[i]) : 0;
            int at = i;
            while (at > 0 && positions[order[at - 1]] < positions[i]) {
                order[at] = order[at - 1];
                at--;
            }
            order[at] = i;
        }
    }
}
