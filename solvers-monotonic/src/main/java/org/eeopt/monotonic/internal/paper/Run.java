package org.eeopt.monotonic.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.fractional.Dinkelbach;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.fractional.SubproblemSolver;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.model.Tolerance;

/**
 * The subproblems of one solve of a feasible problem. Each starts from the best point so far, and tightens the bound.
 *
 * <p>Each is posed just under the tolerance above Dinkelbach's λ, so F ≤ 0 there proves the best point optimal. At λ
 * itself, the same proof needs a gap that is smaller by the factor D(0) / D(p).
 */
final class Run implements SubproblemSolver {
    /** A subproblem that rounding keeps open still raises λ, so this many are allowed before the solve gives up. */
    private static final int OPEN_SUBPROBLEMS = 6;

    /** The relative gap of a subproblem with F > 0, which is not the last and only has to raise λ. */
    private static final double ROUGH = 0.5;

    /** The share of the tolerance by which λ is raised. The rest is left for rounding. */
    private static final double LEAD = 0.98;

    private final Domain domain;
    private final Problem problem;
    private final Rows rows;
    private final Ratio ratio;
    private final CanonicalMethod method;
    private final Budget budget;
    private final double[] anchor;
    private final List<Double> trace = new ArrayList<>();
    private double[] point;
    private double bound;
    private int open;

    Run(Domain domain, Rows rows, Ratio ratio, CanonicalMethod method, Budget budget, double[] anchor) {
        this.domain = domain;
        this.problem = domain.problem;
        this.rows = rows;
        this.ratio = ratio;
        this.method = method;
        this.budget = budget;
        this.anchor = anchor;
        this.point = anchor;
        this.bound = ratio.coarseBound(domain);
    }

    /** Runs Dinkelbach's algorithm, fills in the answer, and returns its status. */
    Status finish(Solution.Builder answer) {
        point = polish(minimized() && rows.admit(domain.origin) ? domain.origin : anchor)
                .scan()
                .climb();
        trace.add(ratio.traced(point));
        boolean converged = closed()
                || new Dinkelbach()
                        .withStoppingRule(step -> closed())
                        .maximize(ratio.program, this, minimized() ? ratio.program.ratio(point) : 0)
                        .converged();
        answer.powers(point).iterations(trace.size() - 1L).trace(trace);
        ratio.report(answer, bound, ratio.traced(point));
        if (closed()) {
            return Status.OPTIMAL;
        }
        String own = converged || open > 0 ? CanonicalSearch.TOO_FINE : "Dinkelbach's iteration limit was reached";
        answer.message(Objects.requireNonNullElse(budget.reason(), own));
        return Status.LIMIT;
    }

    @Override
    public SubproblemResult solve(double lambda) {
        double lead = Math.min(LEAD * ratio.gap(lambda), bound - lambda);
        double level = lambda + Math.max(0, lead);
        AuxiliaryForm form = form(level);
        Tolerance gap = new Tolerance(ROUGH, lead / 2 * ratio.leastDenominator);
        CanonicalSearch search = new CanonicalSearch(form, gap, budget, CanonicalSearch.SILENT).above(0);
        if (ratio.program.ratio(point) == 0) {
            // No relative tolerance can be met at zero, but a positive value may hide in a small part of the set.
            search.persist();
        }
        search.offer(form.lift(point));
        MonotonicSolution found = method.maximize(search);
        double[] powers = found.point().map(form::powers).orElse(point);
        if (ratio.program.ratio(powers) > ratio.program.ratio(point)) {
            point = polish(powers).climb();
        }
        trace.add(ratio.traced(point));
        bound = Math.min(bound, ratio.bound(level, found.bound()));
        boolean goOn = found.status() != Status.LIMIT || (budget.reason() == null && ++open < OPEN_SUBPROBLEMS);
        return new SubproblemResult(point, found.bound(), found.nodes(), goOn);
    }

    /** Under min-power, no link of a better point sends more than the best total. */
    private AuxiliaryForm form(double level) {
        if (!minimized()) {
            return new AuxiliaryForm(domain, Subproblem.of(domain, level, point), rows, anchor);
        }
        Domain smaller = new Domain(problem, Inequality.of(problem), problem.value(point));
        Rows scaled = new Rows(smaller, rows.inequalities());
        return new AuxiliaryForm(smaller, Subproblem.of(smaller, level, point), scaled, anchor);
    }

    private LocalSearch polish(double[] start) {
        return new LocalSearch(
                domain, budget, ratio.program::ratio, p -> LocalSearch.pull(p, anchor, rows::slack), start);
    }

    private boolean closed() {
        return ratio.closed(point, bound);
    }

    private boolean minimized() {
        return problem.objective().kind().isMinimized();
    }
}
