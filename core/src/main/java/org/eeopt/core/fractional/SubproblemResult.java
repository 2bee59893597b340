package org.eeopt.core.fractional;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The immutable answer to one of Dinkelbach's subproblems. */
public final class SubproblemResult {
    private final double @Nullable [] point;
    private final double bound;
    private final long nodes;
    private final boolean solved;

    /**
     * Creates the answer.
     *
     * @param point the best feasible point found, or null
     * @param bound a proved upper bound on F(λ): +∞ if there is none, and −∞ if no point is feasible
     * @param nodes the work done, in the solver's own unit
     * @param solved whether the solver reached its tolerance, and not a limit
     */
    public SubproblemResult(double @Nullable [] point, double bound, long nodes, boolean solved) {
        this.point = point == null ? null : point.clone();
        this.bound = bound;
        this.nodes = nodes;
        this.solved = solved;
    }

    /** Returns the best feasible point found. */
    public Optional<double[]> point() {
        return Optional.ofNullable(point).map(double[]::clone);
    }

    /** Returns the proved upper bound on F(λ). */
    public double bound() {
        return bound;
    }

    /** Returns the work done. */
    public long nodes() {
        return nodes;
    }

    /** Returns whether the solver reached its tolerance. */
    public boolean solved() {
        return solved;
    }
}
