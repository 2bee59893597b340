package org.eeopt.monotonic.internal.certified.logsinr;

import org.eeopt.monotonic.internal.certified.concave.Coupling;

/** The powers whose SINRs lie in given intervals, and where the search for their bound last stood. */
final class SinrBox {
    /** The number of vectors in a node. */
    static final int FIELDS = 4;

    private static final int SWEEPS = 8;
    private static final double STALL = 1.02;

    final double[] low;
    final double[] high;
    /** Powers that lie below every point of the box. */
    final double[] floor;

    final double[] x;

    private final Coupling coupling;
    private final double roundoff;
    private final double[][] fields;

    SinrBox(Coupling coupling, double roundoff) {
        this.coupling = coupling;
        this.roundoff = roundoff;
        fields = new double[FIELDS][coupling.size()];
        low = fields[0];
        high = fields[1];
        floor = fields[2];
        x = fields[3];
    }

    void load(double[] node) {
        for (int field = 0; field < FIELDS; field++) {
            System.arraycopy(node, field * low.length, fields[field], 0, low.length);
        }
    }

    void store(double[] node) {
        for (int field = 0; field < FIELDS; field++) {
            System.arraycopy(fields[field], 0, node, field * low.length, low.length);
        }
    }

    /**
     * Raises each floor to what its link needs over the other floors, and lowers each upper end to what full power
     * gives over them. Returns false if the box is proved empty.
     */
    boolean tighten() {
        boolean moved = true;
        for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
            moved = false;
            for (int k = 0; k < low.length; k++) {
                double foreign = coupling.foreign(k, floor);
                double self = coupling.gains(k)[k];
                high[k] = Math.min(high[k], (1 + roundoff) / (foreign + self));
                if (high[k] < low[k]) {
                    return false;
                }
                double needed = low[k] * foreign / (1 + roundoff - low[k] * self) * (1 - roundoff);
                if (needed > floor[k]) {
                    moved |= needed > STALL * floor[k];
                    floor[k] = Math.min(1, needed);
                }
            }
        }
        return true;
    }
}
