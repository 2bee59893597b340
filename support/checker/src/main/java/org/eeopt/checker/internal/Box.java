package org.eeopt.checker.internal;

/** An interval on each edge. */
@SuppressWarnings("ArrayRecordComponent") // Boxes are cut in place, and never compared.
record Box(double[] low, double[] high) {
    int edges() {
        return low.length;
    }

    Box copy() {
        return new Box(low.clone(), high.clone());
    }

    boolean isEmpty() {
        for (int edge = 0; edge < low.length; edge++) {
            if (low[edge] > high[edge]) {
                return true;
            }
        }
        return false;
    }

    /** Makes this box empty, and returns it. */
    Box emptied() {
        high[0] = -1;
        return this;
    }

    /** Raises a lower end, and returns whether it moved. NaN moves nothing. */
    boolean raise(int edge, double at) {
        boolean moves = at > low[edge];
        low[edge] = moves ? at : low[edge];
        return moves;
    }

    /** Lowers an upper end, in the same way. */
    boolean lower(int edge, double at) {
        boolean moves = at < high[edge];
        high[edge] = moves ? at : high[edge];
        return moves;
    }
}
