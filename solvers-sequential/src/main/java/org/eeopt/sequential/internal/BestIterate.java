package org.eeopt.sequential.internal;

import java.util.Arrays;
import org.eeopt.numerics.internal.convex.Candidate;
import org.eeopt.numerics.internal.convex.Evaluation;
import org.eeopt.numerics.internal.convex.Program;
import org.eeopt.sequential.internal.rates.RateSample;

/** The best feasible point of a run, and the least KKT residual that any multipliers have left there. */
final class BestIterate {
    private final FeasibleSet region;
    private final Metric metric;
    private RateSample sample;
    private double value;
    private double residual;

    BestIterate(FeasibleSet region, Metric metric, double[] start) {
        this.region = region;
        this.metric = metric;
        sample = region.model.at(start);
        value = metric.value(sample);
        residual = measure();
    }

    RateSample sample() {
        return sample;
    }

    /** Returns the metric's value. */
    double value() {
        return value;
    }

    double residual() {
        return residual;
    }

    /** Returns whether the objective has a logarithm here, or needs none. */
    boolean isRegular() {
        return value > 0 ? Double.isFinite(value) : metric.functions() == 1 && !metric.isSummed();
    }

    /** Moves to a point, unless it is infeasible or worse by more than rounding. Returns whether it is there now. */
    boolean offer(double[] x) {
        if (Arrays.equals(x, sample.x())) {
            return true;
        }
        RateSample next = region.model.at(x);
        double offered = metric.value(next);
        if (!(offered >= value || offered >= value * (1 - rounding())) || !region.contains(x)) {
            return false;
        }
        sample = next;
        value = offered;
        residual = measure();
        return true;
    }

    /** Offers a candidate's point, and measures the residual with its duals, which belong to these margins. */
    boolean offer(Candidate candidate, Program margins) {
        boolean taken = offer(candidate.x);
        if (isRegular() && (metric.functions() > 1 || candidate.prices.length > 0)) {
            Evaluation rows = margins.at(sample.x());
            Candidate measured = new Candidate(original(), candidate.multipliers, rows, candidate.prices);
            residual = Math.min(residual, measured.residual);
        }
        return taken;
    }

    private Evaluation original() {
        return metric.original(sample, value);
    }

    private double rounding() {
        if (!isRegular()) {
            return 0;
        }
        Evaluation here = original();
        return here.rounding(here.bottleneck());
    }

    /** Returns the residual with no help from the constraints. No power at all is the least there can be. */
    private double measure() {
        if (isRegular()) {
            return new Candidate(original()).residual;
        }
        return value > 0 || metric.isHeldAtZero(sample) ? 0 : 1;
    }
}
