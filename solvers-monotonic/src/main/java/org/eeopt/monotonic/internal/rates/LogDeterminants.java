package org.eeopt.monotonic.internal.rates;

import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.numerics.internal.CovarianceFactor;

/** The halves (9) and (10) of LMMSE rates, without allocation. An instance serves one thread. */
public final class LogDeterminants {
    private final LmmseNetwork network;
    private final double[][][] channels;
    private final double[][] selfChannels;
    private final CovarianceFactor factor;

    /** Copies a network's channels. */
    public LogDeterminants(LmmseNetwork network) {
        int links = network.links();
        this.network = network;
        this.channels = new double[links][links][];
        this.selfChannels = new double[links][];
        this.factor = new CovarianceFactor(network.antennas());
        for (int k = 0; k < links; k++) {
            selfChannels[k] = Interleaved.parts(network.selfChannel(k));
            for (int i = 0; i < links; i++) {
                channels[k][i] = Interleaved.parts(network.channel(k, i));
            }
        }
    }

    /** Adds this share of every q⁺ and q⁻, in bit/s, at powers in W. */
    public void addTo(double[] powers, double share, double[] plus, double[] minus) {
        for (int k = 0; k < powers.length; k++) {
            double unit = share * network.prelog(k) * network.bandwidth() / Math.log(2);
            double noise = network.noise(k);
            factor.reset();
            for (int i = 0; i < powers.length; i++) {
                factor.add(powers[i] / noise, i == k ? selfChannels[k] : channels[k][i]);
            }
            double disturbance = factor.logDeterminant();
            minus[k] += unit * disturbance;
            double sinr = powers[k] / noise * factor.form(channels[k][k]);
            plus[k] += unit * (disturbance + Math.log1p(Math.min(sinr, network.maxSinr(k))));
        }
    }
}
