package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.Knapsacks;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Witness;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the tree over a {@link Grid}. The {@link LevelBound} shrinks a box while it makes headway. Then the
 * interval on the total power is split while it is wide, and after that the range with the largest credit.
 */
final class LevelRelaxation implements Relaxation {
    private static final int ROUNDS = 4;
    private static final int WORTH_ANOTHER_ROUND = 2;

    private final ScaledProblem problem;
    private final Additive objective;
    private final Incumbent incumbent;
    private final Leaves leaves;
    private final LevelBox box;
    private final LevelBound bound;
    private final double leastTotal;
    private @Nullable Witness witness;

    /** What is done with a point of the grid whose credits beat the threshold. */
    @FunctionalInterface
    interface Leaves {
        /**
         * Takes the point, and a bound on its credited objective. It must leave that under the threshold, concede it,
         * or abandon the search.
         */
        void reach(double[] x, double bound);
    }

    /** Creates the relaxation, for points whose powers add up to at least this total. */
    LevelRelaxation(
            ScaledProblem problem,
            Grid grid,
            Knapsacks knapsacks,
            double leastTotal,
            Incumbent incumbent,
            Leaves leaves) {
        this(
                problem,
                grid,
                knapsacks,
                leastTotal,
                incumbent,
                leaves,
                new LevelBox(
                        grid,
                        problem.links(),
                        problem.inequalities().isEmpty() ? null : new LevelBudgets(problem, false)));
    }

    /** The same, with a box that keeps to the problem's constraints in a way of its own. */
    LevelRelaxation(
            ScaledProblem problem,
            Grid grid,
            Knapsacks knapsacks,
            double leastTotal,
            Incumbent incumbent,
            Leaves leaves,
            LevelBox box) {
        this.problem = problem;
        this.objective = Additive.of(problem);
        this.incumbent = incumbent;
        this.leaves = leaves;
        this.leastTotal = leastTotal;
        this.box = box;
        bound = new LevelBound(problem, grid, knapsacks, objective, box);
    }

    /** Has a witness told of all that is dropped, and returns this relaxation. */
    LevelRelaxation telling(Witness other) {
        witness = other;
        return this;
    }

    /** Returns the grid from the minimum powers up, with the links that can only do harm at their lowest level. */
    @Override
    public double[] root() {
        int links = box.links;
        double[] node = new double[2 * links + 2];
        for (int k = 0; k < links; k++) {
            int first = Math.max(0, Arrays.binarySearch(box.levels[k], problem.lowest(k)));
            node[k] = first;
            boolean useful = problem.kernel().alive(k) && (problem.weight(k) > 0 || box.holds(k));
            node[links + k] = useful ? box.levels[k].length - 1 : first;
        }
        node[2 * links] = leastTotal;
        node[2 * links + 1] = links;
        return node;
    }

    @Override
    public double examine(double[] node) {
        box.load(node);
        double threshold = incumbent.threshold();
        double proved = Double.POSITIVE_INFINITY;
        for (int round = 1; ; round++) {
            boolean possible = box.tighten();
            if (possible && witness != null) {
                box.store(node);
                witness.fit(node);
            }
            double surplus = possible ? bound.surplus(threshold) : 0;
            if (surplus <= 0) {
                if (witness != null) {
                    witness.close(bound.multiplier());
                }
                return CLOSED;
            }
            double own = objective.bound(box.low, threshold, surplus * (1 + problem.roundoff()));
            proved = own < proved ? own : proved;
            if (box.isPoint()) {
                leaves.reach(box.low, proved);
                return CLOSED;
            }
            int dropped = bound.shrink(surplus);
            if (witness != null) {
                box.store(node);
                witness.trim(node, bound.multiplier());
            }
            if ((dropped < WORTH_ANOTHER_ROUND || round >= ROUNDS) && !box.isPoint()) {
                box.store(node);
                return proved;
            }
        }
    }

    @Override
    public boolean split(double[] first, double[] second) {
        if (box.splitTotal(first, second)) {
            return true;
        }
        int chosen = -1;
        double worst = 0;
        for (int n = 0; n < box.live; n++) {
            int j = box.alive[n];
            if (box.first[j] < box.last[j] && (chosen < 0 || bound.claim(j) > worst)) {
                chosen = j;
                worst = bound.claim(j);
            }
        }
        int middle = (box.first[chosen] + box.last[chosen]) / 2;
        first[chosen] = middle + 1;
        second[box.links + chosen] = middle;
        return true;
    }
}
