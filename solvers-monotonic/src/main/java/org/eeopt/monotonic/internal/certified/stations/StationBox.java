package org.eeopt.monotonic.internal.certified.stations;

import org.eeopt.numerics.internal.Dense;

/** A box of powers, an interval on each station's interference, and the multipliers that its bound last used. */
final class StationBox {
    final double[] low;
    final double[] high;
    final double[] least;
    final double[] most;

    /** ν_b, the price of a station's interference. */
    final double[] stationPrices;

    /** η_k, the price of a receiver's rest. */
    final double[] restPrices;

    private final Stations stations;
    private final double roundoff;
    private final double[][] fields;

    StationBox(Stations stations, int links, double roundoff) {
        this.stations = stations;
        this.roundoff = roundoff;
        low = new double[links];
        high = new double[links];
        least = new double[stations.count];
        most = new double[stations.count];
        stationPrices = new double[stations.count];
        restPrices = new double[links];
        fields = new double[][] {low, high, least, most, stationPrices, restPrices};
    }

    int size() {
        return 3 * (low.length + least.length);
    }

    void load(double[] node) {
        int at = 0;
        for (double[] field : fields) {
            System.arraycopy(node, at, field, 0, field.length);
            at += field.length;
        }
    }

    void store(double[] node) {
        int at = 0;
        for (double[] field : fields) {
            System.arraycopy(field, 0, node, at, field.length);
            at += field.length;
        }
    }

    /** Moves the multipliers halfway back to those of a node. */
    void halveStep(double[] node) {
        int at = 2 * (low.length + least.length);
        for (int b = 0; b < least.length; b++) {
            stationPrices[b] = (stationPrices[b] + node[at++]) / 2;
        }
        for (int k = 0; k < low.length; k++) {
            restPrices[k] = (restPrices[k] + node[at++]) / 2;
        }
    }

    /** Fits the box and the intervals to each other, and returns false if no point is left. */
    boolean tighten() {
        for (int b = 0; b < least.length; b++) {
            double[] gains = stations.shared[b];
            double floor = Dense.dot(gains, low) * (1 - roundoff);
            double room = most[b] * (1 + roundoff) - floor;
            if (room < 0) {
                return false;
            }
            least[b] = Math.max(least[b], floor);
            for (int i = 0; i < low.length; i++) {
                if (gains[i] * (high[i] - low[i]) > room) {
                    high[i] = Math.min(high[i], Math.nextUp(low[i] + room / gains[i]));
                }
            }
        }
        for (int b = 0; b < least.length; b++) {
            most[b] = Math.min(most[b], Dense.dot(stations.shared[b], high) * (1 + roundoff));
            if (most[b] < least[b]) {
                return false;
            }
        }
        return true;
    }
}
