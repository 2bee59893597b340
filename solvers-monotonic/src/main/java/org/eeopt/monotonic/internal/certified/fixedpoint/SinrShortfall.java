package org.eeopt.monotonic.internal.certified.fixedpoint;

import java.util.Arrays;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.SinrKernel;

/**
 * The shortfall of a link with one SINR. It meets its demand z where I_k(x) ≤ m_k(x_k), with I_k the kernel's
 * disturbance and m_k(x) = x / (exp z_k(x) − 1).
 *
 * <p><b>Why a segment's ends suffice.</b> Replace z by its tangent at the start, which only raises m. With g(z) = 1/(eᶻ
 * − 1), g g″ ≤ 2 g′², so m is concave while it rises, and falls ever after. So m lies under its tangent at the start,
 * if that rises, and otherwise link k fails at every higher power. I_k less that tangent is concave along the segment,
 * so it is positive on all of it if it is at both ends.
 *
 * <p>A demand never falls as the power rises. So a link whose demand exceeds its capped rate fails from there on, and
 * below that the cap changes nothing.
 */
final class SinrShortfall extends Shortfall {
    private final SinrKernel kernel;
    private final double margin;
    private final double[] disturbance;
    private final double[] allowed;
    private final double[] ceilings;
    private final double[] endDisturbance;

    SinrShortfall(ScaledProblem problem) {
        super(problem);
        kernel = problem.kernel();
        margin = kernel.roundoff();
        disturbance = new double[kernel.links()];
        ceilings = new double[kernel.links()];
        Arrays.setAll(ceilings, k -> Math.log1p(kernel.maxSinr(k)));
        allowed = new double[kernel.links()];
        endDisturbance = new double[kernel.links()];
    }

    @Override
    boolean linearize(Demand demand, double[] x) {
        kernel.disturbance(x, disturbance, jacobian);
        for (int k = 0; k < x.length; k++) {
            // Lowering the demand by the margin covers its own rounding, which the exponential would magnify.
            double z = demand.rate(k, x[k]) * (1 - margin);
            active[k] = z > 0 && (!mayRest(k, x[k]) || disturbance[k] * (1 - margin) > x[k] / Math.expm1(z));
            if (z > ceilings[k]) {
                return false;
            } else if (active[k]) {
                double g = 1 / Math.expm1(z);
                allowed[k] = x[k] * g;
                slopes[k] = g * (1 + margin - x[k] * demand.slope(k, x[k]) * (1 + g) * (1 - 2 * margin));
                if (slopes[k] <= 0 || x[k] >= 1 || disturbance[k] == Double.POSITIVE_INFINITY) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    boolean within(int k, double accuracy) {
        return disturbance[k] - allowed[k] <= Math.max(accuracy, 8 * margin) * disturbance[k];
    }

    @Override
    double atStart(int k) {
        return Math.max(0, disturbance[k] * (1 - 4 * margin) - allowed[k]);
    }

    @Override
    void aim(double[] end) {
        kernel.disturbance(end, endDisturbance, null);
    }

    @Override
    boolean failsThroughout(int k, double from, double to) {
        return endDisturbance[k] * (1 - margin) > allowed[k] + slopes[k] * (to - from);
    }

    @Override
    double atEnd(int k, double from, double to) {
        return Math.max(0, endDisturbance[k] * (1 - 4 * margin) - allowed[k]);
    }
}
