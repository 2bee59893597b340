package org.eeopt.monotonic.internal.paper.beams;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.paper.CanonicalMethod;
import org.eeopt.monotonic.internal.paper.CanonicalSearch;
import org.eeopt.monotonic.internal.search.Settings;

/** Chooses beams and powers by one canonical search over the rates (Remark 1). */
public final class RateSearch {
    private RateSearch() {}

    /** Solves a valid problem that has a choice of beams, and that {@code BeamProblems.admit} takes. */
    public static Solution solve(Problem problem, CanonicalMethod method, Settings settings, String solver) {
        Budget budget = settings.startBudget();
        Solution.Builder answer = Solution.builder(problem, solver);
        List<Inequality> inequalities = Inequality.of(problem);
        RateForm form = new RateForm(problem, new BeamRegion(problem, inequalities), budget);
        // The origin stands for the minimum rates with no caps, so this one convex problem settles feasibility.
        if (!form.inNormalSet(new double[form.upperCorner().length])) {
            List<String> conflicts = conflicts(problem, inequalities, budget);
            return answer.conflicts(conflicts)
                    .message("no beams and powers within their limits meet " + String.join(" and ", conflicts))
                    .seconds(budget.seconds())
                    .build(Status.INFEASIBLE);
        }
        double bound = form.objective(form.upperCorner());
        String limit = "the constraints are too close to infeasible to decide";
        if (form.attained() > Double.NEGATIVE_INFINITY) {
            if (problem.objective().kind().isEfficiency()) {
                Climb.run(form, budget);
            }
            MonotonicSolution found =
                    method.maximize(new CanonicalSearch(form, settings.tolerance(), budget, CanonicalSearch.SILENT));
            bound = Math.max(form.attained(), Math.min(bound, found.bound()));
            limit = found.message().orElse(CanonicalSearch.TOO_FINE);
        }
        form.best.report(answer);
        boolean closed =
                Double.isFinite(form.attained()) && settings.tolerance().accepts(form.attained(), bound);
        if (!closed) {
            answer.message(budget.reason() != null ? budget.reason() : limit);
        }
        return answer.bound(Math.abs(bound))
                .iterations(1)
                .nodes(budget.nodes())
                .seconds(budget.seconds())
                .build(closed ? Status.OPTIMAL : Status.LIMIT);
    }

    /** Names the inequalities, less each without which the rest is still refuted. */
    private static List<String> conflicts(Problem problem, List<Inequality> inequalities, Budget budget) {
        Problem plain = problem.withObjective(Objective.sumRate());
        List<Inequality> kept = inequalities;
        for (int n = kept.size() - 1; n >= 0 && !budget.expired(); n--) {
            List<Inequality> rest = new ArrayList<>(kept);
            rest.remove(n);
            if (!new RateForm(plain, new BeamRegion(plain, rest), budget).inNormalSet(new double[problem.links()])) {
                kept = rest;
            }
        }
        return kept.stream().map(Inequality::name).toList();
    }
}
