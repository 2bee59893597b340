package org.eeopt.monotonic.canonical;

import java.util.Optional;
import org.eeopt.core.Status;

/** The immutable answer to a {@link MonotonicProblem}. */
public interface MonotonicSolution {
    /** Returns {@code OPTIMAL}, {@code INFEASIBLE} or {@code LIMIT}. */
    Status status();

    /** Returns the best feasible point found. */
    Optional<double[]> point();

    /** Returns the objective at that point, or −∞ if there is none. */
    double value();

    /** Returns the proved limit: no feasible point has a higher value. It is −∞ if no point is feasible. */
    double bound();

    /** Returns the number of iterations after the root. */
    long iterations();

    /** Returns the number of boxes or vertices examined. */
    long nodes();

    /** Returns why the search stopped early. */
    Optional<String> message();
}
