package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.numerics.internal.Numerics;

/**
 * WSEE, whose gains are w E(x), with E = R/C and C = μx + Ψ. E is not concave, so its bounds rest on this instead. At
 * any point y, let N = R′(y) − μE(y). Since R is concave, R(x) − E(y) C(x) ≤ N (x − y), that is
 *
 * <pre>E(x) ≤ E(y) + N (x − y) / C(x).</pre>
 *
 * <p>If N ≥ 0, the right side lies under its own tangent at y, so E does too. If N &lt; 0, E falls from y on, and to
 * the left of y, C(x) may be replaced by any lower value.
 */
final class EfficiencySum extends Additive {
    private static final int STEPS = 60;

    private final double[] idle;
    private final double roundoff;

    EfficiencySum(ScaledProblem problem) {
        super(problem, 1);
        idle = new double[problem.links()];
        Arrays.setAll(idle, k -> problem.consumed(k, 0));
        roundoff = problem.roundoff();
    }

    private double consumed(int link, double x) {
        return costs[link] * x + idle[link];
    }

    @Override
    public double value(double[] x, double[] rates) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += weight(k, x[k]) * rates[k];
        }
        return sum;
    }

    @Override
    double weight(int link, double x) {
        return weights[link] / consumed(link, x);
    }

    @Override
    public double price(int link, double threshold) {
        return 0;
    }

    @Override
    public double loss(double[] x, double threshold) {
        return threshold;
    }

    @Override
    public double bound(double[] low, double threshold, double surplus) {
        return Math.nextUp(threshold + surplus);
    }

    @Override
    boolean isConcave() {
        return false;
    }

    @Override
    double marginal(int link, OwnRate own, double x) {
        return weight(link, x) * rise(link, own, 0, x);
    }

    @Override
    double bend(int link, OwnRate own, double x, double marginal) {
        return (weights[link] * own.bend(x) + 2 * costs[link] * marginal) / consumed(link, x);
    }

    /**
     * Finds where w N(x) = price · C(x), the sign change of the derivative, by Newton's method within a bracket. The
     * point returned is the bracket's upper end, where the derivative is not positive, so only its left side needs a
     * bound.
     */
    @Override
    double peak(int link, OwnRate own, double price, double low, double high) {
        double relative = price / weights[link];
        if (!(rise(link, own, relative, low) > 0)) {
            return low;
        }
        if (rise(link, own, relative, high) >= 0) {
            return high;
        }
        double below = low;
        double above = high;
        double x = Numerics.middle(low, high, own.knee());
        for (int step = 0; step < STEPS; step++) {
            double rise = rise(link, own, relative, x);
            if (rise > 0) {
                below = x;
            } else {
                above = x;
            }
            double move = rise / (own.bend(x) + costs[link] * (2 * relative + Math.max(0, rise) / consumed(link, x)));
            if (rise <= 0 && Math.abs(move) <= 1e-9 * x) {
                break;
            }
            x += move + 2e-10 * x;
            if (!(x > below && x < above)) {
                x = Numerics.middle(below, above, own.knee());
            }
        }
        return above;
    }

    private double rise(int link, OwnRate own, double relative, double x) {
        double consumed = consumed(link, x);
        return own.slope(x) - costs[link] * own.rate(x) / consumed - relative * consumed;
    }

    /**
     * Left of y, the gain less the price exceeds its value at y by at most (y − x)(price − w N/C(x) + what R bends).
     */
    @Override
    double missed(int link, OwnRate own, double price, double low, double peak, double rate) {
        if (peak == low) {
            return 0;
        }
        // With m the least bend of R left of y, and d = y − x, the excess is at most d·slope − w m d² / (2 C(y)).
        double consumed = consumed(link, peak);
        double net = own.slope(peak) * (1 - roundoff) - costs[link] * rate / consumed * (1 + roundoff);
        double slope = price - weights[link] * net / (net >= 0 ? consumed : consumed(link, low));
        double bend = weights[link] * own.bend(peak) / consumed;
        // The square of a slope may underflow.
        return slope <= 0 ? 0 : Math.min(slope * (peak - low), slope * (slope / bend));
    }

    @Override
    double slopeFrom(int link, OwnRate own, double end, double rate, double peak) {
        double consumed = consumed(link, end);
        double error = end < peak ? roundoff : -roundoff;
        double net = own.slope(end) * (1 + error) - costs[link] * rate / consumed * (1 - error);
        return weights[link] * (net >= 0 ? net / consumed : end < peak ? 0 : net / consumed(link, peak));
    }

    /** Stationarity reads w R′ = C · harm + w μ E. E is quasi-concave, so it is least at an end. */
    @Override
    double leastMargin(int link, double harm, OwnRate loud, double low, double high, double value) {
        double efficiency =
                low == 0 ? 0 : Math.min(loud.rate(low) / consumed(link, low), loud.rate(high) / consumed(link, high));
        return consumed(link, low) * harm + weights[link] * costs[link] * efficiency;
    }

    @Override
    double mostMargin(int link, double harm, OwnRate quiet, double low, double high, double value) {
        double peak = peak(link, quiet, 0, low, high);
        double rate = quiet.rate(peak);
        double gain = weight(link, peak) * rate + missed(link, quiet, 0, low, peak, rate);
        return consumed(link, high) * harm + costs[link] * gain;
    }
}
