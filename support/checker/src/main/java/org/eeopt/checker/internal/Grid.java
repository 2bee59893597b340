package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each link's levels of power, and the rate with which each level is credited. A credit is convex and falling in the
 * noise and interference n. Discrete powers are a grid whose credits are the true rates.
 *
 * <p><b>Tangents.</b> A grid can also stand for continuous powers, without constraints or self-interference. Its levels
 * run from 0 to 1, and each step between two has a point z ≥ 0. The rate is concave in the link's power x, so it lies
 * under its tangent at z:
 *
 * <pre>T = log(1 + u) − u/(1 + u) + αx/(n + αz),   u = αz/n</pre>
 *
 * <p>A level is credited with the larger T of its two steps. The first two terms together, and the third, are convex
 * and falling in n. Now round any powers to the levels beside them, independently and at random, so that each keeps its
 * mean. A link's mean credit is at least its tangent at its own power, whatever n is. That is at least its rate, which
 * is convex in n, so the mean over n is at least the rate before rounding. The consumed power keeps its mean. So if any
 * powers beat the level, the credits of some point of the grid do. Powers of 0 and 1 are never moved.
 */
final class Grid {
    /** A search needs a few dozen for a link. */
    private static final int MOST_LEVELS = 1024;

    final double[][] levels;

    private final Model model;
    private final double[][] tangents;

    /** Creates the grid of discrete powers. */
    Grid(Model model, double[] shares) {
        this.model = model;
        levels = new double[model.links][];
        tangents = new double[model.links][0];
        Arrays.fill(levels, shares);
    }

    /** Reads a grid with tangents. */
    static Grid read(Model model, Lines lines) throws IOException, Rejection {
        Grid grid = new Grid(model, new double[0]);
        for (int k = 0; k < model.links; k++) {
            double[] x = lines.numbers("levels");
            if (x.length < 2
                    || x.length > MOST_LEVELS
                    || x[0] != 0
                    || x[x.length - 1] != 1
                    || IntStream.range(1, x.length).anyMatch(i -> x[i] <= x[i - 1])) {
                throw lines.reject("the levels must rise from 0 to 1, and be at most " + MOST_LEVELS);
            }
            grid.levels[k] = x;
            grid.tangents[k] = lines.numbers("tangents");
            if (grid.tangents[k].length != x.length - 1) {
                throw lines.reject("there must be one tangent between each two levels");
            }
        }
        return grid;
    }

    /** Returns no less than a level's weighted credit under the noise and interference n. */
    double credit(int link, int level, double n) {
        double x = levels[link][level];
        double[] points = tangents[link];
        if (points.length == 0) {
            return model.rate(link, x, n, UP);
        }
        double most = 0;
        for (int step = Math.max(0, level - 1); step <= level && step < points.length; step++) {
            double z = points[step];
            double rise = x >= z
                    ? UP.multiply(model.slope(link, z, n, UP), UP.add(x, -z))
                    : -DOWN.multiply(model.slope(link, z, n, DOWN), DOWN.add(z, -x));
            most = Math.max(most, UP.add(model.rate(link, z, n, UP), rise));
        }
        return most;
    }

    /** Returns the least level above a value, or +∞. */
    double after(int link, double at) {
        int found = Arrays.binarySearch(levels[link], at + 0.0);
        int next = found >= 0 ? found + 1 : -1 - found;
        return next < levels[link].length ? levels[link][next] : Double.POSITIVE_INFINITY;
    }

    /** Returns the highest level below a value, or −∞. */
    double before(int link, double at) {
        int found = Arrays.binarySearch(levels[link], at + 0.0);
        int next = found >= 0 ? found - 1 : -2 - found;
        return next >= 0 ? levels[link][next] : Double.NEGATIVE_INFINITY;
    }
}
