package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import org.eeopt.core.Objective;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.numerics.internal.Dense;

/**
 * Dinkelbach's subproblem at one λ, as a difference of increasing functions. Let ν_k = w_k q_k⁻ + λ D_k, where D_k is
 * link k's consumed power. The subtracted half is Σ ν_k. The other half is
 *
 * <pre>
 * Σ w_k q_k⁺                          for GEE, (27), where w = 1
 * min_k (w_k q_k⁺ + Σ_{i≠k} ν_i)      for WMEE, (41)
 * </pre>
 *
 * <p>Weighted rates take the same forms with no power term. As ratios they stand over 1, so λ only shifts them.
 */
final class Subproblem implements Difference {
    private final double[] weights;
    private final boolean least;
    private final double lambda;
    private final double shift;
    private final double error;

    private Subproblem(Domain domain, Formula formula, double lambda) {
        Objective objective = domain.problem.objective();
        this.weights = new double[domain.corner.length];
        Arrays.setAll(weights, objective::weight);
        this.least = formula.combination() == Combination.MINIMUM;
        this.lambda = lambda;
        this.shift = formula.isEfficiency() ? 0 : lambda;
        double size = shift;
        for (int k = 0; k < weights.length; k++) {
            size += weights[k] * domain.sizes[k]
                    + lambda * domain.terms.at(domain.corner).consumed()[k];
        }
        this.error = domain.error(size);
    }

    /** Returns the function whose maximum is F(λ). Powers near the maximizer help to scale it. */
    static Difference of(Domain domain, double lambda, double[] typical) {
        Formula formula = Formula.of(domain.problem);
        double level = formula.isMinimized() ? Checks.finite("lambda", lambda) : Checks.nonNegative("lambda", lambda);
        return switch (formula.term()) {
            case SINR -> throw formula.uncovered();
            case POWER -> new Saving(level, domain.error(Math.abs(level) + Dense.sum(domain.corner)));
            case RATE ->
                switch (formula.combination()) {
                    case SUM, MINIMUM -> new Subproblem(domain, formula, level);
                    case PRODUCT, RATIO_OF_SUMS -> throw formula.uncovered();
                };
            case EFFICIENCY ->
                switch (formula.combination()) {
                    case RATIO_OF_SUMS, MINIMUM -> new Subproblem(domain, formula, level);
                    case SUM -> new SumOfRatios(domain, level);
                    case PRODUCT -> new ProductOfRatios(domain, level, typical);
                };
        };
    }

    @Override
    public double minus(Terms at) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += nu(at, k);
        }
        return sum;
    }

    @Override
    public double raised(Terms at, double rest) {
        double[] plus = at.plus();
        double value = least ? Double.POSITIVE_INFINITY : 0;
        for (int k = 0; k < weights.length; k++) {
            value = least ? Math.min(value, weights[k] * plus[k] - nu(at, k)) : value + weights[k] * plus[k];
        }
        return (least ? value + minus(at) : value) - shift + rest;
    }

    @Override
    public double error() {
        return error;
    }

    private double nu(Terms at, int link) {
        return weights[link] * at.minus()[link] + lambda * at.consumed()[link];
    }

    /** Min-power maximizes −Σ p_k − λ. */
    private record Saving(double lambda, double error) implements Difference {
        @Override
        public double minus(Terms at) {
            return Dense.sum(at.powers());
        }

        @Override
        public double raised(Terms at, double rest) {
            return rest - lambda;
        }
    }
}
