package org.eeopt.sequential.internal;

import org.eeopt.core.internal.PerLink;
import org.jspecify.annotations.Nullable;

/**
 * How a solve runs.
 *
 * @param termination the stopping rule
 * @param iterationLimit the most approximate problems from each start
 * @param charnesCooper whether GEE's approximate problems are transformed, and not given to Dinkelbach's algorithm
 * @param start the first start in W, or null for full power
 * @param starts the number of starts
 * @param seed the seed of every start but the first
 */
public record RunOptions(
        Termination termination,
        long iterationLimit,
        boolean charnesCooper,
        @Nullable PerLink start,
        int starts,
        long seed) {
    /** One start at full power, which runs until it is stationary. */
    public static final RunOptions DEFAULT =
            new RunOptions(new Termination(true, Termination.STATIONARY_RESIDUAL), 10_000, false, null, 1, 0);
    /** Returns these settings with another stopping rule. */
    public RunOptions withTermination(Termination other) {
        return new RunOptions(other, iterationLimit, charnesCooper, start, starts, seed);
    }

    /** Returns these settings with another iteration limit. */
    public RunOptions withIterationLimit(long limit) {
        return new RunOptions(termination, limit, charnesCooper, start, starts, seed);
    }

    /** Returns these settings with or without the transform. */
    public RunOptions withCharnesCooper(boolean used) {
        return new RunOptions(termination, iterationLimit, used, start, starts, seed);
    }

    /** Returns these settings with another first start. */
    public RunOptions withStart(PerLink watts) {
        return new RunOptions(termination, iterationLimit, charnesCooper, watts, starts, seed);
    }

    /** Returns these settings with other random starts. */
    public RunOptions withStarts(int count, long otherSeed) {
        return new RunOptions(termination, iterationLimit, charnesCooper, start, count, otherSeed);
    }
}
