package org.eeopt.sequential.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Admission;
import org.eeopt.core.internal.SinrGaps;

/**
 * The WMMSE iteration, in powers x = p / Pmax and gains g scaled by the noise. With v = √x, and T_k all that receiver k
 * gets, it repeats
 *
 * <pre>u_k = √g_kk v_k / T_k,   m_k = 1 + SINR_k,   v_k = min(1, w_k m_k u_k √g_kk / Σ_j w_j m_j u_j² g_jk).</pre>
 *
 * <p>Each step minimizes the weighted mean-square error in one block of variables, so the sum rate never falls.
 */
public final class WmmseIteration {
    private final double[] maxPower;
    private final double[] weights;
    private final double[][] gains;
    private final double[] x;
    private final double[] sinrs;
    /** w_k m_k u_k², which is also the harm to link k of a unit of interference. */
    private final double[] exposure;
    /** w_k g_kk / T_k, the gain to link k of a unit of its own power. */
    private final double[] benefit;
    /** Σ_{j≠k} exposure_j g_jk. */
    private final double[] harm;

    /**
     * Starts at full power, on behalf of a solver.
     *
     * @throws UnsupportedProblemException unless this is the sum rate on gains, without constraints or
     *     self-interference
     */
    public static WmmseIteration of(Problem problem, String solver) {
        Admission.requireFreeSumRate(problem, solver);
        if (SinrGaps.folded(problem).network() instanceof ScalarNetwork network
                && IntStream.range(0, network.links()).allMatch(k -> network.selfInterference(k) == 0)) {
            return new WmmseIteration(problem, network);
        }
        throw new UnsupportedProblemException(solver, "it covers only gains, with no self-interference");
    }

    /** Starts at full power, on a network without SINR gaps. */
    public WmmseIteration(Problem problem, ScalarNetwork network) {
        maxPower = problem.maxPower();
        int links = maxPower.length;
        weights = new double[links];
        gains = new double[links][links];
        x = new double[links];
        for (int k = 0; k < links; k++) {
            weights[k] = problem.objective().weight(k) * network.prelog(k);
            for (int i = 0; i < links; i++) {
                gains[k][i] = network.gain(k, i) * maxPower[i] / network.noise(k);
            }
            x[k] = weights[k] * gains[k][k] > 0 ? 1 : 0;
        }
        exposure = new double[links];
        benefit = new double[links];
        harm = new double[links];
        sinrs = new double[links];
    }

    /**
     * Updates the receivers and the weights, and returns the KKT residual: the largest of (benefit − harm)/(benefit +
     * harm) for a link that could rise, and of x (harm − benefit) over the sum of x · benefit for one that should fall.
     */
    public double receive() {
        double total = 0;
        Arrays.fill(harm, 0);
        for (int k = 0; k < x.length; k++) {
            double disturbance = 1;
            for (int i = 0; i < x.length; i++) {
                disturbance += i == k ? 0 : gains[k][i] * x[i];
            }
            benefit[k] = weights[k] * gains[k][k] / (disturbance + gains[k][k] * x[k]);
            exposure[k] = benefit[k] * x[k] / disturbance;
            sinrs[k] = gains[k][k] * x[k] / disturbance;
            total += benefit[k] * x[k];
            for (int i = 0; i < x.length; i++) {
                harm[i] += i == k ? 0 : exposure[k] * gains[k][i];
            }
        }
        double residual = 0;
        for (int k = 0; k < x.length; k++) {
            if (benefit[k] > harm[k] && x[k] < 1) {
                residual = Math.max(residual, (benefit[k] - harm[k]) / (benefit[k] + harm[k]));
            } else if (benefit[k] < harm[k] && x[k] > 0) {
                residual = Math.max(residual, x[k] * (harm[k] - benefit[k]) / total);
            }
        }
        return residual;
    }

    /** Updates the powers. Both sides of the fraction share the term exposure_k g_kk. */
    public void transmit() {
        for (int k = 0; k < x.length; k++) {
            if (x[k] > 0) {
                double own = exposure[k] * gains[k][k];
                double growth = (own + benefit[k]) / (own + harm[k]);
                // A power that underflowed to zero could never come back.
                x[k] = Math.max(1e-200, Math.min(1, x[k] * growth * growth));
            }
        }
    }

    /** Returns the weighted sum rate in bit/s/Hz, at the powers of the last {@link #receive}. */
    public double spectralEfficiency() {
        return IntStream.range(0, x.length)
                        .mapToDouble(k -> weights[k] * Math.log1p(sinrs[k]))
                        .sum()
                / Math.log(2);
    }

    /** Returns the powers in W. */
    public double[] powers() {
        double[] powers = new double[x.length];
        Arrays.setAll(powers, k -> x[k] * maxPower[k]);
        return powers;
    }
}
