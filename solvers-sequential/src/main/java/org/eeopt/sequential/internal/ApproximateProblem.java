package org.eeopt.sequential.internal;

import java.util.Arrays;
import org.eeopt.core.fractional.Dinkelbach;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.internal.Budget;

/** The problem (47) or (52): the metric with each rate replaced by its {@link Minorant} at one anchor. */
final class ApproximateProblem implements FractionalProgram {
    /** The KKT residual to which each convex subproblem is solved. */
    static final double TOLERANCE = 1e-9;

    private static final Dinkelbach DINKELBACH = new Dinkelbach();

    private final Metric metric;
    private final RateModel model;
    private final RateSample anchor;
    private final Budget budget;
    private Minorant last;
    private double[] start;
    private double[] multipliers;
    private double residual;

    ApproximateProblem(Metric metric, RateModel model, RateSample anchor, Budget budget) {
        this.metric = metric;
        this.model = model;
        this.anchor = anchor;
        this.budget = budget;
        last = new Minorant(anchor, anchor);
        start = anchor.x();
        multipliers = new double[metric.ratios()];
    }

    /** Returns the maximizer, or the best point found if the budget ends first. */
    double[] solve() {
        if (metric.isFractional()) {
            return DINKELBACH.maximize(this, this::subproblem, start).point().orElseThrow();
        }
        return subproblem(ratio(start)).point().orElseThrow();
    }

    /** Returns the last subproblem's multipliers. */
    double[] multipliers() {
        return multipliers;
    }

    /** Returns the last subproblem's KKT residual. */
    double residual() {
        return residual;
    }

    private SubproblemResult subproblem(double lambda) {
        double[] reference = metric.denominators(start);
        Program program = x -> new Parametric(metric, minorant(x), lambda, reference);
        Candidate result = metric.ratios() == 1
                ? ProjectedNewton.maximize(program, start, TOLERANCE, budget)
                : InteriorPoint.maximize(program, start, TOLERANCE, budget);
        start = result.x;
        multipliers = result.multipliers;
        residual = result.residual;
        return new SubproblemResult(result.x, Double.POSITIVE_INFINITY, 0, !budget.expired());
    }

    private Minorant minorant(double[] x) {
        if (!Arrays.equals(last.x(), x)) {
            last = new Minorant(anchor, model.at(x));
        }
        return last;
    }

    @Override
    public double[] numerators(double[] x) {
        return metric.numerators(minorant(x));
    }

    @Override
    public double[] denominators(double[] x) {
        return metric.denominators(x);
    }
}
