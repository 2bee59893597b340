package org.eeopt.monotonic.internal.certified.discrete;

import java.util.Arrays;
import org.eeopt.monotonic.internal.model.ScaledProblem;

/** The scaled powers that each link may use. A box holds its lower ends and then its upper ends. */
final class Lattice {
    /**
     * An end that was moved keeps a level that it passed by this share of the upper end, so that rounding drops none.
     */
    private static final double SLACK = 1e-9;

    private final double[][] levels;

    Lattice(ScaledProblem problem) {
        this(problem, problem.original().powerLevels());
    }

    Lattice(ScaledProblem problem, double[] shares) {
        levels = new double[problem.links()][];
        Arrays.setAll(levels, k -> problem.maxPower(k) > 0 ? from(problem.lowest(k), shares) : new double[] {0});
    }

    private static double[] from(double lowest, double[] shares) {
        return Arrays.stream(shares).map(x -> Math.max(x, lowest)).distinct().toArray();
    }

    /** Returns the number of a link's levels. */
    int size(int link) {
        return levels[link].length;
    }

    double level(int link, int index) {
        return levels[link][index];
    }

    /** Returns the index of the highest level that is at most x, or −1. */
    int below(int link, double x) {
        int found = Arrays.binarySearch(levels[link], x + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the index of the lowest level that is at least x, or the number of levels. */
    int above(int link, double x) {
        int found = Arrays.binarySearch(levels[link], x + 0.0);
        return found >= 0 ? found : -found - 1;
    }

    /** Returns the index of the level that is nearest to x, from those between two indices. */
    int nearest(int link, double x, int from, int to) {
        int lower = Math.max(from, Math.min(to, below(link, x)));
        return lower < to && levels[link][lower + 1] - x < x - levels[link][lower] ? lower + 1 : lower;
    }

    /** Returns how far x lies from the nearest of two or more levels, as a share of the step that it lies on. */
    double distance(int link, double x, int from, int to) {
        int step = Math.max(from, Math.min(to - 1, below(link, x)));
        double lower = levels[link][step];
        double upper = levels[link][step + 1];
        return Math.max(0, Math.min(x - lower, upper - x) / (upper - lower));
    }

    /** Narrows a box of indices to the levels within a box of powers, and returns false if a link has none left. */
    boolean narrow(int[] from, int[] to, double[] box) {
        int links = levels.length;
        for (int k = 0; k < links; k++) {
            double slack = SLACK * levels[k][to[k]];
            from[k] = Math.max(from[k], above(k, box[k] - slack));
            to[k] = Math.min(to[k], below(k, box[links + k] + slack));
            if (from[k] > to[k]) {
                return false;
            }
        }
        return true;
    }
}
