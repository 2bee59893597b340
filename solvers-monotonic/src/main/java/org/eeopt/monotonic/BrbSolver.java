package org.eeopt.monotonic;

import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.fractional.SubproblemSolver;
import org.eeopt.monotonic.canonical.BoundsListener;
import org.eeopt.monotonic.canonical.MonotonicProblem;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.Settings;
import org.eeopt.monotonic.internal.paper.BranchReduceBound;
import org.eeopt.monotonic.internal.paper.CanonicalMethod;
import org.eeopt.monotonic.internal.paper.MonotonicFractional;
import org.eeopt.monotonic.internal.paper.Search;

/**
 * The paper's global method (Section IV): Dinkelbach's algorithm from λ = 0, with each subproblem put in canonical form
 * (Propositions 4 and 5) and solved by branch-reduce-and-bound (Tuy, Al-Khayyal and Thach, 2005).
 *
 * <p>It takes any network with increasing q⁺ and q⁻, and any power model. Its work grows exponentially with the number
 * of links, so it suits two or three. An answer's iterations are Dinkelbach's, and its nodes are the boxes examined.
 * Beside the limits that every global solver has, it stops with {@code LIMIT} when the open boxes fill a third of the
 * heap, and when the tolerance is finer than the rounding error.
 */
public final class BrbSolver extends GlobalSolver<BrbSolver> {
    private static final CanonicalMethod METHOD = new BranchReduceBound();

    /** Creates the solver with a relative tolerance of 1e-4 and no limits. */
    public BrbSolver() {
        this(Settings.DEFAULT);
    }

    private BrbSolver(Settings settings) {
        super(settings);
    }

    @Override
    BrbSolver with(Settings other) {
        return new BrbSolver(other);
    }

    @Override
    public String name() {
        return "brb";
    }

    @Override
    public Solution solve(Problem problem) {
        return framework(problem).solve(name());
    }

    /**
     * Returns a solver of this problem's subproblem, (25) or (40), for any λ ≥ 0. Each call has this solver's limits to
     * itself, and stops when the bounds on F(λ) meet
     *
     * <pre>upper − lower ≤ max(max(absolute tolerance, tolerance · λ) · D(0), tolerance · |lower|)</pre>
     *
     * <p>D(0) is the least denominator at zero power: the total consumption for GEE, the least of any link for WMEE,
     * and 1 for sum rate.
     */
    public SubproblemSolver subproblems(Problem problem) {
        return subproblems(problem, Search.SILENT);
    }

    /** Returns the same as {@link #subproblems(Problem)}, with a listener for the bounds on F(λ), in bit/s. */
    public SubproblemSolver subproblems(Problem problem, BoundsListener listener) {
        return framework(problem).subproblems(listener);
    }

    /** Solves any monotonic problem in canonical form, under this solver's tolerance and limits. */
    public MonotonicSolution maximize(MonotonicProblem problem) {
        return maximize(problem, Search.SILENT);
    }

    /** Returns the same as {@link #maximize(MonotonicProblem)}, with a listener for the bounds. */
    public MonotonicSolution maximize(MonotonicProblem problem, BoundsListener listener) {
        return METHOD.maximize(new Search(problem, settings.tolerance(), settings.startBudget(), listener));
    }

    private MonotonicFractional framework(Problem problem) {
        admit(problem);
        return new MonotonicFractional(problem, METHOD, settings);
    }
}
