package org.eeopt.monotonic.internal.search;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.jspecify.annotations.Nullable;

/** Words the end of a certified search. */
public final class Conclusion {
    private Conclusion() {}

    /**
     * Completes an answer.
     *
     * @param found the incumbent's point, which the answer already has
     * @param monitor is told that the search is over
     * @param conflicts is asked only if the problem is infeasible
     */
    public static Solution of(
            Solution.Builder answer,
            @Nullable Solution found,
            Score score,
            Incumbent incumbent,
            Tolerance tolerance,
            Budget budget,
            Monitor monitor,
            Supplier<List<String>> conflicts) {
        answer.method(monitor.end()).iterations(incumbent.improvements()).nodes(budget.nodes());
        if (incumbent.bound() == Double.NEGATIVE_INFINITY) {
            List<String> names = conflicts.get();
            String powers = score.isDiscrete() ? "on their levels" : "within their limits";
            return answer.conflicts(names)
                    .message("no powers " + powers + " meet " + String.join(" and ", names))
                    .seconds(budget.seconds())
                    .build(Status.INFEASIBLE);
        }
        boolean closed = score.report(answer, found, incumbent.bound(), tolerance);
        answer.seconds(budget.seconds());
        if (closed) {
            return answer.build(Status.OPTIMAL);
        }
        String own = found == null
                ? "the constraints are too close to the edge of feasibility for rounding errors to decide"
                : Refinement.TOO_FINE;
        return answer.message(Objects.requireNonNullElse(budget.reason(), own)).build(Status.LIMIT);
    }
}
