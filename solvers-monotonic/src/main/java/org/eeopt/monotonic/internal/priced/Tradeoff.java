package org.eeopt.monotonic.internal.priced;

/**
 * An objective made of N(x) = Σ w_k R_k(x) and D(x) = Σ μ_k x_k + Ψ: the ratio N/D, which is GEE, or the difference N −
 * D, which is the sum rate when D = 0 and Dinkelbach's subproblem (25) when D holds λ.
 *
 * <p>Either beats a threshold θ exactly where the surplus N − price(θ) D − offset(θ) is positive. So one tree serves
 * the whole ratio: a box that has no surplus at θ has none at any later, higher threshold.
 */
public final class Tradeoff {
    final double[] weights;
    final double[] costs;
    private final double fixedCost;
    private final boolean ratio;

    private Tradeoff(double[] weights, double[] costs, double fixedCost, boolean ratio) {
        this.weights = weights;
        this.costs = costs;
        this.fixedCost = fixedCost;
        this.ratio = ratio;
    }

    /** Returns N/D. The fixed cost must be positive. */
    public static Tradeoff ratio(double[] weights, double[] costs, double fixedCost) {
        return new Tradeoff(weights, costs, fixedCost, true);
    }

    /** Returns N − D. */
    public static Tradeoff difference(double[] weights, double[] costs, double fixedCost) {
        return new Tradeoff(weights, costs, fixedCost, false);
    }

    /** Returns D(x). */
    double cost(double[] x) {
        double sum = fixedCost;
        for (int k = 0; k < costs.length; k++) {
            sum += costs[k] * x[k];
        }
        return sum;
    }

    /** Returns the objective at x, given the rates there. */
    double value(double[] x, double[] rates) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * rates[k];
        }
        return ratio ? sum / cost(x) : sum - cost(x);
    }

    double price(double threshold) {
        return ratio ? threshold : 1;
    }

    double offset(double threshold) {
        return ratio ? 0 : threshold;
    }

    /** Returns a bound on the objective, given a positive bound on the surplus and the least D. */
    double bound(double threshold, double surplus, double leastCost) {
        return Math.nextUp(threshold + (ratio ? surplus / leastCost : surplus));
    }
}
