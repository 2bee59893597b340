package org.eeopt.monotonic.internal.certified.levels;

import org.eeopt.monotonic.internal.rates.ScalarKernel;

/** The levels that a problem allows, with their true rates, which are convex in the interference below a cap. */
final class DiscreteGrid implements Grid {
    private final ScalarKernel kernel;
    private final double[] levels;
    private final double step;

    DiscreteGrid(ScalarKernel kernel, double[] levels) {
        this(kernel, levels, levels.length == 2 ? levels[1] - levels[0] : 0);
    }

    /** Creates the grid with this {@link #step}. */
    DiscreteGrid(ScalarKernel kernel, double[] levels, double step) {
        this.step = step;
        this.kernel = kernel;
        this.levels = levels;
    }

    @Override
    public double[] levels(int link) {
        return levels;
    }

    @Override
    public void credits(int link, int low, int high, double n, double[] out) {
        for (int i = low; i <= high; i++) {
            out[i] = kernel.rate(link, levels[i], n);
        }
    }

    @Override
    public boolean isCapped(int link, int level, double n) {
        return n < kernel.cappedBelow(link, levels[level]);
    }

    @Override
    public double step() {
        return step;
    }
}
