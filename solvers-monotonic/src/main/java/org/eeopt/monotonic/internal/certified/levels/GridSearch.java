package org.eeopt.monotonic.internal.certified.levels;

import java.util.Objects;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.Knapsacks;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tree;

/**
 * Bounds continuous powers by the best point of a {@link TangentGrid}. When a point of the grid beats the threshold
 * even after a climb from it, {@link GridRefiner} adds tangents, and a new pass starts. The first pass has tangents at
 * the best point's powers. Each pass covers the whole grid, since what an earlier one closed is no box of powers.
 */
public final class GridSearch implements Contender {
    private static final int DIVE = 1024;

    private final Search search;
    private final Incumbent incumbent;
    private final ScalarKernel kernel;
    private final Knapsacks knapsacks;
    private final double leastTotal;
    private TangentGrid grid;
    private volatile TangentGrid finer;
    private volatile Tree pass;
    private volatile double proved = Double.POSITIVE_INFINITY;

    /** Prepares the search, for an incumbent that has a point. */
    public GridSearch(Search search, Incumbent incumbent) {
        this.search = search;
        this.incumbent = incumbent;
        kernel = (ScalarKernel) search.problem().kernel();
        knapsacks = new Knapsacks(kernel);
        // Where power is free, some link of an optimum is at its limit, and rounding to the grid leaves it there.
        leastTotal = search.problem().isSumRate() && !search.off().contains(Technique.FULL_POWER) ? 1 : 0;
        grid = new TangentGrid(kernel, search.problem().lowest());
        double[] best = Objects.requireNonNull(incumbent.point());
        double[] n = new double[best.length];
        kernel.interference(best, n);
        for (int k = 0; k < best.length; k++) {
            grid = grid.with(k, best[k], n[k]);
        }
        finer = grid;
        pass = newPass();
    }

    /** Returns whether no link interferes with itself, as the grid's argument needs. */
    public static boolean covers(ScalarKernel kernel) {
        return IntStream.range(0, kernel.links()).allMatch(k -> kernel.self(k) == 0);
    }

    /**
     * Returns whether a good point suggests that this search will beat the priced tree: most links are off, and few of
     * the others have powers between the ends, where a grid needs many levels.
     */
    public static boolean suits(ScaledProblem problem, double[] point) {
        int active = 0;
        int between = 0;
        for (int k = 0; k < point.length; k++) {
            active += point[k] > problem.lowest(k) ? 1 : 0;
            between += point[k] > problem.lowest(k) && point[k] < 1 ? 1 : 0;
        }
        return 2 * active <= point.length && between <= Math.max(2, active / 2);
    }

    /** Returns the grid of the present pass. */
    TangentGrid grid() {
        return grid;
    }

    /** Returns the least total power that a pass considers. */
    double leastTotal() {
        return leastTotal;
    }

    private Tree newPass() {
        TangentGrid fixed = finer;
        grid = fixed;
        Incumbent own = incumbent.shared();
        return search.tree(
                problem -> new LevelRelaxation(problem, fixed, knapsacks, leastTotal, own, leaves(problem, fixed, own)),
                DIVE,
                own);
    }

    private LevelRelaxation.Leaves leaves(ScaledProblem problem, TangentGrid fixed, Incumbent own) {
        GridRefiner refiner = new GridRefiner(problem, search, own);
        return (x, bound) -> {
            TangentGrid next = refiner.refine(fixed, x, bound);
            if (next == fixed) {
                own.concede(bound);
            } else {
                abandon(own, next);
            }
        };
    }

    private synchronized void abandon(Incumbent own, TangentGrid next) {
        proved = bound();
        finer = next;
        own.abandon();
    }

    @Override
    public boolean advance(long nodes) {
        return search.advanceInStages(nodes, () -> pass, () -> finer == grid, () -> pass = newPass());
    }

    @Override
    public double bound() {
        return Math.min(pass.bound(), proved);
    }
}
