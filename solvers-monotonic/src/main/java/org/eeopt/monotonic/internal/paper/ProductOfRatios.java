package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import org.eeopt.core.internal.GeometricMean;

/**
 * The subproblem of WPEE: G(R) − λ G(D), where the weighted geometric mean G makes the ratio a root of (45). A real
 * power of q⁺ − q⁻ cannot be expanded as the paper does, so the step of (41) is applied to each factor:
 *
 * <pre>
 * ν = Σ κ_k q_k⁻ + λ G(D),    u_k = κ_k R_k + ν + rest,    raised = G(u) − λ G(D)
 * </pre>
 *
 * <p>Any κ > 0 with G(κ) = 1 gives the subproblem at rest = −ν. Each u_k is λ G(D) plus an increasing function. And G(u
 * + c) − c rises with c, because the partial derivatives of G sum to at least 1: a geometric mean is no less than the
 * harmonic one. So the raised value is increasing. Where some u_k is negative, G is continued by min u_k, which keeps
 * both properties. G is steep near zero, so the rounding margin is added to u as well.
 */
final class ProductOfRatios implements Difference {
    /** A logarithm is at most about 700 in size, and its error becomes the relative error of a mean. */
    private static final int MEAN_ERROR = 32;

    private final GeometricMean mean;
    private final double lambda;
    private final double[] scales;
    private final double[] factors;
    private final double error;

    ProductOfRatios(Domain domain, double lambda, double[] typical) {
        this.mean = new GeometricMean(domain.problem);
        this.lambda = lambda;
        this.factors = new double[typical.length];
        // With κ_k ∝ √w_k / R_k, the bound's first-order error is least when the q⁻ vary in proportion to the rates.
        double[] units = domain.problem.network().rates(typical);
        for (int k = 0; k < units.length; k++) {
            double rate = domain.rateLimits[k] == 0 ? 1 : Math.max(units[k], 1e-3 * domain.rateLimits[k]);
            units[k] = rate / Math.sqrt(mean.share(k));
        }
        double unit = mean.of(units);
        this.scales = Arrays.stream(units).map(own -> unit / own).toArray();
        double size = cost(domain.terms.at(domain.corner));
        for (int k = 0; k < units.length; k++) {
            size += scales[k] * domain.sizes[k];
        }
        this.error = MEAN_ERROR * domain.error(size);
    }

    @Override
    public double minus(Terms at) {
        return interference(at) + cost(at);
    }

    @Override
    public double raised(Terms at, double rest) {
        double cost = cost(at);
        return meanRate(at, interference(at) + cost + rest + error) - cost;
    }

    @Override
    public double value(Terms at) {
        return meanRate(at, 0) - cost(at);
    }

    @Override
    public double error() {
        return error;
    }

    private double meanRate(Terms at, double excess) {
        double least = 0;
        for (int k = 0; k < factors.length; k++) {
            factors[k] = mean.share(k) == 0 ? 0 : scales[k] * (at.plus()[k] - at.minus()[k]) + excess;
            least = Math.min(least, factors[k]);
        }
        return least < 0 ? least : mean.of(factors);
    }

    private double interference(Terms at) {
        double sum = 0;
        for (int k = 0; k < scales.length; k++) {
            sum += scales[k] * at.minus()[k];
        }
        return sum;
    }

    private double cost(Terms at) {
        return lambda * mean.of(at.consumed());
    }
}
