package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import java.util.Optional;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Checks;
import org.eeopt.monotonic.canonical.BoundsListener;
import org.eeopt.monotonic.canonical.MonotonicProblem;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.jspecify.annotations.Nullable;

/** One run on one canonical problem: the best point, the bound and the rules for stopping, whatever the algorithm. */
public final class CanonicalSearch {
    /** The listener that does nothing. */
    public static final BoundsListener SILENT = (iteration, lower, upper) -> {};

    /** Why a search ends when no amount of work would meet its tolerance. */
    public static final String TOO_FINE =
            "the tolerance is finer than the rounding error, as a relative one always is at an"
                    + " optimum of zero. Give a larger or an absolute tolerance";

    /** The iterations spent on a useful answer while the gap allowed is within the rounding error. */
    private static final int GRACE = 1000;

    /** The share of the tolerance by which a region must beat a relaxed form's best value. The rest is for rounding. */
    private static final double LEAD = 0.98;

    private final MonotonicProblem problem;
    private final Tolerance tolerance;
    private final Budget budget;
    private final BoundsListener listener;
    private final double[] corner;
    private final double margin;
    private final long nodesBefore;
    private double @Nullable [] point;
    private double best = Double.NEGATIVE_INFINITY;
    private double bound = Double.POSITIVE_INFINITY;
    private double floor = Double.NEGATIVE_INFINITY;
    private long iteration = -1;
    private int hopeless;
    private int grace = GRACE;

    /** Prepares a run. The budget may be partly spent. */
    public CanonicalSearch(MonotonicProblem problem, Tolerance tolerance, Budget budget, BoundsListener listener) {
        this.problem = problem;
        this.tolerance = tolerance;
        this.budget = budget;
        this.listener = listener;
        this.corner = problem.upperCorner().clone();
        Arrays.setAll(corner, i -> Checks.nonNegative("upperCorner[" + i + "]", corner[i]));
        this.margin = Checks.nonNegative("roundingError", problem.roundingError());
        this.nodesBefore = budget.nodes();
    }

    /** Gives up all points worth less than a level. The bound then stops at that level, and the search with it. */
    CanonicalSearch above(double level) {
        floor = level;
        return this;
    }

    /** Searches far longer before it gives up on a tolerance within the rounding error. */
    void persist() {
        grace = 50 * GRACE;
    }

    MonotonicProblem problem() {
        return problem;
    }

    Budget budget() {
        return budget;
    }

    /** Returns b, which the caller must not change. */
    double[] corner() {
        return corner;
    }

    /** Returns how many leading coordinates are worth branching on. */
    int branches() {
        if (problem instanceof RelaxedForm form) {
            return form.branches();
        }
        return problem instanceof AuxiliaryForm form ? form.branches() : corner.length;
    }

    /** Returns the value to beat, or −∞. */
    double threshold() {
        return Math.max(best, floor);
    }

    /** Returns whether a region with this bound must stay open. With no value to beat, even −∞ may hide a point. */
    boolean wants(double ceiling) {
        return ceiling > threshold() || (point == null && floor == Double.NEGATIVE_INFINITY);
    }

    /** Returns a number that the objective does not exceed at x or below it, rounding included. */
    double ceiling(double[] x) {
        return objective(x) + margin;
    }

    /** Keeps the problem's improvement of x, or failing that x itself, if it is feasible and the best so far. */
    void offer(double[] x) {
        if (problem instanceof RelaxedForm form) {
            // Its tests of membership have met all that x can offer.
            follow(form);
            return;
        }
        double[] improved = problem.improve(x);
        if (!consider(improved) && !Arrays.equals(improved, x)) {
            consider(x);
        }
    }

    /** Ends an iteration, given the highest bound of all that is still open. */
    void report(double openBound) {
        double error = margin;
        if (problem instanceof RelaxedForm form) {
            follow(form);
            error += RelaxedForm.MARGIN * Math.abs(best);
        }
        bound = Math.max(threshold(), Math.min(bound, openBound));
        iteration++;
        boolean withinRounding = Double.isFinite(best) && tolerance.gap(best) <= 2 * (error + Math.ulp(best));
        hopeless = withinRounding ? hopeless + 1 : 0;
        listener.onIteration(iteration, best, bound);
    }

    /** Returns whether the last bounds reported meet the tolerance. */
    boolean closed() {
        return (Double.isFinite(floor) && bound <= floor) || (Double.isFinite(best) && tolerance.accepts(best, bound));
    }

    /** Returns why the search must stop short of its tolerance, or null if it may go on. */
    @Nullable
    String limit() {
        if (budget.expired()) {
            return budget.reason();
        }
        return hopeless > grace ? TOO_FINE : null;
    }

    /** Returns the answer, given why the search stopped early, if it did. */
    MonotonicSolution finish(@Nullable String limit) {
        long nodes = budget.nodes() - nodesBefore;
        return new SearchResult(Optional.ofNullable(point), best, bound, iteration, nodes, Optional.ofNullable(limit));
    }

    /** Takes over the form's best value, and gives up all that cannot beat it by nearly the tolerance. */
    private void follow(RelaxedForm form) {
        if (form.attained() > best) {
            best = form.attained();
            // The form holds the real point. This one only says that there is one.
            point = corner;
            double lead = LEAD * tolerance.gap(best);
            floor = best < 0 ? Math.min(0, best + lead) : best + lead;
            form.require(floor);
        }
    }

    /** Keeps x if it is feasible and the best so far, and returns whether it is feasible. */
    private boolean consider(double[] x) {
        if (!inRange(x) || !problem.inNormalSet(x) || !problem.inConormalSet(x)) {
            return false;
        }
        double value = objective(x);
        if (problem instanceof AuxiliaryForm form && (point == null || value > best)) {
            value = form.attained(x);
            if (Double.isNaN(value)) {
                return false;
            }
        }
        if (point == null || value > best) {
            point = x.clone();
            best = value;
        }
        return true;
    }

    private boolean inRange(double[] x) {
        boolean inside = x.length == corner.length;
        for (int i = 0; inside && i < x.length; i++) {
            inside = x[i] >= 0 && x[i] <= corner[i];
        }
        return inside;
    }

    private double objective(double[] x) {
        double value = problem.objective(x);
        if (!(value < Double.POSITIVE_INFINITY)) {
            throw new InvalidProblemException("objective", "is " + value + " at " + Arrays.toString(x));
        }
        return value;
    }
}
