package org.eeopt.monotonic.internal.baseline.mmp;

import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.numerics.internal.Numerics;

/**
 * The mixed monotonic bound on a box [l, u].
 *
 * <p>A rate rises with its own power and falls with every other, so on the box R_k(x) ≤ R_k(u_k, l_−k). The score rises
 * with every rate and, at fixed rates, falls with every power, so it is at most the score of those rates at l. The box
 * holds no feasible point if those rates miss a minimum, if l breaks a linear limit, or if c⁺(u) &lt; c⁻(l). Each
 * comparison leaves a margin for rounding. The error is of first order in the box's width.
 */
final class MixedBound {
    /** A user's function is trusted to this relative error. */
    private static final double CUSTOM_ROUNDOFF = 1e-13;

    private final ScaledProblem problem;
    private final SinrKernel kernel;
    private final Score score;
    private final ScaledConstraints limits;
    private final boolean constrained;
    private final boolean scalar;
    private final double[] self;
    private final double[] low;
    private final double[] disturbance;
    private final double[] rates;

    MixedBound(ScaledProblem problem, ScaledConstraints limits) {
        this.problem = problem;
        this.kernel = problem.kernel();
        this.score = new Score(problem);
        this.limits = limits;
        constrained = !problem.inequalities().isEmpty();
        self = new double[problem.links()];
        low = new double[self.length];
        disturbance = new double[self.length];
        rates = new double[self.length];
        scalar = problem.original().network() instanceof ScalarNetwork;
        if (problem.original().network() instanceof ScalarNetwork network) {
            for (int k = 0; k < self.length; k++) {
                double ratio = network.selfInterference(k) / network.gain(k, k);
                // Leaving the term out only raises the bound.
                self[k] = Double.isFinite(ratio) ? ratio : 0;
            }
        }
    }

    /** Sets the lower corner for the calls that follow. */
    void from(double[] corner) {
        System.arraycopy(corner, 0, low, 0, low.length);
        if (scalar) {
            kernel.disturbance(low, disturbance, null);
        }
    }

    /** Returns a bound on the score up to this upper corner, or −∞ if no point of the box is feasible. */
    double upTo(double[] high) {
        double value = scoreUpTo(high);
        return value == Double.NEGATIVE_INFINITY ? value : value + 2 * score.noise(value);
    }

    /** Returns the score at the lower corner, or −∞ if that is proved infeasible. */
    double atCorner() {
        return scoreUpTo(low);
    }

    private double scoreUpTo(double[] high) {
        for (int k = 0; k < rates.length; k++) {
            rates[k] = high[k] == 0 ? 0 : rate(k, high[k]);
        }
        return constrained && isInfeasible(high) ? Double.NEGATIVE_INFINITY : score.of(low, rates);
    }

    private double rate(int link, double own) {
        double least = low[link];
        if (scalar) {
            double sinr = own / (disturbance[link] + self[link] * (own - least));
            return Numerics.log1p(Math.min(sinr, kernel.maxSinr(link)));
        }
        low[link] = own;
        double rate = kernel.rate(link, low);
        low[link] = least;
        return rate;
    }

    private boolean isInfeasible(double[] high) {
        double margin = 1 + 2 * problem.roundoff();
        double sum = 0;
        for (int k = 0; k < rates.length; k++) {
            if (rates[k] * margin < limits.minRate(k)) {
                return true;
            }
            sum += problem.prelog(k) * rates[k];
        }
        if (sum * margin < limits.minSumRate() || limits.exceeded(low, problem.roundoff())) {
            return true;
        }
        for (Inequality.Custom custom : limits.customs()) {
            double plus = custom.function().plus(problem.powers(high));
            double minus = custom.function().minus(problem.powers(low));
            if (minus - plus > CUSTOM_ROUNDOFF * (Math.abs(plus) + Math.abs(minus))) {
                return true;
            }
        }
        return false;
    }
}
