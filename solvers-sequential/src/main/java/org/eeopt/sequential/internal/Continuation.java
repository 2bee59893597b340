package org.eeopt.sequential.internal;

import org.eeopt.core.internal.Budget;

/**
 * Speeds up the sequential method on an objective with one ratio, by following its path in longer strides.
 *
 * <p>A short plain iteration is the step d = P⁻¹g, where g is the gradient of N − λD and P is the curvature of the q⁺
 * in N. So the iterates trace the flow dx/dτ = P⁻¹g, one unit of τ each. A linearly implicit Euler step of length 1/θ
 * along that flow solves (H + θP) d = g, where H is the true curvature, and becomes Newton's step as θ → 0. A step is
 * kept only if the true objective gains 75% of what the quadratic model promised, and θ falls only while the model is
 * right to 10%. Looser tests stray to another optimum more often.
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
            double lambda = metric.value(sample);
            Parametric point = new Parametric(metric, sample, lambda, metric.denominators(sample.x()));
            Candidate candidate = new Candidate(point);
            if (n == steps || candidate.residual <= tolerance || damping > LARGEST_DAMPING || budget.expired()) {
                return candidate;
            }
            sample = step(sample, point, lambda, candidate.multipliers);
        }
    }

    private RateSample step(RateSample sample, Parametric point, double lambda, double[] multipliers) {
        double[] x = sample.x();
        double[] gradient = point.gradients()[0];
        double[][] exact = point.curvature(multipliers);
        double[][] plus = sample.plusCurvature(point.rateWeights(multipliers));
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
            double gained = new Parametric(metric, next, lambda, metric.denominators(x)).value();
            if (gained + rounding >= 0.75 * Math.max(0, promised)) {
                boolean accurate = Math.abs(gained - promised) <= 0.1 * promised + rounding;
                damping = accurate ? Math.max(SMALLEST_DAMPING, damping / FACTOR) : damping;
                return next;
            }
        }
        return sample;
    }
}
