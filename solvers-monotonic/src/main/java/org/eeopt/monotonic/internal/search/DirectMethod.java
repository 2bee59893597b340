package org.eeopt.monotonic.internal.search;

import org.eeopt.monotonic.internal.model.ScaledProblem;

/**
 * A method that needs no branching, under minimum rates and linear constraints. A minimum sum rate and the user's own
 * constraints are left out. Its bound then still holds, and ends the search if its point meets them all the same.
 */
public abstract class DirectMethod implements SearchMethod {
    /** Creates the method. */
    protected DirectMethod() {}

    /**
     * Solves a problem on which the search's floor is feasible, and returns a bound on it, or +∞ if the method fails.
     *
     * @param problem the search's problem, less the constraints that are left out
     */
    protected abstract double solve(ScaledProblem problem, Search search, Incumbent best);

    @Override
    public final boolean run(Search search, Incumbent incumbent) {
        boolean whole = search.constraints().closedUnderMinimum();
        ScaledProblem problem = whole
                ? search.problem()
                : new ScaledProblem(
                        search.problem().original(), search.constraints().lattice());
        if (!problem.admits(search.floor())) {
            return false;
        }
        Incumbent best = whole ? incumbent : incumbent.emptyCopy();
        double bound = solve(problem, search, best);
        incumbent.cap(bound);
        if (!whole) {
            search.offer(best.point(), incumbent);
        }
        boolean over = bound <= incumbent.threshold() || (whole && bound < Double.POSITIVE_INFINITY);
        if (over) {
            incumbent.concede(bound);
        }
        return over;
    }
}
