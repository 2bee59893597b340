package org.eeopt.monotonic.internal.certified.concave;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.search.Incumbent;

/**
 * Maximizes a product without branching: {@link GapNewton} solves the {@link LogProgram}, and {@link DualBound} proves
 * the answer. Each Newton step counts as one node.
 */
public final class ProductSearch {
    private static final int STEPS = 300;
    /** The share of the tolerance that the barrier may use. The rest is left for the residual and for rounding. */
    private static final double BARRIER_SHARE = 0.1;
    /** A power this close to its limit or its minimum is also tried there, which the iterates never reach. */
    private static final double NEARLY_FULL = 0.99;

    private final ScaledProblem problem;
    private final ScaledConstraints limits;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Score score;

    /**
     * Prepares the search, for a problem that {@link ProductMethod} covers and constraints that are closed under the
     * minimum.
     */
    public ProductSearch(ScaledProblem problem, ScaledConstraints limits, Incumbent incumbent, Budget budget) {
        this.problem = problem;
        this.limits = limits;
        this.incumbent = incumbent;
        this.budget = budget;
        this.score = new Score(problem);
    }

    /**
     * Runs until the gap is closed or the budget ends, and returns a bound on the problem. Returns +∞ if the method
     * fails, as it does where the constraints leave no interior. The incumbent keeps the best point even then.
     *
     * @param least the least powers that meet the minimum rates, which must be feasible
     */
    public double run(double[] least) {
        offer(least);
        int[] weighted = IntStream.range(0, least.length)
                .filter(k -> problem.weight(k) > 0)
                .toArray();
        if (weighted.length == 0) {
            return 0;
        }
        if (Arrays.stream(weighted).anyMatch(k -> !problem.kernel().alive(k) || limits.ceiling(k) == 0)) {
            return Score.LOG_ZERO;
        }
        if (IntStream.range(0, least.length)
                .anyMatch(k -> least[k] > 0 && !problem.kernel().alive(k))) {
            // The program has no place for a link that interferes, but has no SINR.
            return Double.POSITIVE_INFINITY;
        }
        LogProgram program = new LogProgram(problem, limits);
        Iterate start = InteriorStart.find(program, program.coupling.select(least));
        return start.isInterior() ? climb(program, new GapNewton(program, start)) : Double.POSITIVE_INFINITY;
    }

    private double[] atNearEnds(double[] x) {
        Arrays.setAll(x, k -> x[k] > NEARLY_FULL ? 1 : x[k] * NEARLY_FULL < problem.lowest(k) ? 0 : x[k]);
        return x;
    }

    private double climb(LogProgram program, GapNewton method) {
        double bound = Double.POSITIVE_INFINITY;
        for (int step = 0; step < STEPS; step++) {
            Iterate point = method.point();
            offer(program.coupling.expand(point.x));
            bound = Math.min(bound, program.unit * DualBound.of(program, point, method.multipliers(), point.value));
            if (bound <= incumbent.threshold() || !budget.takeNode()) {
                offer(atNearEnds(program.coupling.expand(point.x)));
                return bound;
            }
            if (!method.step(BARRIER_SHARE * (incumbent.threshold() - incumbent.value()) / program.unit)) {
                break;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private void offer(double[] x) {
        Arrays.setAll(x, k -> Math.max(x[k], problem.lowest(k)));
        double[] rates = new double[x.length];
        problem.kernel().rates(x, rates);
        double value = score.of(x, rates);
        if (value > incumbent.value() && problem.admits(x)) {
            incumbent.offer(value, x);
        }
    }
}
