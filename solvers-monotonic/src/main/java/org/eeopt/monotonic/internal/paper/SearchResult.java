package org.eeopt.monotonic.internal.paper;

import java.util.Optional;
import org.eeopt.core.Status;
import org.eeopt.monotonic.canonical.MonotonicSolution;

/** How a {@link CanonicalSearch} ended. It has a message only if it stopped early. */
record SearchResult(
        Optional<double[]> point, double value, double bound, long iterations, long nodes, Optional<String> message)
        implements MonotonicSolution {
    SearchResult {
        point = point.map(double[]::clone);
    }

    @Override
    public Optional<double[]> point() {
        return point.map(double[]::clone);
    }

    @Override
    public Status status() {
        if (message.isPresent()) {
            return Status.LIMIT;
        }
        return point.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL;
    }

    @Override
    public String toString() {
        String why = message.map(limit -> " (" + limit + ")").orElse("");
        return status().label() + ", value " + value + ", bound " + bound + why;
    }
}
