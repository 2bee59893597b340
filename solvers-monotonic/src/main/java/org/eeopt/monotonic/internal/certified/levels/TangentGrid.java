package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.numerics.internal.Numerics;

/**
 * A grid whose best point bounds the problem with continuous powers, when there is no self-interference.
 *
 * <p>The rate R(x, n) = log(1 + αx/n) is concave in the link's power x, so it lies under its tangent T(z; x, n) at any
 * z. A link has tangents at z_0 &lt; z_1 &lt; … &lt; z_m, where z_0 is its minimum power. Its levels are z_0, one
 * between each two tangents, and 1. A level is credited with the larger of the tangents on either side, and z_0 with
 * its rate. Two neighbouring levels then share a tangent that neither lies under, so the line between their credits
 * lies above R, for every n.
 *
 * <p>Take any powers, and round each to a neighbouring level, at random and independently, so that it keeps its mean. A
 * link's own power is independent of its interference. So its mean credit is at least the mean of R(x, n) over n, and
 * since R is convex in n, at least the true rate. A linear price on power keeps its mean. So some point of the grid has
 * at least the surplus of those powers. A power of 1 is never moved.
 *
 * <p>With u = αz/n, T = log(1 + u) − (1 − x/z) u/(1 + u). Both log(1 + u) − u/(1 + u) and u/(1 + u) are convex and
 * falling in n, so T is too, as the tree's chords need.
 */
final class TangentGrid implements Grid {
    private final ScalarKernel kernel;
    private final double[][] tangents;
    private final double[][] levels;

    /** Creates the coarsest grid: the tangent at each link's least x, and levels there and at 1. */
    TangentGrid(ScalarKernel kernel, double[] lowest) {
        this(kernel, new double[kernel.links()][], new double[kernel.links()][]);
        Arrays.setAll(tangents, k -> new double[] {lowest[k]});
        Arrays.setAll(levels, k -> lowest[k] < 1 ? new double[] {lowest[k], 1} : new double[] {1});
    }

    private TangentGrid(ScalarKernel kernel, double[][] tangents, double[][] levels) {
        this.kernel = kernel;
        this.tangents = tangents;
        this.levels = levels;
    }

    /**
     * Returns this grid with one more tangent, or this grid itself if the link has one too close to z. The levels
     * beside it go where the tangents cross under the interference n.
     */
    TangentGrid with(int link, double z, double n) {
        double[] old = tangents[link];
        int at = -1 - Arrays.binarySearch(old, z);
        double gain = kernel.signal(link) / n;
        if (at <= 0) {
            return this;
        }
        double below = crossing(old[at - 1], z, gain);
        double above = at < old.length ? crossing(z, old[at], gain) : 1;
        if (!(below > old[at - 1] && below < z && (at == old.length || (above > z && above < old[at])))) {
            return this;
        }
        TangentGrid finer = new TangentGrid(kernel, tangents.clone(), levels.clone());
        finer.tangents[link] = inserted(old, at, z);
        finer.levels[link] = inserted(levels[link], at, below);
        finer.levels[link][at + 1] = above;
        return finer;
    }

    private static double[] inserted(double[] values, int at, double value) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        System.arraycopy(values, at, longer, at + 1, values.length - at);
        longer[at] = value;
        return longer;
    }

    /** Any point between the two would do, so the formula's rounding does not matter. */
    private static double crossing(double from, double to, double gain) {
        double rise = gain * (to - from) / (1 + gain * from);
        double share = rise < 1e-4 ? 0.5 : ((1 + rise) * Math.log1p(rise) / rise - 1) / rise;
        return from + share * (to - from);
    }

    /** Returns the points of a link's tangents, one for each step between two levels. */
    double[] tangents(int link) {
        return tangents[link];
    }

    @Override
    public double[] levels(int link) {
        return levels[link];
    }

    @Override
    public void credits(int link, int low, int high, double n, double[] out) {
        double[] z = tangents[link];
        double[] x = levels[link];
        double gain = kernel.signal(link) / n;
        out[low] = 0;
        for (int t = low == 0 ? 0 : low - 1; t <= high && t < z.length; t++) {
            // The tangent's two terms can cancel, so its value at z is raised by their rounding error.
            double rate = z[t] == 0 ? 0 : Numerics.log1p(gain * z[t]) * (1 + 16 * Numerics.EPSILON);
            double slope = z[t] == 0 ? gain : gain / (1 + gain * z[t]);
            if (t >= low && z[t] > 0) {
                double credit = rate + slope * (x[t] - z[t]);
                out[t] = credit > out[t] ? credit : out[t];
            }
            if (t < high) {
                out[t + 1] = rate + slope * (x[t + 1] - z[t]);
            }
        }
    }
}
