package org.eeopt.sequential.internal.rates;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.internal.Covariance;
import org.eeopt.numerics.internal.Dense;

/**
 * The channels into one LMMSE receiver k, scaled by Pmax and the noise, and whitened by the matrix C of (9) or (10).
 * Index i &lt; K is what transmitter i disturbs with: v_ki, or u_k for i = k. Index K is the signal's channel v_kk.
 */
final class WhitenedChannels {
    private final Covariance covariance;
    private final double[][] re;
    private final double[][] im;

    WhitenedChannels(LmmseNetwork network, double[] maxPower, double[] x, int link, boolean withSignal) {
        int links = x.length;
        List<ComplexVector> vectors = new ArrayList<>();
        double[] scales = new double[links + 1];
        double[] weights = new double[links + 1];
        for (int i = 0; i <= links; i++) {
            int transmitter = i < links ? i : link;
            vectors.add(i == link ? network.selfChannel(link) : network.channel(link, transmitter));
            scales[i] = maxPower[transmitter] / network.noise(link);
            weights[i] = i < links || withSignal ? scales[i] * x[transmitter] : 0;
        }
        covariance = new Covariance(network.antennas(), vectors, weights);
        re = Dense.zeros(links + 1, network.antennas());
        im = Dense.zeros(links + 1, network.antennas());
        for (int i = 0; i <= links; i++) {
            ComplexVector whitened = covariance.whiten(vectors.get(i));
            for (int j = 0; j < whitened.size(); j++) {
                re[i][j] = Math.sqrt(scales[i]) * whitened.re(j);
                im[i][j] = Math.sqrt(scales[i]) * whitened.im(j);
            }
        }
    }

    double logDeterminant() {
        return covariance.logDeterminant();
    }

    /** Returns the real part of G_ij = v_iᴴ C⁻¹ v_j. */
    double real(int i, int j) {
        return Dense.dot(re[i], re[j]) + Dense.dot(im[i], im[j]);
    }

    /** Returns the imaginary part of G_ij. */
    double imaginary(int i, int j) {
        return Dense.dot(re[i], im[j]) - Dense.dot(im[i], re[j]);
    }

    /** Returns |G_ij|². */
    double squared(int i, int j) {
        double real = real(i, j);
        double imaginary = imaginary(i, j);
        return real * real + imaginary * imaginary;
    }
}
