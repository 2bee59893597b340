package org.eeopt.monotonic.internal;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Objective;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.fixedpoint.LeastPowers;
import org.eeopt.monotonic.internal.fixedpoint.MaxMinBisection;
import org.eeopt.monotonic.internal.linear.LevelSearch;
import org.eeopt.monotonic.internal.linear.LinearRelaxation;
import org.eeopt.monotonic.internal.priced.PricedRelaxation;
import org.eeopt.monotonic.internal.priced.Tradeoff;
import org.eeopt.monotonic.internal.tree.Incumbent;
import org.eeopt.monotonic.internal.tree.Tree;

/** Picks the fastest method that covers a problem, and runs it. */
final class Strategy {
    /** Cheap nodes dive far. Dear ones stay close to best-first order, which examines the fewest. */
    private static final int PRICED_DIVE = 1024;

    private static final int LINEAR_DIVE = 8;

    private Strategy() {}

    /** Searches. Then the incumbent's bound holds for the problem, and is −∞ if no point is feasible. */
    static void run(ScaledProblem problem, Incumbent incumbent, Budget budget) {
        if (isPriced(problem)) {
            runPriced(problem, Tradeoff.of(problem), incumbent, budget);
            return;
        }
        Limits limits = new Limits(problem);
        double[] floor = problem.hasKernel() ? LeastPowers.find(problem, limits, budget) : new double[problem.links()];
        if (floor == null) {
            return;
        }
        double known = problem.hasKernel()
                ? withoutBranching(problem, limits, floor, incumbent, budget)
                : Double.POSITIVE_INFINITY;
        Consumer<Incumbent> tree =
                best -> Tree.search(new LinearRelaxation(problem, floor, best), best, budget, LINEAR_DIVE);
        if (known <= incumbent.threshold() || (limits.closedUnderMinimum() && known < Double.POSITIVE_INFINITY)) {
            incumbent.concede(known);
        } else if (problem.kind() == Objective.Kind.WMEE && limits.minSumRate() > 0) {
            LevelSearch.run(problem, known, incumbent, budget, tree);
        } else {
            tree.accept(incumbent);
        }
    }

    /** Returns whether the priced bound alone covers a problem. */
    static boolean isPriced(ScaledProblem problem) {
        return problem.hasKernel()
                && problem.inequalities().isEmpty()
                && (problem.kind() == Objective.Kind.SUM_RATE
                        || (problem.kind() == Objective.Kind.GEE
                                && problem.original().powerModel() instanceof AffinePowerModel));
    }

    static void runPriced(ScaledProblem problem, Tradeoff objective, Incumbent incumbent, Budget budget) {
        Tree.search(new PricedRelaxation(problem.kernel(), objective, incumbent), incumbent, budget, PRICED_DIVE);
    }

    /**
     * Solves the problem without its sum-rate and custom constraints, if that needs no branching. The optimum is
     * offered to the incumbent if it meets those constraints all the same.
     *
     * @return a bound on the problem, or +∞ if there is no such method
     */
    private static double withoutBranching(
            ScaledProblem problem, Limits limits, double[] floor, Incumbent incumbent, Budget budget) {
        ScaledProblem relaxed =
                limits.closedUnderMinimum() ? problem : new ScaledProblem(problem.original(), limits.lattice());
        if (!relaxed.admits(floor)) {
            return Double.POSITIVE_INFINITY;
        }
        Incumbent best = limits.closedUnderMinimum() ? incumbent : incumbent.emptyCopy();
        double bound = Double.POSITIVE_INFINITY;
        if (problem.kind() == Objective.Kind.MIN_POWER) {
            // The floor lies below every feasible point, so its score is a bound as well as a value.
            bound = new Score(problem).of(floor, floor);
            best.offer(bound, floor);
        } else if (problem.kind() == Objective.Kind.WMEE
                && problem.original().powerModel() instanceof SmoothPowerModel model
                && IntStream.range(0, floor.length).allMatch(model::isConvex)) {
            bound = new MaxMinBisection(relaxed, limits, best, budget).run(floor);
        }
        double[] point = best.point();
        if (point != null && best.value() > incumbent.value() && problem.admits(point)) {
            incumbent.offer(best.value(), point);
        }
        return bound;
    }
}
