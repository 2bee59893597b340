package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;
import org.jspecify.annotations.Nullable;

/** Finds good points with discrete powers: each link in turn takes the level that earns the network most. */
final class LevelClimb {
    private static final int SWEEPS = 100;
    private static final int FEW_LEVELS = 8;

    private final ScaledProblem problem;
    private final ScalarKernel kernel;
    private final Additive objective;
    private final double[] levels;
    private final @Nullable ScaledConstraints limits;
    private final Budget budget;
    private final int sweeps;
    private final double[] n;
    private final double[] rates;

    LevelClimb(ScaledProblem problem, Search search) {
        this.problem = problem;
        kernel = (ScalarKernel) problem.kernel();
        objective = Additive.of(problem);
        levels = problem.original().powerLevels();
        limits = problem.inequalities().isEmpty() ? null : new ScaledConstraints(problem);
        budget = search.budget();
        sweeps = search.off().contains(Technique.LOCAL_SEARCH) ? 0 : SWEEPS;
        n = new double[problem.links()];
        rates = new double[problem.links()];
    }

    /** Offers the incumbent a point, and climbs from it in place, unless it breaks a limit on a sum of powers. */
    void offer(double[] x, Incumbent incumbent) {
        if (limits != null && limits.exceeded(x, 4 * problem.roundoff())) {
            return;
        }
        int[] all = IntStream.range(0, x.length).toArray();
        int sweep = 0;
        do {
            kernel.rates(x, rates);
            incumbent.offer(objective.value(x, rates), x);
        } while (sweep++ < sweeps && sweep(x, all, objective.value(x, rates)));
    }

    /** Climbs in place by moving only these links, under the prices of a threshold. Returns the priced sum rate. */
    double climb(double[] x, int[] links, double threshold) {
        int sweep = 0;
        while (sweep < sweeps && sweep(x, links, threshold)) {
            sweep++;
        }
        kernel.rates(x, rates);
        return Arrays.stream(links)
                .mapToDouble(k -> problem.weight(k) * rates[k] - objective.price(k, threshold) * x[k])
                .sum();
    }

    private boolean sweep(double[] x, int[] links, double threshold) {
        boolean moved = false;
        focus(x);
        for (int j : links) {
            if (budget.expired()) {
                return false;
            }
            double best = x[j];
            double most = 0;
            int at = Math.max(0, Arrays.binarySearch(levels, x[j]));
            for (int i = 0; i < levels.length; i++) {
                // Of many levels, only the ends and those at doubling distances are tried.
                if (Integer.bitCount(Math.abs(i - at)) > 1
                        && levels.length > FEW_LEVELS
                        && i % (levels.length - 1) != 0) {
                    continue;
                }
                double level = levels[i];
                double gain = level == x[j] ? 0 : change(x, j, level) - objective.price(j, threshold) * (level - x[j]);
                if (gain > most && allows(x, j, level)) {
                    most = gain;
                    best = level;
                }
            }
            if (best != x[j]) {
                x[j] = best;
                moved = true;
                focus(x);
            }
        }
        return moved;
    }

    private boolean allows(double[] x, int j, double level) {
        double before = x[j];
        x[j] = level;
        boolean allowed = level >= problem.lowest(j) && (limits == null || !limits.exceeded(x, problem.roundoff()));
        x[j] = before;
        return allowed;
    }

    private void focus(double[] x) {
        kernel.interference(x, n);
        Arrays.setAll(rates, k -> kernel.rate(k, x[k], n[k]));
    }

    /** Returns what the weighted sum rate gains if one link takes another level. */
    private double change(double[] x, int j, double level) {
        double gain = problem.weight(j) * (kernel.rate(j, level, n[j]) - rates[j]);
        double[] caused = kernel.caused(j);
        for (int k = 0; k < x.length; k++) {
            if (x[k] > 0 && caused[k] > 0) {
                double moved = Math.max(1, n[k] + caused[k] * (level - x[j]));
                gain += problem.weight(k) * (kernel.rate(k, x[k], moved) - rates[k]);
            }
        }
        return gain;
    }
}
