package org.eeopt.core;

import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.PerLink;

/**
 * Links described by power gains, with self-interference (the paper's (5)) or without it (its (2)):
 *
 * <pre>γ_k = α_k p_k / (σ_k² + φ_k p_k + Σ_{i≠k} β_{i,k} p_i)</pre>
 *
 * <p>q⁺ and q⁻ are (6) and (7), with σ² divided out of the logarithm and the factor B restored, so that they are zero
 * at zero power and their difference is the rate. An SINR gap divides α_k in q⁺, and a prelog multiplies both. Under a
 * cap, q⁺ is the least of that and q⁻ plus the highest rate, so it stays increasing and concave.
 */
public final class ScalarNetwork implements SinrNetwork {
    private final double[][] gains;
    private final PerLink noise;
    private final PerLink selfInterference;
    private final double bandwidth;
    private final RateCurve curve;

    private ScalarNetwork(
            double[][] gains, PerLink noise, PerLink selfInterference, double bandwidth, RateCurve curve) {
        this.gains = gains;
        this.noise = noise.fit(gains.length);
        this.selfInterference = selfInterference.fit(gains.length);
        this.bandwidth = bandwidth;
        this.curve = curve.fit(gains.length);
    }

    /**
     * Returns a network with a bandwidth of 1 Hz and no self-interference.
     *
     * @param gains K × K; {@code gains[k][i]} is the power gain from transmitter i to receiver k
     * @param noise σ² in W, per link
     */
    public static ScalarNetwork of(double[][] gains, double... noise) {
        return new ScalarNetwork(
                checkedCopy("gains", gains),
                PerLink.positive("noise", noise),
                PerLink.gains("selfInterference", 0),
                1,
                RateCurve.CAPACITY);
    }

    /**
     * Returns the network of worst-case rates, for gains that are only known to lie between two matrices. A rate rises
     * with its own gain and falls with every other, so its worst case takes the lowest α and the highest β, at any
     * powers. Give {@link #withSelfInterference} the highest φ likewise.
     */
    public static ScalarNetwork worstCase(double[][] lowest, double[][] highest, double... noise) {
        double[][] low = checkedCopy("lowest", lowest);
        double[][] worst = checkedCopy("highest", highest);
        if (low.length != worst.length) {
            throw new InvalidProblemException("highest", "has " + worst.length + " rows, but lowest has " + low.length);
        }
        for (int k = 0; k < low.length; k++) {
            for (int i = 0; i < low.length; i++) {
                if (worst[k][i] < low[k][i]) {
                    throw new InvalidProblemException(
                            "highest[" + k + "][" + i + "]",
                            "is " + worst[k][i] + ", below the lowest gain " + low[k][i]);
                }
            }
            worst[k][k] = low[k][k];
        }
        return of(worst, noise);
    }

    private static double[][] checkedCopy(String field, double[][] gains) {
        if (gains.length == 0) {
            throw new InvalidProblemException(field, "is empty, but needs at least one link");
        }
        double[][] copy = new double[gains.length][];
        for (int k = 0; k < gains.length; k++) {
            if (gains[k].length != gains.length) {
                throw new InvalidProblemException(
                        field + "[" + k + "]",
                        "has " + gains[k].length + " values, but the matrix has " + gains.length
                                + " rows and must be square");
            }
            copy[k] = gains[k].clone();
            for (int i = 0; i < gains.length; i++) {
                if (!(copy[k][i] > 0 && copy[k][i] < Double.POSITIVE_INFINITY)) {
                    copy[k][i] = Checks.gain(field + "[" + k + "][" + i + "]", copy[k][i]);
                }
            }
        }
        return copy;
    }

    /** Returns this network with the bandwidth B, in Hz. */
    public ScalarNetwork withBandwidth(double hertz) {
        return new ScalarNetwork(gains, noise, selfInterference, Checks.positive("bandwidth", hertz), curve);
    }

    /** Returns this network with the self-interference gains φ, per link. */
    public ScalarNetwork withSelfInterference(double... selfGains) {
        return new ScalarNetwork(gains, noise, PerLink.gains("selfInterference", selfGains), bandwidth, curve);
    }

    /** Returns this network with SINR gaps, per link and as plain ratios, so that a rate is B log₂(1 + γ / gap). */
    public ScalarNetwork withSinrGap(double... perLink) {
        return withCurve(curve.withGaps(perLink));
    }

    /**
     * Returns this network with caps on the SINR that a rate counts, per link and as plain ratios. A cap applies before
     * the gap, and +∞ is none.
     */
    public ScalarNetwork withMaxSinr(double... perLink) {
        return withCurve(curve.withCaps(perLink));
    }

    /** Returns this network with the factors in front of its rates, per link, such as the share of time for data. */
    public ScalarNetwork withPrelog(double... perLink) {
        return withCurve(curve.withPrelogs(perLink));
    }

    ScalarNetwork withCurve(RateCurve other) {
        return new ScalarNetwork(gains, noise, selfInterference, bandwidth, other);
    }

    RateCurve curve() {
        return curve;
    }

    /** Returns the power gain from a transmitter to a receiver: α where they are the same link, and β elsewhere. */
    public double gain(int receiver, int transmitter) {
        return gains[receiver][transmitter];
    }

    /** Returns φ_k. */
    public double selfInterference(int link) {
        return selfInterference.get(link);
    }

    @Override
    public int links() {
        return gains.length;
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
        double disturbance = noise(link) + interference(link, powers);
        return gains[link][link] * powers[link] / disturbance;
    }

    @Override
    public double qPlus(int link, double[] powers) {
        double interference = interference(link, powers);
        double capped = maxSinr(link) / sinrGap(link) * (noise(link) + interference);
        return logarithm(link, interference + Math.min(gains[link][link] / sinrGap(link) * powers[link], capped));
    }

    @Override
    public double qMinus(int link, double[] powers) {
        return logarithm(link, interference(link, powers));
    }

    @Override
    public double[] qPlusGradient(int link, double[] powers) {
        return gradient(link, powers, sinr(link, powers) > maxSinr(link) ? 0 : gains[link][link] / sinrGap(link));
    }

    /** Returns the gradient (49), times B. */
    @Override
    public double[] qMinusGradient(int link, double[] powers) {
        return gradient(link, powers, 0);
    }

    private double logarithm(int link, double received) {
        return prelog(link) * bandwidth / Math.log(2) * Math.log1p(received / noise(link));
    }

    private double[] gradient(int link, double[] powers, double signalGain) {
        double total = noise(link) + interference(link, powers) + signalGain * powers[link];
        double[] gradient = new double[gains.length];
        for (int i = 0; i < gradient.length; i++) {
            double gain = i == link ? signalGain + selfInterference(link) : gains[link][i];
            gradient[i] = prelog(link) * bandwidth / Math.log(2) * (gain / total);
        }
        return gradient;
    }

    private double interference(int link, double[] powers) {
        Checks.powers(powers, gains.length);
        double sum = selfInterference(link) * powers[link];
        for (int i = 0; i < gains.length; i++) {
            if (i != link) {
                sum += gains[link][i] * powers[i];
            }
        }
        return sum;
    }
}
