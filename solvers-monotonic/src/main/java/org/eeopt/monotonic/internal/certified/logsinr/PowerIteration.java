package org.eeopt.monotonic.internal.certified.logsinr;

import org.eeopt.monotonic.internal.certified.concave.Coupling;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * Seeks the powers that maximize Σ t_k log SINR_k − c·x. It is a fixed-point iteration, and nothing that is proved
 * depends on its convergence.
 */
final class PowerIteration {
    private final Coupling coupling;
    private final double[] costs;
    /** t_k over the disturbance at receiver k. */
    private final double[] pressures;

    private final double[] moving;

    /** Creates the iteration, where c is a price times these costs. */
    PowerIteration(Coupling coupling, double[] costs) {
        this.coupling = coupling;
        this.costs = costs;
        moving = new double[costs.length];
        pressures = new double[costs.length];
    }

    /** Lets each link respond to the others once. A link whose interval reaches zero stays silent. */
    void sweep(SinrBox box, double[] slopes, double price) {
        double[] x = box.x;
        for (int k = 0; k < x.length; k++) {
            pressures[k] = slopes[k] / coupling.disturbance(k, x);
        }
        for (int j = 0; j < x.length; j++) {
            if (box.low[j] == 0) {
                continue;
            }
            double charge = price * costs[j];
            for (int k = 0; k < x.length; k++) {
                charge += k == j ? 0 : pressures[k] * coupling.gains(k)[j];
            }
            double foreign = coupling.foreign(j, x);
            double self = coupling.gains(j)[j];
            // The link is content at the power p where t = charge · p (1 + p · self / foreign).
            double wish = slopes[j] / charge;
            double free = wish < Double.MAX_VALUE ? wish / (0.5 + Math.sqrt(0.25 + wish * self / foreign)) : wish;
            x[j] = free < 1 ? Math.max(free, box.floor[j]) : 1;
            pressures[j] = slopes[j] / (foreign + self * x[j]);
        }
    }

    /**
     * Scales together the powers that are at neither end of their range. Where interference drowns the noise, sweeps
     * barely move that way. The step is Newton's in the logarithm of the scale, shortened so that it cannot overshoot.
     */
    void rescale(SinrBox box, double[] slopes, double price) {
        double[] x = box.x;
        double slope = 0;
        double least = 0;
        double most = Double.POSITIVE_INFINITY;
        for (int j = 0; j < x.length; j++) {
            moving[j] = x[j] > box.floor[j] && x[j] < 1 ? x[j] : 0;
            if (moving[j] > 0) {
                slope += slopes[j];
                least = Math.max(least, box.floor[j] / x[j]);
                most = Math.min(most, 1 / x[j]);
            }
        }
        double bend = price * Dense.dot(costs, moving);
        slope -= bend;
        for (int k = 0; k < x.length; k++) {
            double share = Dense.dot(coupling.gains(k), moving) / coupling.disturbance(k, x);
            slope -= slopes[k] * share;
            bend += slopes[k] * share * (1 - share);
        }
        if (bend > 0) {
            double growth = 1 + Math.abs(slope) / bend;
            double factor = Numerics.clamp(slope > 0 ? growth : 1 / growth, least, most);
            for (int j = 0; j < x.length; j++) {
                x[j] = moving[j] > 0 ? Numerics.clamp(x[j] * factor, box.floor[j], 1) : x[j];
            }
        }
    }
}
