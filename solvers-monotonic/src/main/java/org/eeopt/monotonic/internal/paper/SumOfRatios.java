package org.eeopt.monotonic.internal.paper;

import org.eeopt.core.Objective;

/**
 * The subproblem of WSEE as the single ratio (44). With Π = Π_i D_i(p) / D_i(Pmax), which cannot overflow, it is
 *
 * <pre>Σ w_k (Π / D_k) q_k⁺ − (Σ w_k (Π / D_k) q_k⁻ + λ Π)</pre>
 *
 * <p>A product of increasing factors is increasing only if none is negative, so q_k⁻(0) is taken off both q_k⁺ and
 * q_k⁻.
 */
final class SumOfRatios implements Difference {
    private final Objective objective;
    private final double lambda;
    private final double[] full;
    private final double[] base;
    private final double error;

    SumOfRatios(Domain domain, double lambda) {
        this.objective = domain.problem.objective();
        this.lambda = lambda;
        this.full = domain.problem.consumed(domain.problem.maxPower());
        this.base = domain.terms.at(domain.origin).minus().clone();
        double[] consumed = domain.problem.consumed(domain.corner);
        double size = lambda;
        for (int k = 0; k < full.length; k++) {
            size += objective.weight(k) * domain.sizes[k] / consumed[k];
        }
        // A product that underflows has an absolute error, which the terms at zero power magnify the most.
        double[] idle = domain.problem.consumed(domain.origin);
        double most = lambda;
        for (int k = 0; k < full.length; k++) {
            most += objective.weight(k) * domain.sizes[k] / idle[k];
        }
        this.error = domain.error(size * product(consumed) + most * Double.MIN_NORMAL);
    }

    @Override
    public double minus(Terms at) {
        return (sum(at.minus(), at.consumed()) + lambda) * product(at.consumed());
    }

    @Override
    public double raised(Terms at, double rest) {
        return sum(at.plus(), at.consumed()) * product(at.consumed()) + rest;
    }

    @Override
    public double error() {
        return error;
    }

    private double sum(double[] half, double[] consumed) {
        double sum = 0;
        for (int k = 0; k < full.length; k++) {
            sum += objective.weight(k) * (half[k] - base[k]) / consumed[k];
        }
        return sum;
    }

    private double product(double[] consumed) {
        double product = 1;
        for (int k = 0; k < full.length; k++) {
            product *= consumed[k] / full[k];
        }
        return product;
    }
}
