package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import org.eeopt.numerics.internal.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * The points of a grid in which each link keeps to a range of levels, and the total power Σx to an interval. A node
 * holds each range's first and last index, and then the interval's ends.
 */
final class LevelBox {
    /** An interval is narrow enough if its upper end is within this factor of the lower, plus this much. */
    private static final double WIDE = 1.3;

    private static final double SPARE = 1;

    final int links;
    final double[][] levels;
    final int[] first;
    final int[] last;
    final double[] low;
    final double[] width;

    /** The links that may transmit, of which there are {@link #live}. */
    final int[] alive;

    /** A bound on the rounding error of a sum of powers. */
    final double slack;

    int live;
    double leastTotal;
    double mostTotal;

    /** The sum of the lower ends. */
    double lowTotal;

    private final @Nullable LevelBudgets budgets;
    private final @Nullable LevelMinimums minimums;
    private final double step;
    private final double origin;

    LevelBox(Grid grid, int links, @Nullable LevelBudgets budgets) {
        this(grid, links, budgets, null);
    }

    LevelBox(Grid grid, int links, @Nullable LevelBudgets budgets, @Nullable LevelMinimums minimums) {
        this.minimums = minimums;
        this.budgets = budgets;
        this.links = links;
        levels = new double[links][];
        Arrays.setAll(levels, grid::levels);
        first = new int[links];
        last = new int[links];
        low = new double[links];
        width = new double[links];
        alive = new int[links];
        slack = 4.0 * links * links * Numerics.EPSILON;
        step = grid.step() > 1e6 * slack ? grid.step() : 0;
        origin = links * levels[0][0];
    }

    void load(double[] node) {
        for (int j = 0; j < links; j++) {
            first[j] = (int) node[j];
            last[j] = (int) node[links + j];
        }
        leastTotal = node[2 * links];
        mostTotal = node[2 * links + 1];
    }

    void store(double[] node) {
        for (int j = 0; j < links; j++) {
            node[j] = first[j];
            node[links + j] = last[j];
        }
        node[2 * links] = leastTotal;
        node[2 * links + 1] = mostTotal;
    }

    /** Fits the ranges and the interval to each other, and returns false if no point is left. */
    boolean tighten() {
        if (minimums != null && !minimums.tighten(this)) {
            return false;
        }
        lowTotal = 0;
        for (int j = 0; j < links; j++) {
            low[j] = levels[j][first[j]];
            lowTotal += low[j];
        }
        if (budgets != null) {
            if (!budgets.tighten(this)) {
                return false;
            }
            mostTotal = step > 0 ? origin + step * Math.floor((mostTotal - origin + 2 * slack) / step) : mostTotal;
        }
        double room = mostTotal - lowTotal + slack;
        if (room < 0) {
            return false;
        }
        double highTotal = 0;
        live = 0;
        for (int j = 0; j < links; j++) {
            double[] x = levels[j];
            while (x[last[j]] - low[j] > room) {
                last[j]--;
            }
            width[j] = x[last[j]] - low[j];
            highTotal += x[last[j]];
            if (x[last[j]] > 0) {
                alive[live++] = j;
            }
        }
        leastTotal = Math.max(leastTotal, lowTotal);
        mostTotal = Math.min(mostTotal, highTotal);
        return leastTotal <= mostTotal + slack && (minimums == null || !isPoint() || minimums.tighten(this));
    }

    /** Returns whether a link has a minimum rate. */
    boolean holds(int link) {
        return minimums != null && minimums.holds(link);
    }

    boolean isPoint() {
        for (int n = 0; n < live; n++) {
            if (first[alive[n]] < last[alive[n]]) {
                return false;
            }
        }
        return true;
    }

    /** Splits the interval of two equal nodes if it is wide, and returns whether it was. */
    boolean splitTotal(double[] lower, double[] upper) {
        boolean wide = step > 0 ? mostTotal - leastTotal > 0.5 * step : mostTotal > WIDE * leastTotal + SPARE;
        if (!wide) {
            return false;
        }
        double middle = Math.sqrt(Math.max(leastTotal, Math.min(1, mostTotal / 4)) * mostTotal);
        double below = step > 0 ? origin + step * Math.floor((middle - origin) / step) : middle;
        lower[2 * links + 1] = below;
        upper[2 * links] = below + step;
        return true;
    }
}
