package org.eeopt.monotonic.internal.paper.beams;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Complex;
import org.eeopt.numerics.internal.Dense;

/**
 * The dual uplink, in which receiver k sends λ_k and transmitter i hears the noise c_i, the price of its power. Its
 * MMSE filters are the beams, and its SINRs prove lower bounds on the downlink's cost Σ c_i x_i.
 *
 * <p>Take any numbers z_k, and let r = g_ii − Σ_{k≠i} z_k g_ki. By Cauchy–Schwarz, every beam v with the power x = ‖v‖²
 * has
 *
 * <pre>|g_iiᴴv|² ≤ u_i (c_i x + Σ_{k≠i} λ_k |g_kiᴴv|²),   u_i = ‖r‖² / c_i + Σ_{k≠i} |z_k|² / λ_k</pre>
 *
 * <p>If it meets the target γ_i, the left side is at least γ_i (1 + I_i), where I_i is the interference at receiver i.
 * So if λ_i u_i ≤ γ_i for all i, the sum over i cancels the interference and leaves Σ λ_i ≤ Σ c_i x_i. Least squares
 * gives the best z, and then r is the filter. An inexact z only weakens the proof.
 */
final class Uplink {
    /** With no more links than this, setting every filter is quick, and is done even on a spent budget. */
    private static final int FEW_LINKS = 16;

    /** The unit-norm filters, which are zero for silent links. */
    final double[][] beams;
    /** |g_kiᴴ b_i|² under those filters. */
    final double[][] gains;

    private final ReducedChannels channels;
    private final double[][] columns;
    private final double[][] residuals;
    private final double[] rest;

    Uplink(ReducedChannels channels) {
        int links = channels.links;
        this.channels = channels;
        this.beams = new double[links][channels.length];
        this.gains = new double[links][links];
        this.columns = new double[links][channels.length + 2 * links];
        this.residuals = new double[links][channels.length + 2 * links];
        this.rest = new double[channels.length];
    }

    /** Sets the filters and their gains. A link with λ = 0 is silent. Returns false if the budget ended first. */
    boolean listen(double[] lambda, double[] prices, Budget budget) {
        for (int i = 0; i < lambda.length; i++) {
            if (lambda.length > FEW_LINKS && budget.expired()) {
                return false;
            }
            Arrays.fill(beams[i], 0);
            if (lambda[i] > 0) {
                fit(i, lambda, prices[i]);
            }
            for (int k = 0; k < lambda.length; k++) {
                double re = Dense.dot(channels.vectors[k][i], beams[i]);
                double im = Complex.cross(channels.vectors[k][i], beams[i]);
                gains[k][i] = re * re + im * im;
            }
        }
        return true;
    }

    /**
     * Returns whether it is proved that the targets cost more than a budget, for the λ and the prices last listened to.
     * Where Σ λ falls short of the budget, λ is scaled up, which raises no u_i. No NaN passes.
     */
    boolean provesDearer(double[] targets, double[] lambda, double[] prices, double budget) {
        double scale = Math.max(1, budget / Dense.sum(lambda)) * (1 + 8 * channels.error);
        boolean proved = Double.isFinite(scale);
        for (int i = 0; proved && i < lambda.length; i++) {
            proved = lambda[i] == 0 || (lambda[i] > 0 && scale * lambda[i] * reach(i, lambda, prices[i]) <= targets[i]);
        }
        return proved;
    }

    /** Projects (g_ii, 0) off the columns (g_ki, √(c_i/λ_k) e_k), which leaves (r, −√(c_i/λ) z). */
    private void fit(int i, double[] lambda, double price) {
        int count = 0;
        for (int k = 0; k < lambda.length; k++) {
            if (k != i && lambda[k] > 0) {
                double[] column = load(columns[count], k, i);
                column[channels.length + 2 * k] = Math.sqrt(price / lambda[k]);
                Complex.orthogonalize(column, columns, count++);
                Dense.scale(column, 1 / Dense.norm(column));
            }
        }
        Complex.orthogonalize(load(residuals[i], i, i), columns, count);
        System.arraycopy(residuals[i], 0, beams[i], 0, channels.length);
        Dense.scale(beams[i], 1 / Dense.norm(beams[i]));
    }

    private double[] load(double[] target, int receiver, int transmitter) {
        System.arraycopy(channels.vectors[receiver][transmitter], 0, target, 0, channels.length);
        Arrays.fill(target, channels.length, target.length, 0);
        return target;
    }

    /** Returns u_i, with r computed afresh from z, and lengthened by all that rounding can have taken off it. */
    private double reach(int i, double[] lambda, double price) {
        System.arraycopy(channels.vectors[i][i], 0, rest, 0, rest.length);
        double size = channels.norms[i][i];
        double leaked = 0;
        for (int k = 0; k < lambda.length; k++) {
            if (k != i && lambda[k] > 0) {
                double factor = Math.sqrt(lambda[k] / price);
                double re = factor * residuals[i][rest.length + 2 * k];
                double im = factor * residuals[i][rest.length + 2 * k + 1];
                Complex.add(rest, re, im, channels.vectors[k][i]);
                double squared = re * re + im * im;
                size += Math.sqrt(squared) * channels.norms[k][i];
                leaked += squared / lambda[k];
            }
        }
        double length = Dense.norm(rest) + channels.error * size;
        return length * length / price + leaked;
    }
}
