package org.eeopt.monotonic.internal.rates;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * SINR (2) and (5).
 *
 * <p><b>The prices.</b> Let n be noise plus interference at receiver k, which on a box lies in [n_l, n_u], and let Δ =
 * n_u − n_l. For a fixed own power x, R = log(1 + αx/(n + φx)) is convex in n, so it lies under its chord: R(x, n) ≤
 * R(x, n_l) − s(x)(n − n_l), where
 *
 * <pre>s(x) = log(1 + Δαx / ((n_l + φx)(n_u + (α + φ)x))) / Δ.</pre>
 *
 * <p>The fraction is x over a convex quadratic, so s rises and then falls, and its least value on an interval is at an
 * end. Hence S_ki = β_{i,k} min(s(l_k), s(u_k)) is valid on the whole box. s is also concave while it rises, so the
 * same holds for s over an increasing affine function.
 */
public final class ScalarKernel implements SinrKernel {
    private final int links;
    private final double[] signal;
    private final double[] self;
    private final double[] caps;
    /** {@code caused[i][k]} is β_{i,k}, and zero for k = i. */
    private final double[][] caused;
    /** The transpose of {@code caused}. */
    private final double[][] suffered;

    private final double[] focused;
    private final double[] base;
    private final double[] spread;
    private final double[] slopes;
    /** What the last enclosure knew each receiver to get beyond the lower corner's interference. */
    private final double[] raised;

    private final double[] scratch;

    ScalarKernel(ScalarNetwork network, double[] maxPower) {
        links = maxPower.length;
        signal = new double[links];
        self = new double[links];
        caps = IntStream.range(0, links).mapToDouble(network::maxSinr).toArray();
        caused = new double[links][links];
        suffered = new double[links][links];
        for (int k = 0; k < links; k++) {
            double noise = network.noise(k);
            for (int i = 0; i < links; i++) {
                caused[i][k] = network.gain(k, i) * maxPower[i] / noise;
                suffered[k][i] = i == k ? 0 : caused[i][k];
            }
            signal[k] = caused[k][k];
            caused[k][k] = 0;
            self[k] = network.selfInterference(k) * maxPower[k] / noise;
        }
        focused = new double[links];
        base = new double[links];
        spread = new double[links];
        slopes = new double[links];
        raised = new double[links];
        scratch = new double[links];
    }

    @Override
    public int links() {
        return links;
    }

    @Override
    public boolean alive(int link) {
        return signal[link] > 0;
    }

    @Override
    public double loudness(int link) {
        return Math.max(signal[link], Dense.largest(caused[link]));
    }

    @Override
    public double maxSinr(int link) {
        return caps[link];
    }

    @Override
    public double roundoff() {
        return (4 * links + 32) * Numerics.EPSILON;
    }

    @Override
    public void rates(double[] x, double[] rates) {
        interference(x, scratch);
        for (int k = 0; k < links; k++) {
            rates[k] = rate(k, x[k], scratch[k]);
        }
    }

    @Override
    public void disturbance(double[] x, double[] values, double @Nullable [][] jacobian) {
        interference(x, values);
        for (int k = 0; k < links; k++) {
            values[k] = (values[k] + self[k] * x[k]) / signal[k];
            for (int i = 0; jacobian != null && i < links; i++) {
                jacobian[k][i] = (i == k ? self[k] : caused[i][k]) / signal[k];
            }
        }
    }

    @Override
    public void focus(double[] x) {
        interference(x, focused);
    }

    @Override
    public void move(double[] x, int link, double power) {
        double change = power - x[link];
        x[link] = power;
        for (int k = 0; k < links; k++) {
            double moved = focused[k] + change * caused[link][k];
            focused[k] = moved > 1 ? moved : 1;
        }
    }

    @Override
    public double respond(double[] x, int link, double[] weights, OwnRate own) {
        own.set(signal[link] / focused[link], self[link] / focused[link]);
        double harm = 0;
        for (int k = 0; k < links; k++) {
            if (x[k] > 0) {
                double n = focused[k] + self[k] * x[k];
                double received = signal[k] * x[k];
                harm += weights[k] * caused[link][k] * received / (n * (n + received));
            }
        }
        return harm;
    }

    @Override
    public void enclose(
            double[] low, double[] high, double[] lowWeights, double[] highWeights, OwnRate[] own, double[] prices) {
        Arrays.fill(raised, 0);
        Arrays.fill(spread, 0);
        for (int i = 0; i < links; i++) {
            Dense.add(spread, high[i] - low[i], caused[i]);
        }
        chords(low, high, lowWeights, highWeights, own, prices);
    }

    /**
     * Does {@link #enclose} for the points of a box at which each receiver gets between {@code least} and {@code most}
     * more interference than at the lower corner. Only a link whose lower end is positive needs its {@code most}.
     *
     * @return a constant that must be added to the sum of the right sides
     */
    public double encloseWithin(
            double[] least,
            double[] most,
            double[] low,
            double[] high,
            double[] lowWeights,
            double[] highWeights,
            OwnRate[] own,
            double[] prices) {
        for (int k = 0; k < links; k++) {
            raised[k] = least[k];
            spread[k] = most[k] > least[k] ? most[k] - least[k] : 0;
        }
        chords(low, high, lowWeights, highWeights, own, prices);
        return Dense.dot(slopes, raised);
    }

    private void chords(
            double[] low, double[] high, double[] lowWeights, double[] highWeights, OwnRate[] own, double[] prices) {
        interference(low, base);
        for (int k = 0; k < links; k++) {
            double n = base[k] + raised[k];
            own[k].set(signal[k] / n, self[k] / n);
            slopes[k] = low[k] == 0
                    ? 0
                    : leastSlope(signal[k], self[k], n, spread[k], low[k], high[k], lowWeights[k], highWeights[k]);
        }
        charge(slopes, prices);
    }

    /** Returns the lesser of s at either end of an edge times that end's weight, given α, φ, n_l and Δ. */
    static double leastSlope(
            double signal,
            double self,
            double base,
            double spread,
            double low,
            double high,
            double lowWeight,
            double highWeight) {
        double n = base + self * low;
        double atLow = signal * low / (n * (n + spread + signal * low));
        if (atLow == 0 || (self == 0 && lowWeight == highWeight)) {
            return lowWeight * Numerics.chord(atLow, spread);
        }
        n = base + self * high;
        double atHigh = signal * high / (n * (n + spread + signal * high));
        return lowWeight == highWeight
                ? lowWeight * Numerics.chord(Math.min(atLow, atHigh), spread)
                : Math.min(lowWeight * Numerics.chord(atLow, spread), highWeight * Numerics.chord(atHigh, spread));
    }

    @Override
    public void scalarize(int link, double[] low, double[] high, ScalarLink scalar) {
        scalar.signal = signal[link];
        scalar.self = self[link];
        scalar.base = interferenceAt(link, low);
        scalar.spread = 0;
        for (int i = 0; i < links; i++) {
            scalar.gains[i] = suffered[link][i];
            scalar.spread += scalar.gains[i] * (high[i] - low[i]);
        }
    }

    @Override
    public void blame(
            double[] x,
            double[] low,
            double[] weights,
            double[] ownRates,
            double[] rates,
            double[] errors,
            double[] blame) {
        Arrays.fill(scratch, 0);
        for (int i = 0; i < links; i++) {
            Dense.add(scratch, x[i] - low[i], caused[i]);
        }
        for (int k = 0; k < links; k++) {
            double added = scratch[k];
            rates[k] = rate(k, x[k], base[k] + added);
            double lost = weights[k] * (ownRates[k] - rates[k]) + slopes[k] * raised[k];
            scratch[k] = added > 0 ? Math.max(0, lost / added - slopes[k]) : 0;
            errors[k] = scratch[k] * added;
        }
        charge(scratch, blame);
        for (int i = 0; i < links; i++) {
            blame[i] *= x[i] - low[i];
        }
    }

    @Override
    public double rate(int link, double[] x) {
        return rate(link, x[link], interferenceAt(link, x));
    }

    @Override
    public double differenceCut(int link, double[] x, double[] low, double[] high, int[] order, double[] out) {
        double margin = roundoff();
        double total = interferenceAt(link, x) + (self[link] + signal[link]) * x[link];
        double reached = interferenceAt(link, low) + self[link] * low[link];
        double constant = Math.log(total / reached) * (1 + margin) + 2 * margin;
        for (int i : order) {
            double gain = i == link ? self[link] : caused[i][link];
            double tangent = (i == link ? gain + signal[link] : gain) / total;
            double width = high[i] - low[i];
            out[i] = tangent * (1 + margin) - Numerics.chord(gain / reached, width) * (1 - margin);
            constant -= tangent * (x[i] - low[i]);
            reached += gain * width;
        }
        return constant;
    }

    private double interferenceAt(int link, double[] x) {
        return 1 + Dense.dot(suffered[link], x);
    }

    /** Returns the rate of link k at its power x, under this much noise plus interference from the others. */
    public double rate(int k, double x, double interference) {
        if (x == 0) {
            return 0;
        }
        double sinr = signal[k] * x / (interference + self[k] * x);
        return Numerics.log1p(sinr > caps[k] ? caps[k] : sinr);
    }

    /** Returns the noise plus interference, rounded up, below which a link's rate at its power x is at its cap. */
    public double cappedBelow(int k, double x) {
        return signal[k] * x / caps[k] * (1 + roundoff()) - self[k] * x;
    }

    /** Computes noise plus the other links' interference at every receiver. */
    public void interference(double[] x, double[] out) {
        Arrays.fill(out, 1);
        for (int i = 0; i < links; i++) {
            Dense.add(out, x[i], caused[i]);
        }
    }

    /** Computes Σ_k β_{i,k} · exposure_k for every transmitter i. */
    public void charge(double[] exposure, double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k < links; k++) {
            Dense.add(out, exposure[k], suffered[k]);
        }
    }

    /**
     * Returns the gains β from a transmitter to every receiver, with 0 for its own. The caller must not change them.
     */
    public double[] caused(int link) {
        return caused[link];
    }

    /** Returns the gains β from every transmitter to a receiver, likewise. */
    public double[] suffered(int link) {
        return suffered[link];
    }

    /** Returns α_k. */
    public double signal(int link) {
        return signal[link];
    }

    /** Returns φ_k. */
    public double self(int link) {
        return self[link];
    }
}
