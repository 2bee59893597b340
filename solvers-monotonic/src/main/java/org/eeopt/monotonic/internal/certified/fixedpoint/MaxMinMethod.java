package org.eeopt.monotonic.internal.certified.fixedpoint;

import java.util.Set;
import java.util.stream.IntStream;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.DirectMethod;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;

/** The least rate or SINR, or WMEE with a convex power model, by {@link MaxMinBisection}. */
public final class MaxMinMethod extends DirectMethod {
    @Override
    public String name() {
        return "max-min-bisection";
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        ScaledProblem problem = search.problem();
        return !problem.kernels().isEmpty()
                && problem.formula().combination() == Combination.MINIMUM
                && problem.divisor() instanceof SmoothPowerModel model
                && IntStream.range(0, problem.links()).allMatch(model::isConvex);
    }

    @Override
    protected double solve(ScaledProblem problem, Search search, Incumbent best) {
        double bound = new MaxMinBisection(problem, search.constraints(), best, search.budget()).run(search.floor());
        if (problem.hasKernel() || bound <= best.threshold() || search.budget().expired()) {
            return bound;
        }
        // An ergodic climb takes short steps, and may leave a level undecided. A tree then closes the gap.
        best.cap(bound);
        return Double.POSITIVE_INFINITY;
    }
}
