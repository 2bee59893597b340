package org.eeopt.monotonic;

import java.util.List;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.fractional.SubproblemSolver;
import org.eeopt.core.internal.Admission;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.canonical.BoundsListener;
import org.eeopt.monotonic.canonical.MonotonicProblem;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.paper.CanonicalMethod;
import org.eeopt.monotonic.internal.paper.CanonicalSearch;
import org.eeopt.monotonic.internal.paper.MonotonicFractional;
import org.eeopt.monotonic.internal.paper.beams.RateSearch;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * The paper's global method (Section IV): Dinkelbach's algorithm, with each subproblem put in canonical form and solved
 * by {@link BrbSolver branch-reduce-and-bound} or by {@link PolyblockSolver polyblocks}.
 *
 * <p>It takes every objective and power model, and any network and constraints whose halves are increasing. Its work
 * grows exponentially with the number of links, so it suits two or three. An answer's iterations are Dinkelbach's.
 * Beside the limits that every global solver has, it stops with {@code LIMIT} when its boxes or vertices fill a third
 * of the heap, and when the tolerance is finer than the rounding error. The details are in
 * {@code docs/methods/monotonic.md}.
 *
 * <p>On a {@link BeamformingNetwork} it chooses the beams too, by one search over the K rates (Remark 1), for GEE,
 * WMEE, sum rate and min-power. {@link #subproblems} refuses such a network.
 *
 * @param <S> the solver's own type, which each {@code with} method returns
 */
public abstract class CanonicalSolver<S extends CanonicalSolver<S>> extends GlobalSolver<S> {
    private static final List<Kind> OBJECTIVES =
            List.of(Kind.GEE, Kind.WMEE, Kind.SUM_RATE, Kind.WSEE, Kind.WPEE, Kind.MIN_POWER);

    private static final List<Kind> WITH_BEAMS = List.of(Kind.GEE, Kind.WMEE, Kind.SUM_RATE, Kind.MIN_POWER);

    private final CanonicalMethod method;

    CanonicalSolver(CanonicalMethod method, Settings settings) {
        super(settings);
        this.method = method;
    }

    @Override
    public final Solution solve(Problem problem) {
        if (BeamProblems.hasChoice(problem) && Feature.PRELOG.isIn(problem)) {
            BeamProblems.admit(problem.validate(), WITH_BEAMS, name());
            return BeamProblems.withoutPrelogs(problem, this);
        }
        if (!(problem.network() instanceof BeamformingNetwork)) {
            return framework(problem).solve(name());
        }
        if (!BeamProblems.hasChoice(problem.validate())) {
            return BeamProblems.asPowerControl(problem, this);
        }
        Feature.refuse(problem, name() + ", with a choice of beams,");
        BeamProblems.admit(problem, WITH_BEAMS, name());
        return RateSearch.solve(problem, method, settings, name());
    }

    /**
     * Returns a solver of this problem's subproblem, for the ratio that
     * {@link org.eeopt.core.fractional.FractionalProgram#of(Problem)} gives and any λ ≥ 0 (any λ for min-power). Each
     * call has this solver's limits to itself, and stops when the bounds on F(λ) meet
     *
     * <pre>upper − lower ≤ max(max(absolute tolerance, tolerance · λ) · D(0), tolerance · |lower|)</pre>
     *
     * <p>D(0) is the least denominator at zero power: the total consumption for GEE, and the least of any link for
     * WMEE.
     */
    public final SubproblemSolver subproblems(Problem problem) {
        return subproblems(problem, CanonicalSearch.SILENT);
    }

    /** Returns the same as {@link #subproblems(Problem)}, with a listener for the bounds on F(λ). */
    public final SubproblemSolver subproblems(Problem problem, BoundsListener listener) {
        return framework(problem).subproblems(listener);
    }

    /** Solves any monotonic problem in canonical form, under this solver's tolerance and limits. */
    public final MonotonicSolution maximize(MonotonicProblem problem) {
        return maximize(problem, CanonicalSearch.SILENT);
    }

    /** Returns the same as {@link #maximize(MonotonicProblem)}, with a listener for the bounds. */
    public final MonotonicSolution maximize(MonotonicProblem problem, BoundsListener listener) {
        return method.maximize(new CanonicalSearch(problem, settings.tolerance(), settings.startBudget(), listener));
    }

    private MonotonicFractional framework(Problem problem) {
        admit(problem);
        Feature.refuse(problem, name(), Feature.MAX_SINR, Feature.PRELOG);
        Admission.require(OBJECTIVES, problem, name());
        return new MonotonicFractional(problem, method, settings);
    }
}
