package org.eeopt.campaigns.internal.study;

import java.util.stream.IntStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solver;
import org.jspecify.annotations.Nullable;

/**
 * A named way to choose a problem's powers. Threads share it.
 *
 * @param name its name in results
 * @param solver the solver
 * @param pursued what the solver optimizes in place of the problem's objective, which still judges the point
 */
public record Method(String name, Solver solver, Objective.@Nullable Kind pursued) {
    /** Creates a method that pursues the problem's own objective. */
    public Method(String name, Solver solver) {
        this(name, solver, null);
    }

    /** Returns the problem as the solver gets it. Weights carry over between weighted objectives. */
    public Problem posed(Problem problem) {
        if (pursued == null || pursued == problem.objective().kind()) {
            return problem;
        }
        double[] weights = IntStream.range(0, pursued.isWeighted() ? problem.links() : 0)
                .mapToDouble(problem.objective()::weight)
                .toArray();
        return problem.withObjective(Objective.of(pursued, weights));
    }
}
