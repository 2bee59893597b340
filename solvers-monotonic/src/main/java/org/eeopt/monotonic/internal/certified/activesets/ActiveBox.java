package org.eeopt.monotonic.internal.certified.activesets;

import org.eeopt.monotonic.internal.certified.concave.Coupling;

/**
 * The {@link InflatedRates decided} points of one node. The links before the node's depth are either silent, or
 * <em>active</em> with a SINR in [low, high). The others are <em>open</em>.
 *
 * <p>A node holds every link's lower end, upper end and last power, and then the depth. A silent link's upper end is 0.
 * Here the active links are numbered from zero, so that loops skip the others.
 */
final class ActiveBox {
    final int[] links;
    final double[] low;
    final double[] high;
    /** Powers that lie below every point of the node. */
    final double[] floor;

    final double[] x;
    final double[] noise;
    /** The gains into each active receiver. */
    final double[][] suffered;
    /** The gains out of each active transmitter. */
    final double[][] caused;

    int count;
    int depth;

    private final InflatedRates rates;
    private final Coupling coupling;
    private final int size;
    private final double roundoff;

    ActiveBox(InflatedRates rates, double roundoff) {
        this.rates = rates;
        this.roundoff = roundoff;
        coupling = rates.coupling;
        size = coupling.size();
        links = new int[size];
        low = new double[size];
        high = new double[size];
        floor = new double[size];
        x = new double[size];
        noise = new double[size];
        suffered = new double[size][size];
        caused = new double[size][size];
    }

    /** Returns the node in which the links before this one are silent, and the rest are open. */
    static double[] root(int size, int from) {
        double[] node = new double[3 * size + 1];
        node[3 * size] = from;
        return node;
    }

    void load(double[] node) {
        depth = (int) node[3 * size];
        count = 0;
        for (int k = 0; k < depth; k++) {
            if (node[size + k] > 0) {
                low[count] = node[k];
                high[count] = node[size + k];
                x[count] = node[2 * size + k];
                noise[count] = coupling.noise(k);
                links[count++] = k;
            }
        }
        for (int a = 0; a < count; a++) {
            double[] gains = coupling.gains(links[a]);
            for (int b = 0; b < count; b++) {
                suffered[a][b] = gains[links[b]];
                caused[b][a] = gains[links[b]];
            }
        }
    }

    void store(double[] node) {
        for (int a = 0; a < count; a++) {
            node[links[a]] = low[a];
            node[size + links[a]] = high[a];
            node[2 * size + links[a]] = x[a];
        }
    }

    /** Makes the first open link active in one copy of this node, and silent in the other. */
    void decide(double[] active, double[] silent) {
        active[size + depth] = Double.POSITIVE_INFINITY;
        active[3 * size] = depth + 1;
        silent[3 * size] = depth + 1;
    }

    /** Returns all links' powers at the present point, where the open ones are silent. */
    double[] point() {
        double[] all = new double[size];
        for (int a = 0; a < count; a++) {
            all[links[a]] = x[a];
        }
        return all;
    }

    /**
     * Narrows the intervals and finds the floor. Returns false if the node is proved empty.
     *
     * <p>An active link below its knee is at full power. So its SINR is at least the knee, or what full power gives
     * while every link that is not silent is at full power too. That keeps each lower end, and the floor, above zero.
     */
    boolean tighten() {
        for (int a = 0; a < count; a++) {
            double knee = rates.knee(links[a]);
            if (low[a] < knee) {
                low[a] = Math.max(low[a], Math.min(knee, (1 - roundoff) / loudest(a)));
            }
            floor[a] = high[a] <= knee ? 1 : Math.min(1, low[a] * noise[a] * (1 - roundoff));
        }
        for (int a = 0; a < count; a++) {
            high[a] = Math.min(high[a], mostSinr(links[a]));
            if (high[a] < low[a]) {
                return false;
            }
            floor[a] = Math.max(floor[a], Math.min(1, low[a] * disturbance(a, floor) * (1 - roundoff)));
            x[a] = Math.max(x[a], floor[a]);
        }
        return true;
    }

    /**
     * Returns more than any SINR of an active or open link k. An active link b needs x_b ≥ low_b a_bk x_k, and its
     * floor is at least floor_b x_k, so all of k's disturbance is bounded in proportion to x_k.
     */
    double mostSinr(int k) {
        double[] gains = coupling.gains(k);
        double sum = coupling.noise(k);
        for (int b = 0; b < count; b++) {
            double answer = low[b] * coupling.gains(links[b])[k];
            sum += gains[links[b]] * (answer > floor[b] ? answer : floor[b]);
        }
        return (1 + roundoff) / sum;
    }

    /** Returns an active link's noise and interference, at these powers of the active links. */
    double disturbance(int a, double[] powers) {
        return noise[a] + dot(suffered[a], powers);
    }

    /** Returns the sum of products over the active links. */
    double dot(double[] left, double[] right) {
        double sum = 0;
        for (int b = 0; b < count; b++) {
            sum += left[b] * right[b];
        }
        return sum;
    }

    private double loudest(int a) {
        double[] gains = coupling.gains(links[a]);
        double sum = noise[a];
        for (int b = 0; b < count; b++) {
            sum += suffered[a][b];
        }
        for (int k = depth; k < size; k++) {
            sum += gains[k];
        }
        return sum;
    }
}
