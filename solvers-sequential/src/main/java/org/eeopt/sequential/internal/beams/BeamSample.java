package org.eeopt.sequential.internal.beams;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;
import org.ejml.data.DMatrixRMaj;

/**
 * What the objectives and constraints depend on, at one x. These are three levels for each link k: the signal's
 * amplitude s_k = Re(h_kkᴴv_k), the noise and interference I_k = 1 + Σ_{i≠k} |h_kiᴴv_i|², and the power ‖v_k‖². The
 * first is linear in x, and the others are convex.
 *
 * <p>The SINR is at least s_k² / I_k, and equals it once v_k is {@link BeamCoordinates#aligned aligned}. So nothing is
 * lost by dropping the imaginary part, and the Newton matrix is not singular along the phases.
 */
final class BeamSample {
    final BeamSpace space;
    final double[] x;

    /** Every s_k, then every I_k, then every ‖v_k‖². */
    final double[] levels;

    /** The gradient of each level in x. */
    final double[][] jacobian;

    /** For each level, the size of the terms whose rounding errors it carries. */
    final double[] magnitudes;

    private final int links;

    BeamSample(BeamSpace space, double[] x) {
        this.space = space;
        this.x = x;
        links = space.links();
        levels = new double[3 * links];
        Arrays.fill(levels, links, 2 * links, 1);
        magnitudes = levels.clone();
        jacobian = Dense.zeros(3 * links, x.length);
        for (int i = 0; i < links; i++) {
            BeamCoordinates from = space.transmitters[i];
            double[] v = space.part(x, i);
            for (int k = 0; k < links; k++) {
                if (k != i) {
                    addSquare(links + k, from.real[k], v, space.offsets[i]);
                    addSquare(links + k, from.imaginary[k], v, space.offsets[i]);
                }
            }
            levels[i] = Dense.dot(from.real[i], v);
            levels[2 * links + i] = Dense.dot(v, v);
            magnitudes[2 * links + i] = levels[2 * links + i];
            for (int n = 0; n < v.length; n++) {
                jacobian[i][space.offsets[i] + n] = from.real[i][n];
                jacobian[2 * links + i][space.offsets[i] + n] = 2 * v[n];
                magnitudes[i] += Math.abs(from.real[i][n] * v[n]);
            }
        }
    }

    private void addSquare(int level, double[] row, double[] v, int offset) {
        double amplitude = Dense.dot(row, v);
        levels[level] += amplitude * amplitude;
        for (int n = 0; n < v.length; n++) {
            jacobian[level][offset + n] += 2 * amplitude * row[n];
            magnitudes[level] += 2 * Math.abs(amplitude * row[n] * v[n]);
        }
    }

    Jet signal(int link) {
        return Jet.variable(levels, link);
    }

    Jet interference(int link) {
        return Jet.variable(levels, links + link);
    }

    Jet power(int link) {
        return Jet.variable(levels, 2 * links + link);
    }

    /** Returns offset + Σ weights_k ‖v_k‖². */
    Jet load(double[] weights, double offset) {
        Jet sum = power(0).affine(weights[0], offset);
        for (int k = 1; k < links; k++) {
            sum = sum.plus(weights[k], power(k));
        }
        return sum;
    }

    /** Returns log(s_k² / I_k). */
    Jet logSinr(int link) {
        return signal(link).log().affine(2, 0).plus(-1, interference(link).log());
    }

    /**
     * Returns one transmitter's block of the metric. A step of unit length changes its beam by at most the beam's own
     * length, and its amplitude at another receiver k by at most √I_k.
     */
    DMatrixRMaj metric(int link) {
        double[] prices = new double[links];
        Arrays.setAll(prices, k -> 1 / levels[links + k]);
        return new DMatrixRMaj(space.transmitters[link].form(1 / levels[2 * links + link], prices));
    }
}
