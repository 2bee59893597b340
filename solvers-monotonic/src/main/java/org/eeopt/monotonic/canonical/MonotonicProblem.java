package org.eeopt.monotonic.canonical;

/**
 * A monotonic problem in canonical form (Definition 5):
 *
 * <pre>maximize f(x)   subject to   x ∈ S ∩ S_c,   0 ≤ x ≤ b</pre>
 *
 * <p>f is increasing, S is normal and S_c is co-normal. Solvers trust these three properties, and their bounds are void
 * without them. They ask only about points of [0, b]. No method may change or keep the array that it is given.
 */
public interface MonotonicProblem {
    /** Returns b, whose entries are finite and not negative. */
    double[] upperCorner();

    /** Returns f(x), which does not fall when any coordinate rises. It may be −∞, but neither +∞ nor NaN. */
    double objective(double[] x);

    /** Returns whether x ∈ S. With a point, S holds every point below it. Where rounding leaves doubt, say true. */
    boolean inNormalSet(double[] x);

    /** Returns whether x ∈ S_c. With a point, S_c holds every point above it. Where rounding leaves doubt, say true. */
    default boolean inConormalSet(double[] x) {
        return true;
    }

    /** Returns the most by which {@link #objective} can be off. Solvers add it to every bound. */
    default double roundingError() {
        return 0;
    }

    /**
     * Returns a point to try in place of x, which need not be feasible itself: for example, x with its slack variables
     * set to their best values. This only speeds up the search for good points, and an infeasible result is ignored. A
     * feasible result must be no worse than a feasible x.
     */
    default double[] improve(double[] x) {
        return x;
    }
}
