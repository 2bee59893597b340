package org.eeopt.monotonic.internal.paper.beams;

import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.MMatrix;

/**
 * The linear algebra of SINR targets γ under fixed gains G. Let ρ be the least number for which the targets γ/ρ can be
 * met at the cost Σ c_i x_i = 1. It is the Perron root of the uplink's matrix
 *
 * <pre>M_ik = γ_i (c_i + G_ki) / G_ii for k ≠ i,   M_ii = γ_i c_i / G_ii</pre>
 *
 * <p>and exists even if no power meets γ itself. Nothing here needs to be exact, since no bound rests on it.
 */
final class SinrBalancing {
    /** Keeps a shifted matrix clear of singular. */
    private static final double SHIFT = 1 + 1e-12;

    private final double[][] gains;
    private final double[][] uplink;
    private final double[][] system;
    private final double[] step;
    private double least;
    private double most;

    /** Prepares to work on gains that the caller keeps up to date. */
    SinrBalancing(double[][] gains) {
        this.gains = gains;
        this.uplink = new double[gains.length][gains.length];
        this.system = new double[gains.length][gains.length];
        this.step = new double[gains.length];
    }

    /** Forms M, and brackets ρ by the ratios (Mλ)_i / λ_i. */
    void measure(double[] targets, double[] prices, double[] lambda) {
        least = Double.POSITIVE_INFINITY;
        most = 0;
        for (int i = 0; i < step.length; i++) {
            double need = targets[i] > 0 ? targets[i] / gains[i][i] : 0;
            for (int k = 0; k < step.length; k++) {
                uplink[i][k] = need * (prices[i] + (k == i ? 0 : gains[k][i]));
            }
            if (targets[i] > 0) {
                double ratio = Dense.dot(uplink[i], lambda) / lambda[i];
                least = Math.min(least, ratio);
                most = Math.max(most, ratio);
            }
        }
    }

    /** Returns the lower end of the bracket on ρ. */
    double least() {
        return least;
    }

    /** Returns the upper end of the bracket on ρ. */
    double most() {
        return most;
    }

    /** Moves λ toward the Perron vector, by one step of inverse iteration and one of power iteration. */
    void advance(double[] lambda) {
        for (int i = 0; i < step.length; i++) {
            for (int k = 0; k < step.length; k++) {
                system[i][k] = (k == i ? SHIFT : 0) - uplink[i][k] / most;
            }
        }
        System.arraycopy(lambda, 0, step, 0, step.length);
        if (!MMatrix.solve(system, step)) {
            System.arraycopy(lambda, 0, step, 0, step.length);
        }
        for (int i = 0; i < step.length; i++) {
            lambda[i] = Dense.dot(uplink[i], step);
        }
        Dense.scale(lambda, 1 / Dense.sum(lambda));
    }

    /** Sets the least downlink powers that meet the targets γ / divisor, or returns false if none do. */
    boolean powers(double[] targets, double divisor, double[] powers) {
        for (int k = 0; k < powers.length; k++) {
            powers[k] = targets[k] > 0 ? targets[k] / divisor / gains[k][k] : 0;
            for (int i = 0; i < powers.length; i++) {
                system[k][i] = i == k ? 1 : -powers[k] * gains[k][i];
            }
        }
        return MMatrix.solve(system, powers) && Double.isFinite(Dense.sum(powers));
    }
}
