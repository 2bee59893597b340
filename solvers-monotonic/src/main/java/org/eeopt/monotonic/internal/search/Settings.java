package org.eeopt.monotonic.internal.search;

import java.time.Duration;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.jspecify.annotations.Nullable;

/** The options that every global solver has. A tolerance that was not given is NaN. */
public record Settings(
        double relative, double absolute, @Nullable Duration timeLimit, long nodeLimit) {
    /** No option given. */
    public static final Settings DEFAULT = new Settings(Double.NaN, Double.NaN, null, Long.MAX_VALUE);

    private static final double DEFAULT_RELATIVE = 1e-4;

    /** Returns the tolerance: relative 1e-4 unless given, or 0 when only an absolute one is given. */
    public Tolerance tolerance() {
        if (Double.isNaN(absolute)) {
            return new Tolerance(Double.isNaN(relative) ? DEFAULT_RELATIVE : relative, 0);
        }
        return new Tolerance(Double.isNaN(relative) ? 0 : relative, absolute);
    }

    /** Returns the relative tolerance that holds, whether or not it was given. */
    public double relativeInForce() {
        return tolerance().relative();
    }

    /** Starts the clock for one solve. */
    public Budget startBudget() {
        return new Budget(timeLimit, nodeLimit);
    }
}
