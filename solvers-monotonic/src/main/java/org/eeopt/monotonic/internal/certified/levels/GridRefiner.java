package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.BestResponse;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * Adds tangents to a grid until no point near a given one beats the threshold by its inflation, which saves the passes
 * that would find those points one by one. Nothing that is proved depends on where tangents go.
 */
final class GridRefiner {
    private static final int MOST_TANGENTS = 32;
    private static final int SWEEPS = 4;

    private final ScaledProblem problem;
    private final ScalarKernel kernel;
    private final Additive objective;
    private final BestResponse heuristic;
    private final Incumbent incumbent;
    private final double[] n;
    private final double[] credits;
    private double[] scratch = new double[2];

    GridRefiner(ScaledProblem problem, Search search, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
        kernel = (ScalarKernel) problem.kernel();
        objective = Additive.of(problem);
        heuristic = new BestResponse(
                kernel, objective, incumbent, !search.off().contains(Technique.LOCAL_SEARCH), search.budget());
        n = new double[problem.links()];
        credits = new double[n.length];
    }

    /**
     * Climbs from a point of the grid, whose credited objective has this bound. Returns a finer grid if the bound still
     * beats the threshold, unless rounding leaves no room for a tangent.
     */
    TangentGrid refine(TangentGrid coarse, double[] start, double bound) {
        heuristic.climb(start);
        TangentGrid grid = coarse;
        double[] x = start.clone();
        double value = bound;
        for (int added = 0; value > incumbent.threshold() && added < MOST_TANGENTS; added++) {
            credited(grid, x);
            int worst = 0;
            double most = 0;
            for (int k = 0; k < x.length; k++) {
                double inflation = problem.weight(k) * (credits[k] - kernel.rate(k, x[k], n[k]));
                worst = inflation > most ? k : worst;
                most = Math.max(most, inflation);
            }
            TangentGrid finer = grid.with(worst, x[worst], n[worst]);
            if (finer == grid) {
                break;
            }
            x[worst] = finer.levels(worst)[Arrays.binarySearch(grid.levels(worst), x[worst])];
            grid = finer;
            value = climb(grid, x);
        }
        return grid;
    }

    /** Moves each link in turn to its best level, and returns the credited objective. */
    private double climb(TangentGrid grid, double[] x) {
        double best = credited(grid, x);
        double before = Double.NEGATIVE_INFINITY;
        for (int sweep = 0; sweep < SWEEPS && best > before && best <= incumbent.threshold(); sweep++) {
            before = best;
            for (int j = 0; j < x.length; j++) {
                double kept = x[j];
                for (double level : grid.levels(j)) {
                    x[j] = level;
                    double value = level == kept ? best : credited(grid, x);
                    kept = value > best ? level : kept;
                    best = Math.max(best, value);
                }
                x[j] = kept;
            }
        }
        return best;
    }

    private double credited(TangentGrid grid, double[] x) {
        kernel.interference(x, n);
        for (int k = 0; k < x.length; k++) {
            credits[k] = 0;
            if (x[k] > 0) {
                int level = Arrays.binarySearch(grid.levels(k), x[k]);
                scratch = level < scratch.length ? scratch : new double[2 * level];
                grid.credits(k, level, level, n[k], scratch);
                credits[k] = scratch[level];
            }
        }
        return objective.value(x, credits);
    }
}
