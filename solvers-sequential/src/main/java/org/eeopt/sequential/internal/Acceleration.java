package org.eeopt.sequential.internal;

import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.convex.Candidate;
import org.eeopt.numerics.internal.convex.KktNewton;
import org.eeopt.numerics.internal.convex.Program;

/** Steps on the true problem, which end each iteration of a run to convergence. The paper does not have them. */
final class Acceleration {
    private static final int CONTINUATION_STEPS = 50;
    private static final double SHRINK = 1e-2;

    private final FeasibleSet region;
    private final Metric metric;
    private final Budget budget;
    private final Continuation continuation;

    /** How strongly the first barrier pulls inward. A strong one travels fast, but may end at a worse optimum. */
    private double pull;

    Acceleration(FeasibleSet region, Metric metric, Budget budget) {
        this.region = region;
        this.metric = metric;
        this.budget = budget;
        continuation = new Continuation(metric, region.model, budget);
        pull = region.rows() == 0 ? 1 : SHRINK;
    }

    /** Offers the incumbent a point whose KKT residual meets the tolerance, if one can be found nearby. */
    void improve(BestIterate best, double allowance, double tolerance) {
        double[] start = best.sample().x();
        Program margins = region.margins(start, allowance);
        if (metric.functions() == 1 && region.rows() == 0) {
            best.offer(continuation.advance(best.sample(), CONTINUATION_STEPS, tolerance), margins);
            return;
        }
        double lambda = best.value();
        // A barrier stays short of the optimum, so this one must end nearer to it than the subproblems' did.
        Candidate result = KktNewton.maximize(
                x -> metric.original(region.model.at(x), lambda),
                margins,
                start,
                pull,
                Math.min(tolerance, ApproximateProblem.TOLERANCE / 10),
                budget);
        if (!best.offer(result, margins)) {
            pull = pull > 1e-7 ? pull * SHRINK : 1;
        }
    }
}
