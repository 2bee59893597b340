package org.eeopt.monotonic.canonical;

import java.util.Optional;
import org.eeopt.core.Status;
import org.jspecify.annotations.Nullable;

/** The immutable answer to a {@link MonotonicProblem}. */
public final class MonotonicSolution {
    private final double @Nullable [] point;
    private final double value;
    private final double bound;
    private final long iterations;
    private final long nodes;
    private final @Nullable String limit;

    /** Creates an answer, which only solvers need to do. {@code limit} says why the search stopped early, if it did. */
    public MonotonicSolution(
            double @Nullable [] point,
            double value,
            double bound,
            long iterations,
            long nodes,
            @Nullable String limit) {
        this.point = point == null ? null : point.clone();
        this.value = value;
        this.bound = bound;
        this.iterations = iterations;
        this.nodes = nodes;
        this.limit = limit;
    }

    /** Returns {@code OPTIMAL}, {@code INFEASIBLE} or {@code LIMIT}. */
    public Status status() {
        if (limit != null) {
            return Status.LIMIT;
        }
        return point == null ? Status.INFEASIBLE : Status.OPTIMAL;
    }

    /** Returns the best feasible point found. */
    public Optional<double[]> point() {
        return Optional.ofNullable(point).map(double[]::clone);
    }

    /** Returns the objective at that point, or −∞ if there is none. */
    public double value() {
        return value;
    }

    /** Returns the proved limit: no feasible point has a higher value. It is −∞ if no point is feasible. */
    public double bound() {
        return bound;
    }

    /** Returns the number of iterations after the root. */
    public long iterations() {
        return iterations;
    }

    /** Returns the number of boxes or vertices examined. */
    public long nodes() {
        return nodes;
    }

    /** Returns why the search stopped early. */
    public Optional<String> message() {
        return Optional.ofNullable(limit);
    }

    @Override
    public String toString() {
        return status().label() + ", value " + value + ", bound " + bound + (limit == null ? "" : " (" + limit + ")");
    }
}
