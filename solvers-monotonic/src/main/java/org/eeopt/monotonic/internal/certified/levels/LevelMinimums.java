package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.ScalarKernel;

/**
 * Keeps a {@link LevelBox} to the links' minimum rates. A level is dropped if some minimum is missed there even with
 * that link at its upper end, and all others at their lower ends.
 */
final class LevelMinimums {
    private final ScalarKernel kernel;
    private final double[] rates;
    private final double[] low;
    private final double[] noise;

    LevelMinimums(ScaledProblem problem) {
        kernel = (ScalarKernel) problem.kernel();
        ScaledConstraints limits = new ScaledConstraints(problem);
        rates = new double[problem.links()];
        Arrays.setAll(rates, k -> limits.minRate(k) * (1 - 4 * problem.roundoff()));
        low = new double[rates.length];
        noise = new double[rates.length];
    }

    /** Returns whether a link has a minimum. */
    boolean holds(int link) {
        return rates[link] > 0;
    }

    /** Drops levels until none is left to drop, and returns false if no point is. */
    boolean tighten(LevelBox box) {
        boolean moved = true;
        while (moved) {
            moved = false;
            Arrays.setAll(low, j -> box.levels[j][box.first[j]]);
            kernel.interference(low, noise);
            for (int k = 0; k < rates.length; k++) {
                if (holds(k)) {
                    if (misses(box, k, box.last[k], 0)) {
                        return false;
                    }
                    moved |= dropLevels(box, k);
                }
            }
        }
        return true;
    }

    private boolean dropLevels(LevelBox box, int k) {
        boolean moved = false;
        while (box.first[k] < box.last[k] && misses(box, k, box.first[k], 0)) {
            box.first[k]++;
            moved = true;
        }
        double[] gains = kernel.suffered(k);
        for (int j = 0; j < rates.length; j++) {
            // A lower end that has risen in this round may itself be too high, which the next round finds.
            while (box.first[j] < box.last[j]
                    && misses(box, k, box.last[k], gains[j] * (box.levels[j][box.last[j]] - low[j]))) {
                box.last[j]--;
                moved = true;
            }
        }
        return moved;
    }

    private boolean misses(LevelBox box, int link, int level, double added) {
        return kernel.rate(link, box.levels[link][level], noise[link] + added) < rates[link];
    }
}
