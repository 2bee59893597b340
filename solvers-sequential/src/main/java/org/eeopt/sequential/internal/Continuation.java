package org.eeopt.sequential.internal;

import java.util.function.Function;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.BoxQuadratic;
import org.eeopt.numerics.internal.convex.Candidate;
import org.eeopt.sequential.internal.rates.Minorant;
import org.eeopt.sequential.internal.rates.RateModel;
import org.eeopt.sequential.internal.rates.RateSample;
import org.eeopt.sequential.internal.rates.Rates;

/**
 * Speeds up the sequential method on a smooth objective with no constraints, by following its path in longer strides.
 *
 * <p>A short plain iteration is the step d = P⁻¹g, where g is the gradient of N − λD and P is the curvature of the q⁺
 * in N. So the iterates trace the flow dx/dτ = P⁻¹g, one unit of τ each. A linearly implicit Euler step of length 1/θ
 * along that flow solves (H + θP) d = g, where H is the true curvature, and becomes Newton's step as θ → 0. A step is
 * kept only if the true objective gains 75% of what the quadratic model promised, and θ falls only while the model is
 * right to 10%. Looser tests stray to another optimum more often. For WSEE and WPEE, g is the objective's gradient and
 * P the curvature of its minorant.
 */
final class Continuation {
    private static final double FACTOR = 4;
    private static final double LARGEST_DAMPING = 1e3;
    private static final double SMALLEST_DAMPING = 1e-60;

    private final Metric metric;
    private final RateModel model;
    private final Budget budget;
    private double damping = 1;

    Continuation(Metric metric, RateModel model, Budget budget) {
        this.metric = metric;
        this.model = model;
        this.budget = budget;
    }

    /** Takes at most this many steps, and fewer if the KKT residual meets the tolerance or no step succeeds. */
    Candidate advance(RateSample start, int steps, double tolerance) {
        RateSample sample = start;
        damping = Math.min(damping, 1);
        for (int n = 0; ; n++) {
            Function<Rates, MetricEvaluation> objective = objective(sample);
            MetricEvaluation point = objective.apply(sample);
            Candidate candidate = new Candidate(point);
            if (n == steps || candidate.residual <= tolerance || damping > LARGEST_DAMPING || budget.expired()) {
                return candidate;
            }
            sample = step(sample, point, objective, candidate.multipliers);
        }
    }

    /** Returns the true objective with no unit, in the form that suits steps from this sample. */
    private Function<Rates, MetricEvaluation> objective(RateSample sample) {
        double lambda = metric.value(sample);
        if (metric.isSummed()) {
            return rates -> new TermSum(metric, rates, Term.exact(metric, lambda));
        }
        double[] reference = metric.denominators(sample.x());
        return rates -> new Parametric(metric, rates, lambda, reference);
    }

    /** Returns P. It also outweighs the bend of a concave consumption. */
    private double[][] plainCurvature(RateSample sample, MetricEvaluation point, double[] multipliers) {
        double[] x = sample.x();
        double[][] plain = metric.isSummed()
                ? new TermSum(metric.majorized(x), new Minorant(sample, sample), Term.minorant(metric, sample))
                        .curvature(multipliers)
                : sample.plusCurvature(point.rateWeights(multipliers));
        for (int k = 0; k < x.length; k++) {
            double bend = metric.consumption(k).bend(x[k]);
            plain[k][k] -= point.byDenominator(metric.ratioOf(k)) * Math.min(0, bend);
        }
        return plain;
    }

    private RateSample step(
            RateSample sample,
            MetricEvaluation point,
            Function<Rates, MetricEvaluation> objective,
            double[] multipliers) {
        double[] x = sample.x();
        double[] gradient = point.gradients()[0];
        double[][] exact = point.curvature(multipliers);
        double[][] plus = plainCurvature(sample, point, multipliers);
        double rounding = point.rounding(multipliers);
        double[][] damped = new double[x.length][];
        for (; damping <= LARGEST_DAMPING && !budget.expired(); damping *= FACTOR) {
            for (int i = 0; i < x.length; i++) {
                damped[i] = exact[i].clone();
                Dense.add(damped[i], damping, plus[i]);
            }
            double[] direction = BoxQuadratic.maximize(damped, gradient, x);
            if (direction == null) {
                continue;
            }
            RateSample next = model.at(Dense.move(x, 1, direction));
            double promised = BoxQuadratic.gain(exact, gradient, direction);
            double gained = objective.apply(next).value() - (metric.isSummed() ? point.value() : 0);
            if (gained + rounding >= 0.75 * Math.max(0, promised)) {
                boolean accurate = Math.abs(gained - promised) <= 0.1 * promised + rounding;
                damping = accurate ? Math.max(SMALLEST_DAMPING, damping / FACTOR) : damping;
                return next;
            }
        }
        return sample;
    }
}
