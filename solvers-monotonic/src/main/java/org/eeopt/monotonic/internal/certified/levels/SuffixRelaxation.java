package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import org.eeopt.monotonic.internal.search.Relaxation;

/**
 * The nodes of the search over the links from one place of a {@link Line} on, which it decides in that order. It
 * maximizes the priced sum rate S = Σ w_k R_k − Σ price_k x_k, with the earlier links left out. A node holds the
 * decided powers, the noise plus interference that they cause, the first open link d, and the highest level left to it.
 *
 * <p><b>Bound.</b> Interference only harms. So for any j ≥ d, the links from j on earn at most what they are proved to
 * earn alone, each link between d and j at most its rate under the decided links' interference, and the decided links
 * at most their present rates, less the harm that the links between do to them. That harm is concave in the
 * interference. So it is at least Σ h_i x_i/top, where h_i is what link i adds at its top level after those before it,
 * since that is a chain of a submodular function. Counting only a share of a link's interference only lowers the harm,
 * and leaves more for the later links: a link that does not pay for its harm is counted just so far that it breaks
 * even.
 *
 * <p><b>Dominance.</b> If 0 is a level, and a decided link earns less with all open links off than it takes from the
 * other decided links with all open links at their top, switching it off gains at every point of the node. So the node
 * holds no optimum, at these prices or at higher ones.
 *
 * <p><b>Caps.</b> A link at its cap loses nothing at first, so its harm is not concave, and the bound leaves it out.
 * What it loses to each further unit of interference is zero and then falls. So the harm of a fixed amount is least
 * with the open links all off or all on, and dominance takes the lesser of the two.
 *
 * <p><b>Rounding.</b> Each gain is raised, and each harm and price lowered, by twice the kernel's roundoff.
 */
final class SuffixRelaxation implements Relaxation {
    /** No later j is tried once the bound's excess has grown to this many times its least. */
    private static final double HOPELESS = 5;

    /** A link with this many nats is so seldom dominated that it is not tested. */
    private static final double SAFE_RATE = 3;

    private final Line line;
    private final int links;
    private final int start;
    private final Goal goal;
    private final double roundoff;
    private final double top;
    private final double[] prices;
    private final int[] active;
    private final int[] harmed;
    private final double[] earnings;
    private final double[] loaded;
    private int count;

    /** What a search makes of S. */
    interface Goal {
        /** Writes each link's price, and returns what S must beat under them. */
        double level(double[] prices);

        /** Returns the bound on a node, given by how much its S may beat the last level. */
        double bound(double surplus);

        /**
         * Takes a point whose S may beat the level by this much, and must leave it under the threshold or concede its
         * bound.
         */
        void reach(double[] node, double value, double surplus);
    }

    SuffixRelaxation(Line line, int start, double roundoff, Goal goal) {
        this.line = line;
        this.start = start;
        this.goal = goal;
        this.roundoff = 2 * roundoff;
        links = line.links;
        top = line.levels[line.levels.length - 1];
        prices = new double[links];
        active = new int[links];
        harmed = new int[links];
        earnings = new double[links];
        loaded = new double[links];
    }

    @Override
    public double[] root() {
        double[] node = new double[2 * links + 2];
        Arrays.fill(node, links, 2 * links, 1);
        node[2 * links] = start;
        node[2 * links + 1] = line.levels.length - 1;
        return node;
    }

    @Override
    public double examine(double[] node) {
        double level = goal.level(prices);
        int depth = (int) node[2 * links];
        count = 0;
        double value = 0;
        double magnitude = 0;
        for (int k = start; k < depth; k++) {
            if (node[k] > 0) {
                active[count++] = k;
                double gain = line.gain(k, node[k], node[links + k]);
                value += gain - prices[k] * node[k];
                magnitude += gain + prices[k] * node[k];
                earnings[k] = gain - prices[k] * node[k] + roundoff * (gain + prices[k] * node[k]);
            }
        }
        double most = value + roundoff * magnitude;
        if (depth > start && most + line.proved[depth] <= level) {
            return CLOSED;
        }
        boolean canBeOff = line.levels[0] == 0;
        if (canBeOff && depth > start && node[depth - 1] > 0 && isDominated(node, depth)) {
            return CLOSED;
        }
        while (canBeOff && depth < links && staysOff(node, depth)) {
            node[2 * links] = ++depth;
            node[2 * links + 1] = line.levels.length - 1;
        }
        double surplus = most + rest(node, depth, level - most) - level;
        if (surplus <= 0) {
            return CLOSED;
        } else if (depth == links) {
            goal.reach(node, value, surplus);
            return CLOSED;
        }
        return goal.bound(surplus);
    }

    /** Returns a bound on what the open links add to S. It may stop at any that is at most {@code enough}. */
    private double rest(double[] node, int depth, double enough) {
        double least = depth > start ? line.proved[depth] : Double.POSITIVE_INFINITY;
        int exposed = 0;
        for (int a = 0; a < count; a++) {
            int k = active[a];
            if (!line.isCapped(k, node[k], node[links + k])) {
                loaded[exposed] = node[links + k];
                harmed[exposed++] = k;
            }
        }
        double between = 0;
        for (int j = depth; j < links && least > enough; j++) {
            double[] caused = line.caused[j];
            double harm = 0;
            for (int a = 0; a < exposed; a++) {
                harm += line.harm(harmed[a], node[harmed[a]], loaded[a], top * caused[harmed[a]]);
            }
            harm = top > 0 ? harm * (1 - roundoff) / top : 0;
            double net = Double.NEGATIVE_INFINITY;
            double share = 0;
            for (int i = j == depth ? (int) node[2 * links + 1] : line.levels.length - 1; i >= 0; i--) {
                double x = line.levels[i];
                double own = x == 0 ? 0 : earned(j, x, node[links + j]);
                net = Math.max(net, own - harm * x);
                share = own > share * harm * x ? own / (harm * x) : share;
            }
            share = share < 1 && line.levels[0] == 0 ? share * (1 + roundoff) : 1;
            for (int a = 0; a < exposed; a++) {
                loaded[a] += Math.min(1, share) * top * caused[harmed[a]];
            }
            between += net;
            double bound = between + line.proved[j + 1];
            least = bound < least ? bound : least;
            if (bound - enough > HOPELESS * (least - enough)) {
                break;
            }
        }
        return least;
    }

    private double earned(int j, double x, double n) {
        return line.gain(j, x, n) * (1 + roundoff) - prices[j] * x * (1 - roundoff);
    }

    /** Returns whether the first open link is dominated at each of its levels above 0. */
    private boolean staysOff(double[] node, int depth) {
        for (int i = (int) node[2 * links + 1]; i > 0; i--) {
            double x = line.levels[i];
            double left = earned(depth, x, node[links + depth]);
            for (int a = 0; a < count && left >= 0; a++) {
                int k = active[a];
                double n = node[links + k] + line.tail[depth + 1][k];
                left -= leastHarm(k, node[k], node[links + k], n, x * line.caused[depth][k]);
            }
            if (left >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether some decided link is dominated. */
    private boolean isDominated(double[] node, int depth) {
        for (int b = 0; b < count; b++) {
            int j = active[b];
            double left = earnings[j];
            for (int a = 0; a < count && left >= 0 && earnings[j] < SAFE_RATE * line.weights[j]; a++) {
                int k = active[a];
                double added = node[j] * line.caused[j][k];
                double n = (node[links + k] + line.tail[depth][k]) * (1 + roundoff) - added;
                left -= leastHarm(k, node[k], node[links + k] * (1 - roundoff) - added, n, added);
            }
            if (left < 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the least that a link loses to this much more interference, if it has between quiet and loud. */
    private double leastHarm(int k, double x, double quiet, double loud, double added) {
        double harm = line.isCapped(k, x, quiet)
                ? Math.min(line.cappedHarm(k, x, quiet, added), line.cappedHarm(k, x, loud, added))
                : line.harm(k, x, loud, added);
        return harm * (1 - roundoff);
    }

    @Override
    public boolean split(double[] first, double[] second) {
        int highest = (int) first[2 * links + 1];
        decide(first, highest);
        if (highest == 1) {
            decide(second, 0);
        } else {
            second[2 * links + 1] = highest - 1;
        }
        return true;
    }

    private void decide(double[] node, int level) {
        int depth = (int) node[2 * links];
        double x = line.levels[level];
        double[] caused = line.caused[depth];
        node[depth] = x;
        for (int k = start; k < links && x > 0; k++) {
            node[links + k] += x * caused[k];
        }
        node[2 * links] = depth + 1;
        node[2 * links + 1] = line.levels.length - 1;
    }
}
