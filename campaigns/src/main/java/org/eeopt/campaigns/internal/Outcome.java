package org.eeopt.campaigns.internal;

import org.eeopt.core.Problem;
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

    /** Returns a solve's outcome as another problem's objective values its powers. */
    public static Outcome judgedBy(Problem judge, Solution solution) {
        double value = solution.hasPoint() ? judge.value(solution.powers()) : 0;
        return new Outcome(value, Double.NaN, solution.iterations(), isFinished(solution));
    }

    /** Returns whether a solve ended by its own rule, and not by a limit or a failure. */
    public static boolean isFinished(Solution solution) {
        return solution.status() != Status.LIMIT && solution.status() != Status.FAILED;
    }
}
