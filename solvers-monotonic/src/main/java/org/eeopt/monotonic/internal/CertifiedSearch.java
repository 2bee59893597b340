package org.eeopt.monotonic.internal;

import java.util.Arrays;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.fixedpoint.MaxMinBisection;
import org.eeopt.monotonic.internal.priced.PricedRelaxation;
import org.eeopt.monotonic.internal.priced.Tradeoff;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.tree.Incumbent;
import org.eeopt.monotonic.internal.tree.Tree;

/** One run of the certified solver: picks the method that suits the problem, and words the answer. */
public final class CertifiedSearch {
    private static final int DIVE_LENGTH = 1024;

    /** The search aims a little inside the tolerance, so that the answer meets it however its value is rounded. */
    private static final double AIM = 0.999;

    private final Budget budget;
    private final Tolerance tolerance;
    private final ScaledProblem problem;
    private final SinrKernel kernel;

    /** Starts the clock for a valid problem. */
    public CertifiedSearch(Problem problem, Settings settings) {
        this.budget = settings.startBudget();
        this.tolerance = settings.tolerance();
        this.problem = new ScaledProblem(problem);
        this.kernel = this.problem.kernel();
    }

    /** Solves the problem. */
    public Solution solve(String solver) {
        double unit = problem.rateUnit();
        Incumbent incumbent =
                new Incumbent(problem.links(), value -> threshold(value, tolerance.gap(value * unit) / unit));
        Objective.Kind kind = problem.original().objective().kind();
        if (kind == Objective.Kind.WMEE) {
            new MaxMinBisection(problem, kernel, incumbent, budget).run();
        } else if (kind == Objective.Kind.GEE) {
            search(Tradeoff.ratio(weights(), costs(1), problem.idlePower()), incumbent);
        } else {
            search(Tradeoff.difference(weights(), new double[problem.links()], 0), incumbent);
        }
        double[] x = incumbent.point();
        Solution.Builder answer = Solution.builder(problem.original(), solver)
                .powers(problem.powers(x == null ? new double[problem.links()] : x))
                .iterations(incumbent.improvements())
                .nodes(budget.nodes());
        double value = answer.build(Status.FEASIBLE).value();
        double bound = Math.max(value, incumbent.bound() * unit * (1 + 0x1p-50));
        answer.bound(bound).seconds(budget.seconds());
        if (Double.isFinite(bound) && tolerance.accepts(value, bound)) {
            return answer.build(Status.OPTIMAL);
        }
        String reason = budget.reason();
        return answer.message(reason == null ? "the tolerance is finer than rounding errors allow" : reason)
                .build(Status.LIMIT);
    }

    /** Solves Dinkelbach's subproblem (25) of a GEE problem, for λ in bit/J. */
    public SubproblemResult solveSubproblem(double lambda) {
        double unit = problem.rateUnit();
        double price = lambda / unit;
        double idle = problem.idlePower();
        double leastGap = tolerance.gap(lambda) / unit * idle;
        Incumbent incumbent = new Incumbent(
                problem.links(), value -> threshold(value, Math.max(leastGap, tolerance.relative() * Math.abs(value))));
        search(Tradeoff.difference(weights(), costs(price), price * idle), incumbent);
        double[] x = incumbent.point();
        double bound = incumbent.bound() * unit;
        return new SubproblemResult(
                x == null ? null : problem.powers(x),
                bound + 0x1p-50 * Math.abs(bound),
                budget.nodes(),
                incumbent.bound() <= incumbent.threshold());
    }

    /** Returns the value plus the gap, which is widened where rounding would keep the search from closing it. */
    private double threshold(double value, double gap) {
        return value + Math.max(AIM * gap, 16 * kernel.roundoff() * Math.abs(value));
    }

    private void search(Tradeoff objective, Incumbent incumbent) {
        Tree.search(new PricedRelaxation(kernel, objective, incumbent), incumbent, budget, DIVE_LENGTH);
    }

    private double[] weights() {
        double[] weights = new double[problem.links()];
        Arrays.setAll(weights, problem::weight);
        return weights;
    }

    private double[] costs(double price) {
        double[] costs = new double[problem.links()];
        Arrays.setAll(costs, k -> price * problem.cost(k));
        return costs;
    }
}
