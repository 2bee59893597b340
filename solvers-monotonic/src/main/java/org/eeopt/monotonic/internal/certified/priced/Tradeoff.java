package org.eeopt.monotonic.internal.certified.priced;

import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.numerics.internal.Dense;

/**
 * An objective made of N(x) = Σ w_k R_k(x) and D(x) = Σ μ_k x_k + Ψ. The ratio N/D is GEE, with the surplus N − θD. The
 * difference N − D is the sum rate when D = 0, and Dinkelbach's subproblem when D holds λ. Each gain is concave.
 */
final class Tradeoff extends Additive {
    private final double fixedCost;
    private final boolean ratio;

    Tradeoff(ScaledProblem problem, double costFactor, boolean ratio) {
        super(problem, costFactor);
        this.fixedCost = costFactor == 0 ? 0 : costFactor * problem.idlePower();
        this.ratio = ratio;
    }

    private double cost(double[] x) {
        return fixedCost == 0 ? 0 : fixedCost + Dense.dot(costs, x);
    }

    @Override
    public double value(double[] x, double[] rates) {
        double sum = Dense.dot(weights, rates);
        return ratio ? sum / cost(x) : sum - cost(x);
    }

    @Override
    double weight(int link, double x) {
        return weights[link];
    }

    @Override
    public double price(int link, double threshold) {
        return ratio ? threshold * costs[link] : costs[link];
    }

    @Override
    public double loss(double[] x, double threshold) {
        return ratio ? threshold * cost(x) : threshold + cost(x);
    }

    @Override
    public double bound(double[] low, double threshold, double surplus) {
        return Math.nextUp(threshold + (ratio ? surplus / cost(low) : surplus));
    }

    @Override
    boolean isConcave() {
        return true;
    }

    @Override
    double marginal(int link, OwnRate own, double x) {
        return weights[link] * own.slope(x);
    }

    @Override
    double bend(int link, OwnRate own, double x, double marginal) {
        return weights[link] * own.bend(x);
    }

    @Override
    double peak(int link, OwnRate own, double price, double low, double high) {
        return own.maximizer(weights[link], price, low, high);
    }

    @Override
    double missed(int link, OwnRate own, double price, double low, double peak, double rate) {
        return 0;
    }

    @Override
    double slopeFrom(int link, OwnRate own, double end, double rate, double peak) {
        return marginal(link, own, end);
    }

    @Override
    double leastMargin(int link, double harm, OwnRate loud, double low, double high, double value) {
        return harm + price(link, value);
    }

    @Override
    double mostMargin(int link, double harm, OwnRate quiet, double low, double high, double value) {
        return harm + price(link, value);
    }
}
