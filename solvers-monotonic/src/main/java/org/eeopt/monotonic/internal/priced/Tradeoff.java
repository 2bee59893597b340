package org.eeopt.monotonic.internal.priced;

import org.eeopt.core.Objective;
import org.eeopt.monotonic.internal.ScaledProblem;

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

    private Tradeoff(ScaledProblem problem, double price, boolean ratio) {
        this.weights = new double[problem.links()];
        this.costs = new double[problem.links()];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = problem.weight(k);
            costs[k] = price == 0 ? 0 : price * problem.cost(k, 0);
        }
        this.fixedCost = price == 0 ? 0 : price * problem.idlePower();
        this.ratio = ratio;
    }

    /** Returns the GEE or the sum rate of a problem. GEE needs the affine power model. */
    public static Tradeoff of(ScaledProblem problem) {
        return problem.kind() == Objective.Kind.GEE ? new Tradeoff(problem, 1, true) : new Tradeoff(problem, 0, false);
    }

    /** Returns Dinkelbach's subproblem of a GEE problem, for λ in scaled units. */
    public static Tradeoff subproblem(ScaledProblem problem, double lambda) {
        return new Tradeoff(problem, lambda, false);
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
