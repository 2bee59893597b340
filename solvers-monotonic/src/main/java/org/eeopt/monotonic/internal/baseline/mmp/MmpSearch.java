package org.eeopt.monotonic.internal.baseline.mmp;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Memory;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * One best-first search with the {@link MixedBound}. All edges start equal, so halving the longest takes the links in
 * turn. Corners are then dyadic fractions, and exact: the boxes cover the root with no gap.
 */
public final class MmpSearch {
    private final Budget budget;
    private final Tolerance tolerance;
    private final ScaledProblem problem;
    private final Score score;
    private final Incumbent incumbent;
    private final MixedBound bound;
    private final Memory memory;

    /** The links that may transmit. The others have edges of no width. */
    private final int[] edges;

    private final double[] low;
    private final double[] high;

    /** The bound of the box that is being split, which is the highest of all. */
    private double inherited = Double.POSITIVE_INFINITY;

    /** Starts the clock for a valid problem on a SINR network. */
    public MmpSearch(Problem original, Settings settings, Memory memory) {
        this.budget = settings.startBudget();
        this.tolerance = settings.tolerance();
        this.problem = new ScaledProblem(original);
        this.score = new Score(problem);
        this.memory = memory;
        incumbent = new Incumbent(problem.links(), best -> score.threshold(best, tolerance));
        ScaledConstraints limits = new ScaledConstraints(problem);
        bound = new MixedBound(problem, limits);
        edges = IntStream.range(0, problem.links())
                .filter(k -> limits.ceiling(k) > 0)
                .toArray();
        low = new double[problem.links()];
        high = new double[problem.links()];
    }

    /** Searches, and words the answer under a solver's name. */
    public Solution solve(String solver) {
        try (BoxHeap open = new BoxHeap(low.length, memory)) {
            setUpperCorner(0);
            bound.from(low);
            examine(open, 0, true);
            incumbent.following(() -> inherited, () -> {
                while (open.highest() > incumbent.threshold() && budget.takeNode()) {
                    split(open);
                }
            });
            incumbent.concede(open.highest());
        }
        Solution.Builder answer = Solution.builder(problem.stated(), solver)
                .iterations(incumbent.improvements())
                .nodes(budget.nodes());
        if (incumbent.bound() == Double.NEGATIVE_INFINITY) {
            List<String> all =
                    problem.inequalities().stream().map(Inequality::name).toList();
            return answer.conflicts(all)
                    .message("no powers within their limits meet all of " + String.join(", ", all))
                    .seconds(budget.seconds())
                    .build(Status.INFEASIBLE);
        }
        double[] x = incumbent.point();
        Solution found = x == null ? null : answer.powers(problem.powers(x)).build(Status.FEASIBLE);
        if (score.report(answer, found, incumbent.bound(), tolerance)) {
            return answer.seconds(budget.seconds()).build(Status.OPTIMAL);
        }
        return answer.message(Objects.requireNonNullElse(budget.reason(), "rounding errors keep the gap from closing"))
                .seconds(budget.seconds())
                .build(Status.LIMIT);
    }

    private void split(BoxHeap open) {
        inherited = open.highest();
        int depth = open.remove(low);
        setUpperCorner(depth);
        int link = edges.length == 0 ? 0 : edges[depth % edges.length];
        double end = high[link];
        double half = (end - low[link]) / 2;
        double middle = low[link] + half;
        if (!(half >= Double.MIN_NORMAL && middle - low[link] == half)) {
            incumbent.concede(inherited);
            return;
        }
        high[link] = middle;
        bound.from(low);
        examine(open, depth + 1, false);
        low[link] = middle;
        high[link] = end;
        bound.from(low);
        examine(open, depth + 1, true);
    }

    private void setUpperCorner(int depth) {
        int count = Math.max(1, edges.length);
        double width = Math.scalb(1.0, -(depth / count));
        int halved = depth % count;
        for (int n = 0; n < edges.length; n++) {
            high[edges[n]] = low[edges[n]] + (n < halved ? width / 2 : width);
        }
    }

    /** Bounds the current box, tries its lower corner if that is new, and keeps the box unless it is closed. */
    private void examine(BoxHeap open, int depth, boolean newCorner) {
        double own = bound.upTo(high);
        double most = own < inherited ? own : inherited;
        if (newCorner && most > incumbent.value()) {
            double value = bound.atCorner();
            if (value > incumbent.value() && problem.admits(low)) {
                incumbent.offer(value, low);
            }
        }
        if (most > incumbent.threshold() && !open.add(most, low, depth)) {
            incumbent.concede(most);
            budget.stop(Memory.FULL);
        }
    }
}
