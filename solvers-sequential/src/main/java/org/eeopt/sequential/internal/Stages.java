package org.eeopt.sequential.internal;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Feature;
import org.jspecify.annotations.Nullable;

/**
 * The smooth problems that lead to a solve's answer. Without caps on the SINR there is one, the problem itself. A cap
 * puts a corner into a rate, where optima tend to lie and Newton steps fail. So the corners are rounded, less in each
 * stage, and each stage starts from the best point of those before. The answer's KKT residual is that of the last.
 */
final class Stages {
    /** The last width is as fine as the rates' digits allow, if the slope at a corner is to be known to 1e-8. */
    private static final double[] WIDTHS = {1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7};

    private final List<FeasibleSet> regions;
    private final Metric metric;

    /** Prepares the stages of a problem without SINR gaps. */
    Stages(Problem problem) {
        regions = Feature.MAX_SINR.isIn(problem)
                ? Arrays.stream(WIDTHS)
                        .mapToObj(width -> new FeasibleSet(problem, width))
                        .toList()
                : List.of(new FeasibleSet(problem));
        metric = new Metric(regions.get(0));
    }

    /** Returns the point of the box that is nearest to these powers. */
    double[] scaled(double[] powers) {
        return regions.get(0).scaled(powers);
    }

    /** Returns the last run from a start, or null if no feasible point is found. */
    @Nullable
    SequentialRun run(double[] from, RunOptions settings, Budget budget) {
        SequentialRun run = null;
        for (FeasibleSet region : regions) {
            double[] start = run == null ? FeasibilityPhase.find(region, from, budget) : run.peak();
            if (start != null) {
                SequentialRun next = new SequentialRun(region, metric, settings, start, budget);
                next.run(run);
                run = next;
            }
        }
        return run;
    }
}
