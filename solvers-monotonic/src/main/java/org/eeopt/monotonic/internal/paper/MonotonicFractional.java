package org.eeopt.monotonic.internal.paper;

import java.util.List;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.fractional.SubproblemSolver;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.monotonic.canonical.BoundsListener;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Settings;

/** Monotonic fractional programming (Section IV): Dinkelbach's algorithm over subproblems in canonical form. */
public final class MonotonicFractional {
    private final Problem stated;
    private final Problem problem;
    private final List<Inequality> inequalities;
    private final CanonicalMethod method;
    private final Settings settings;
    private final Ratio ratio;

    /** Prepares to solve a valid problem that meets Assumption 3. */
    public MonotonicFractional(Problem stated, CanonicalMethod method, Settings settings) {
        this.stated = stated;
        this.problem = SinrGaps.folded(stated);
        this.inequalities = Inequality.of(problem);
        this.method = method;
        this.settings = settings;
        this.ratio = new Ratio(problem, settings.tolerance());
    }

    /** Returns a solver of subproblems that gives each a budget of its own. */
    public SubproblemSolver subproblems(BoundsListener listener) {
        return lambda -> subproblem(lambda, listener);
    }

    /** Solves the problem, under one budget for all its subproblems. */
    public Solution solve(String solver) {
        Budget budget = settings.startBudget();
        Domain domain = new Domain(problem, inequalities, Double.POSITIVE_INFINITY);
        Rows rows = new Rows(domain, inequalities);
        Feasibility feasibility = new Feasibility(domain, rows, method, budget);
        double[] anchor = feasibility.find();
        Solution.Builder answer = Solution.builder(stated, solver);
        Status status = Status.LIMIT;
        if (anchor != null) {
            status = new Run(domain, rows, ratio, method, budget, anchor).finish(answer);
        } else if (feasibility.refuted()) {
            List<String> conflicts = feasibility.conflicts(settings.nodeLimit() - budget.nodes());
            answer.conflicts(conflicts)
                    .message("no powers within their limits meet " + String.join(" and ", conflicts));
            status = Status.INFEASIBLE;
        } else {
            String reason = budget.reason();
            answer.message(reason != null ? reason : "the constraints are within the rounding error of infeasible");
            ratio.report(answer, ratio.coarseBound(domain), Double.NaN);
        }
        return answer.nodes(budget.nodes()).seconds(budget.seconds()).build(status);
    }

    private SubproblemResult subproblem(double lambda, BoundsListener listener) {
        Budget budget = settings.startBudget();
        Domain domain = new Domain(problem, inequalities, Double.POSITIVE_INFINITY);
        Difference objective = Subproblem.of(domain, lambda, domain.corner);
        Rows rows = new Rows(domain, inequalities);
        Feasibility feasibility = new Feasibility(domain, rows, method, budget);
        double[] anchor = feasibility.find();
        if (anchor == null) {
            double bound = feasibility.refuted() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return new SubproblemResult(null, bound, budget.nodes(), feasibility.refuted());
        }
        if (lambda == 0 && ratio.coarseBound(domain) == 0 && ratio.program.ratio(anchor) == 0) {
            listener.onIteration(0, 0, 0);
            return new SubproblemResult(anchor, 0, budget.nodes(), true);
        }
        // F(λ) tends to zero, so the gap must also have an absolute part: the one that moves the ratio by its own.
        Tolerance tolerance = settings.tolerance();
        Tolerance gap = new Tolerance(tolerance.relative(), tolerance.gap(lambda) * ratio.leastDenominator);
        AuxiliaryForm form = new AuxiliaryForm(domain, objective, rows, anchor);
        CanonicalSearch search = new CanonicalSearch(form, gap, budget, listener);
        search.offer(form.lift(anchor));
        MonotonicSolution found = method.maximize(search);
        double[] point = found.point().map(form::powers).orElse(anchor);
        return new SubproblemResult(point, found.bound(), budget.nodes(), found.status() != Status.LIMIT);
    }
}
