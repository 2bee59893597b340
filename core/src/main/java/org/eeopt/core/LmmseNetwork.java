package org.eeopt.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Covariance;
import org.eeopt.core.internal.PerLink;

/**
 * Links with r receive antennas and LMMSE receivers, with this SINR, the paper's (8):
 *
 * <pre>γ_k = p_k v_kkᴴ (σ_k² I + p_k u_k u_kᴴ + Σ_{i≠k} p_i v_ki v_kiᴴ)⁻¹ v_kk</pre>
 *
 * <p>No other linear receiver has a higher SINR, so optimizing the powers here optimizes the receivers too. q⁺ and q⁻
 * are (9) and (10), with σ² divided out of the determinant and the factor B restored. An SINR gap divides v_kk v_kkᴴ in
 * q⁺. Prelogs and caps act as in {@link ScalarNetwork}.
 */
public final class LmmseNetwork implements SinrNetwork {
    private final List<List<ComplexVector>> channels;
    private final List<ComplexVector> selfChannels;
    private final PerLink noise;
    private final double bandwidth;
    private final RateCurve curve;

    private LmmseNetwork(
            List<List<ComplexVector>> channels,
            List<ComplexVector> selfChannels,
            PerLink noise,
            double bandwidth,
            RateCurve curve) {
        this.channels = channels;
        this.selfChannels = selfChannels;
        this.noise = noise.fit(channels.size());
        this.bandwidth = bandwidth;
        this.curve = curve.fit(channels.size());
    }

    /**
     * Returns a network with a bandwidth of 1 Hz and no self-interference.
     *
     * @param channels K × K vectors of r amplitudes; {@code channels[k][i]} is v_ki, from transmitter i to receiver k
     * @param noise σ² in W at each antenna, per link
     */
    public static LmmseNetwork of(ComplexVector[][] channels, double... noise) {
        List<List<ComplexVector>> rows = ChannelMatrix.rows("channels", channels);
        int antennas = channels[0][0].size();
        return new LmmseNetwork(
                rows,
                Collections.nCopies(channels.length, ComplexVector.zero(antennas)),
                PerLink.positive("noise", noise),
                1,
                RateCurve.CAPACITY);
    }

    /** Returns this network with the bandwidth B, in Hz. */
    public LmmseNetwork withBandwidth(double hertz) {
        return new LmmseNetwork(channels, selfChannels, noise, Checks.positive("bandwidth", hertz), curve);
    }

    /** Returns this network with the self-interference vectors u_k, one for each link. */
    public LmmseNetwork withSelfChannels(ComplexVector... vectors) {
        List<ComplexVector> own =
                ChannelMatrix.row("selfChannels", List.of(vectors), links(), antennas(), "channels[0][0]");
        return new LmmseNetwork(channels, own, noise, bandwidth, curve);
    }

    /** Returns this network with SINR gaps, per link and as plain ratios, so that a rate is B log₂(1 + γ / gap). */
    public LmmseNetwork withSinrGap(double... perLink) {
        return new LmmseNetwork(channels, selfChannels, noise, bandwidth, curve.withGaps(perLink));
    }

    /**
     * Returns this network with caps on the SINR that a rate counts, per link and as plain ratios. A cap applies before
     * the gap, and +∞ is none.
     */
    public LmmseNetwork withMaxSinr(double... perLink) {
        return new LmmseNetwork(channels, selfChannels, noise, bandwidth, curve.withCaps(perLink));
    }

    /** Returns this network with the factors in front of its rates, per link, such as the share of time for data. */
    public LmmseNetwork withPrelog(double... perLink) {
        return new LmmseNetwork(channels, selfChannels, noise, bandwidth, curve.withPrelogs(perLink));
    }

    /** Returns r, the number of antennas at each receiver. */
    public int antennas() {
        return selfChannels.get(0).size();
    }

    /** Returns v_ki, the channel from a transmitter to a receiver. */
    public ComplexVector channel(int receiver, int transmitter) {
        return channels.get(receiver).get(transmitter);
    }

    /** Returns u_k. */
    public ComplexVector selfChannel(int link) {
        return selfChannels.get(link);
    }

    /**
     * Returns a link's LMMSE filter c at these powers, scaled to unit norm. The receiver computes cᴴy. A link whose own
     * channel is zero gets the first unit vector, since every filter then gives an SINR of zero.
     */
    public ComplexVector receiver(int link, double[] powers) {
        return covariance(link, powers, false).direction(channel(link, link)).unit();
    }

    @Override
    public int links() {
        return channels.size();
    }

    @Override
    public double bandwidth() {
        return bandwidth;
    }

    @Override
    public double noise(int link) {
        return noise.get(link);
    }

    @Override
    public double sinrGap(int link) {
        return curve.gaps().get(link);
    }

    @Override
    public double maxSinr(int link) {
        return curve.cap(link);
    }

    @Override
    public double prelog(int link) {
        return curve.prelogs().get(link);
    }

    @Override
    public double sinr(int link, double[] powers) {
        return covariance(link, powers, false).whiten(channel(link, link)).normSquared() * (powers[link] / noise(link));
    }

    @Override
    public double qPlus(int link, double[] powers) {
        return qMinus(link, powers) + rate(link, powers);
    }

    @Override
    public double qMinus(int link, double[] powers) {
        return prelog(link)
                * bandwidth
                / Math.log(2)
                * Math.max(0, covariance(link, powers, false).logDeterminant());
    }

    @Override
    public double[] qPlusGradient(int link, double[] powers) {
        boolean capped = maxSinr(link) < Double.POSITIVE_INFINITY && sinr(link, powers) > maxSinr(link);
        return gradient(link, powers, !capped);
    }

    /** Returns the gradient (50), times B. */
    @Override
    public double[] qMinusGradient(int link, double[] powers) {
        return gradient(link, powers, false);
    }

    private double[] gradient(int link, double[] powers, boolean withSignal) {
        Covariance covariance = covariance(link, powers, withSignal);
        double[] gradient = new double[links()];
        for (int i = 0; i < gradient.length; i++) {
            double form = i != link || withSignal
                    ? covariance.whiten(channel(link, i)).normSquared()
                    : 0;
            if (i == link) {
                form = form / sinrGap(link)
                        + covariance.whiten(selfChannel(link)).normSquared();
            }
            gradient[i] = prelog(link) * bandwidth / Math.log(2) * (form / noise(link));
        }
        return gradient;
    }

    /** Returns the matrix of (9), or without the signal that of (10), divided by σ². */
    private Covariance covariance(int link, double[] powers, boolean withSignal) {
        Checks.powers(powers, links());
        List<ComplexVector> vectors = new ArrayList<>(channels.get(link));
        vectors.add(selfChannel(link));
        double[] weights = new double[links() + 1];
        for (int i = 0; i < links(); i++) {
            weights[i] = i != link || withSignal ? powers[i] / noise(link) : 0;
        }
        weights[link] /= sinrGap(link);
        weights[links()] = powers[link] / noise(link);
        return new Covariance(antennas(), vectors, weights);
    }
}
