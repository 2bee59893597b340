package org.eeopt.campaigns.internal.statistics;

import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;

/**
 * What statistics need of one solve. It holds no timing, so it is the same in every run.
 *
 * @param value the objective at the point found
 * @param bound the proved limit on that objective, or NaN
 * @param iterations the outer iterations
 * @param finished false if the solve hit a limit or failed
 */
public record Outcome(double value, double bound, long iterations, boolean finished) {
    /** Returns a solve's outcome. One that found no point counts as silence, whose value is 0. */
    public static Outcome of(Solution solution) {
        return new Outcome(
                solution.hasPoint() ? solution.value() : 0,
                solution.hasBound() ? solution.bound() : Double.NaN,
                solution.iterations(),
                isFinished(solution));
    }

    /** Returns a recorded solve's outcome, in the same way. */
    public static Outcome of(SolveRecord solve) {
        return new Outcome(
                solve.hasPoint() ? solve.value() : 0, solve.bound(), solve.iterations(), isFinished(solve.status()));
    }

    /** Returns whether a solve ended by its own rule, and not by a limit or a failure. */
    public static boolean isFinished(Solution solution) {
        return isFinished(solution.status());
    }

    private static boolean isFinished(Status status) {
        return status != Status.LIMIT && status != Status.FAILED;
    }
}
