package org.eeopt.monotonic.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.canonical.BoundsListener;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.jspecify.annotations.Nullable;

/** Finds a feasible point or proves that none exists, by maximizing the left side of (33) in canonical form. */
final class Feasibility {
    private static final Tolerance ANY_POINT = new Tolerance(0, Double.POSITIVE_INFINITY);
    private static final long EXPLAINING_NODES = 5000;

    private final Domain domain;
    private final Rows rows;
    private final CanonicalMethod method;
    private final Budget budget;
    private boolean refuted;

    Feasibility(Domain domain, Rows rows, CanonicalMethod method, Budget budget) {
        this.domain = domain;
        this.rows = rows;
        this.method = method;
        this.budget = budget;
    }

    /** Returns feasible powers, as far inside the constraints as a local search gets, or null. */
    double @Nullable [] find() {
        if (rows.isEmpty()) {
            return domain.origin;
        }
        double[] guess = inward(domain.origin).scan().climb();
        if (rows.admit(guess)) {
            return guess;
        }
        if (rows.outOfReach()) {
            refuted = true;
            return null;
        }
        AuxiliaryForm form = new AuxiliaryForm(domain, rows, rows, null);
        MonotonicSolution found = search(form, budget, CanonicalSearch.SILENT);
        refuted = found.status() == Status.INFEASIBLE;
        return found.point().map(x -> inward(form.powers(x)).climb()).orElse(null);
    }

    /** Returns whether {@link #find} proved that no point is feasible. */
    boolean refuted() {
        return refuted;
    }

    /** Names rows that conflict: all of them, less each that a short search proves the conflict can do without. */
    List<String> conflicts(long nodesLeft) {
        Budget own = new Budget(null, Math.min(nodesLeft, EXPLAINING_NODES));
        BoundsListener clock = (iteration, lower, upper) -> {
            if (budget.expired()) {
                own.stop("the solve has ended");
            }
        };
        // The linear rows shaped the domain, so each trial gets the domain of the rows that it keeps.
        List<Inequality> all = Inequality.of(domain.problem);
        List<Inequality> needed = all;
        for (int j = all.size() - 1; j >= 0 && !own.expired() && !budget.expired(); j--) {
            List<Inequality> rest = new ArrayList<>(needed);
            rest.remove(j);
            Domain wider = new Domain(domain.problem, rest, Double.POSITIVE_INFINITY);
            Rows fewer = new Rows(wider, rest);
            if (fewer.isEmpty()) {
                continue;
            }
            AuxiliaryForm form = new AuxiliaryForm(wider, fewer, fewer, null);
            if (fewer.outOfReach() || search(form, own, clock).status() == Status.INFEASIBLE) {
                needed = rest;
            }
        }
        return needed.stream().map(Inequality::name).toList();
    }

    /** A bound below zero, rounding included, is the proof. */
    private MonotonicSolution search(AuxiliaryForm form, Budget allowed, BoundsListener listener) {
        return method.maximize(new CanonicalSearch(form, ANY_POINT, allowed, listener).above(-Double.MIN_NORMAL));
    }

    private LocalSearch inward(double[] start) {
        return new LocalSearch(domain, budget, rows::slack, UnaryOperator.identity(), start);
    }
}
