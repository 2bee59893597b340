package org.eeopt.monotonic.internal.certified.priced;

import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.SinrKernel;

/**
 * An objective that beats a threshold θ exactly where its <em>surplus</em> is positive:
 *
 * <pre>Σ_j gain_j(x_j, R_j) − Σ_j price_j(θ) x_j − a constant,</pre>
 *
 * <p>with each gain proportional to the link's rate. So one tree serves a whole ratio: a box that has no surplus at θ
 * has none at any later, higher threshold. Instances are immutable.
 */
public abstract class Additive {
    /** Each link's w_k. */
    final double[] weights;

    /** Each link's cost for one unit of x. */
    final double[] costs;

    /** Each link's least x. */
    final double[] lowest;

    Additive(ScaledProblem problem, double costFactor) {
        weights = new double[problem.links()];
        costs = new double[problem.links()];
        lowest = problem.lowest();
        for (int k = 0; k < weights.length; k++) {
            weights[k] = problem.weight(k);
            costs[k] = costFactor == 0 ? 0 : costFactor * problem.cost(k, 0);
        }
    }

    /**
     * Returns whether a problem is the sum rate, or GEE or WSEE with the affine power model, on one network of SINRs.
     */
    public static boolean covers(ScaledProblem problem) {
        return problem.hasKernel()
                && (problem.isSumRate()
                        || problem.isAffine(Combination.RATIO_OF_SUMS)
                        || problem.isAffine(Combination.SUM));
    }

    /** Returns the objective of a problem that this class {@link #covers}. */
    public static Additive of(ScaledProblem problem) {
        if (problem.isSumRate()) {
            return new Tradeoff(problem, 0, false);
        } else if (problem.isAffine(Combination.RATIO_OF_SUMS)) {
            return new Tradeoff(problem, 1, true);
        } else if (problem.isAffine(Combination.SUM)) {
            return new EfficiencySum(problem);
        }
        throw new IllegalArgumentException(problem.formula() + " is not additive");
    }

    /** Returns Dinkelbach's subproblem (25) of a GEE problem, for λ in scaled units. */
    public static Additive subproblem(ScaledProblem problem, double lambda) {
        return new Tradeoff(problem, lambda, false);
    }

    /** Returns the objective at x, given the rates there. */
    public abstract double value(double[] x, double[] rates);

    /** Returns gain_j / R_j, which never rises with the link's power. */
    abstract double weight(int link, double x);

    /** Returns price_j(θ). */
    public abstract double price(int link, double threshold);

    /** Returns what the surplus subtracts from the gains at x. */
    public abstract double loss(double[] x, double threshold);

    /** Returns a bound on the objective over a box, given a positive one on the surplus. */
    public abstract double bound(double[] low, double threshold, double surplus);

    /** Returns whether every gain is concave and rises. Only then may a link's price be negative. */
    abstract boolean isConcave();

    /** Returns the gain's slope at x, which is the price at which x is the peak. */
    abstract double marginal(int link, OwnRate own, double x);

    /** Returns how fast that slope falls at x, given its value there. */
    abstract double bend(int link, OwnRate own, double x, double marginal);

    /** Returns the maximizer on [low, high] of the gain less price · x. */
    abstract double peak(int link, OwnRate own, double price, double low, double high);

    /** Returns by how much that maximum may exceed the value at the point that {@link #peak} gave. */
    abstract double missed(int link, OwnRate own, double price, double low, double peak, double rate);

    /** Returns the slope of a line through the gain at an end of the edge, that lies above it as far as the peak. */
    abstract double slopeFrom(int link, OwnRate own, double end, double rate, double peak);

    /**
     * Returns the least that w_j R_j′ can be where the objective is stationary in x_j, on an edge.
     *
     * @param harm the least harm that the link does there
     * @param loud its own rate under the most interference
     * @param value a lower bound on the objective
     */
    abstract double leastMargin(int link, double harm, OwnRate loud, double low, double high, double value);

    /**
     * Returns the most that it can be, given the most harm, the own rate under the least interference, and an upper
     * bound.
     */
    abstract double mostMargin(int link, double harm, OwnRate quiet, double low, double high, double value);

    /** Returns 1, or its least x for a link that can only do harm. */
    final double highest(SinrKernel kernel, int link) {
        return kernel.alive(link) && weights[link] > 0 ? 1 : lowest[link];
    }

    /** Returns whether power costs nothing, so that raising every power in proportion never lowers the objective. */
    public final boolean powerIsFree() {
        for (double cost : costs) {
            if (cost != 0) {
                return false;
            }
        }
        return true;
    }
}
