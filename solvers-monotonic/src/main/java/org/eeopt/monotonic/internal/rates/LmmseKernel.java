package org.eeopt.monotonic.internal.rates;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.numerics.internal.Complex;
import org.eeopt.numerics.internal.CovarianceFactor;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * SINR (8).
 *
 * <p><b>The prices</b> come from a scalar network that is at least as good on the box. Whiten by C⁻ at the lower corner
 * l, so that the signal is s, and let δ = x − l ≤ w. A filter with unit response is s/‖s‖² + e with e ⊥ s, so
 *
 * <pre>I(x) = I(l) + min over e of ‖e‖² + Σ δ_i |g_i + eᴴv_i|²,   g_i = sᴴv_i / ‖s‖²,</pre>
 *
 * <p>where v_k stands for u_k. Let ν_i be the squared norm of v_i across s, so that |eᴴv_i|² ≤ ν_i ‖e‖². Share ‖e‖²
 * among the terms in parts θ_i that sum to at most 1, and let each term choose its own e. That gives
 *
 * <pre>I(x) ≥ I(l) + Σ b_i δ_i,   b_i = |g_i|² θ_i / (θ_i + w_i ν_i).</pre>
 *
 * <p>This is SINR (5) with the gains b, which {@link ScalarKernel} prices. It is exact with one antenna or one
 * interferer. The parts θ maximize Σ b_i w_i, by water-filling.
 */
public final class LmmseKernel implements SinrKernel {
    private final int links;
    /** {@code channels[k][i]} is v_ki √(Pmax_i / σ_k²). */
    private final double[][][] channels;

    private final double[][] self;
    private final boolean[] hasSelf;
    private final double[] caps;
    private final double roundoff;
    private final CovarianceFactor factor;
    private final double[] whiteSignal;
    private final double[] whiteOther;
    private final double[][] prices;
    private final double[] shares;
    private final double[] across;
    private final ScalarLink enclosed;

    LmmseKernel(LmmseNetwork network, double[] maxPower) {
        links = maxPower.length;
        channels = new double[links][links][];
        self = new double[links][];
        hasSelf = new boolean[links];
        caps = IntStream.range(0, links).mapToDouble(network::maxSinr).toArray();
        double condition = 1;
        for (int k = 0; k < links; k++) {
            double noise = network.noise(k);
            self[k] = scaled(network.selfChannel(k), maxPower[k], noise);
            hasSelf[k] = network.selfChannel(k).normSquared() > 0;
            double trace = 1 + network.selfChannel(k).normSquared() * maxPower[k] / noise;
            for (int i = 0; i < links; i++) {
                channels[k][i] = scaled(network.channel(k, i), maxPower[i], noise);
                trace += network.channel(k, i).normSquared() * maxPower[i] / noise;
            }
            condition = Math.max(condition, trace);
        }
        int antennas = network.antennas();
        double growth = antennas == 1 ? 1 : Math.sqrt(condition);
        roundoff = (4 * (links + antennas) + 32) * Numerics.EPSILON * growth;
        factor = new CovarianceFactor(antennas);
        whiteSignal = new double[2 * antennas];
        whiteOther = new double[2 * antennas];
        prices = new double[links][links];
        shares = new double[links];
        across = new double[links];
        enclosed = new ScalarLink(links);
    }

    private static double[] scaled(ComplexVector v, double power, double noise) {
        return Dense.scaled(Math.sqrt(power) / Math.sqrt(noise), Interleaved.parts(v));
    }

    @Override
    public int links() {
        return links;
    }

    @Override
    public boolean alive(int link) {
        return Arrays.stream(channels[link][link]).anyMatch(part -> part * part > 0);
    }

    @Override
    public double loudness(int link) {
        return Arrays.stream(channels)
                .mapToDouble(row -> Dense.dot(row[link], row[link]))
                .max()
                .orElseThrow();
    }

    @Override
    public double maxSinr(int link) {
        return caps[link];
    }

    @Override
    public double roundoff() {
        return roundoff;
    }

    @Override
    public void rates(double[] x, double[] rates) {
        for (int k = 0; k < links; k++) {
            rates[k] = rate(k, x);
        }
    }

    @Override
    public void disturbance(double[] x, double[] values, double @Nullable [][] jacobian) {
        for (int k = 0; k < links; k++) {
            double gain = receive(k, x);
            values[k] = 1 / gain;
            for (int i = 0; jacobian != null && i < links; i++) {
                jacobian[k][i] = leak(i == k ? self[k] : channels[k][i]) / gain / gain;
            }
        }
    }

    @Override
    public void focus(double[] x) {}

    @Override
    public void move(double[] x, int link, double power) {
        x[link] = power;
    }

    @Override
    public double respond(double[] x, int link, double[] weights, OwnRate own) {
        // The filter is held fixed, which is exact without self-interference and otherwise errs low.
        double ownGain = receive(link, x);
        double self = ownGain > 0 ? leak(this.self[link]) / ownGain : 0;
        double base = Math.max(roundoff, 1 - self * x[link]);
        own.set(ownGain / base, self / base);
        double harm = 0;
        for (int k = 0; k < links; k++) {
            if (k != link && x[k] > 0 && weights[k] > 0) {
                double gain = receive(k, x);
                harm += weights[k] * x[k] * leak(channels[k][link]) / (1 + x[k] * gain);
            }
        }
        return harm;
    }

    @Override
    public void enclose(
            double[] low, double[] high, double[] lowWeights, double[] highWeights, OwnRate[] own, double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k < links; k++) {
            // A link that may be silent sets no prices, so its interferers' edges need not be looked at.
            scalarize(k, low, low[k] == 0 && !hasSelf[k] ? low : high, enclosed);
            enclosed.describe(own[k], 0);
            double slope = ScalarKernel.leastSlope(
                    enclosed.signal,
                    enclosed.self,
                    enclosed.base,
                    enclosed.spread,
                    low[k],
                    high[k],
                    lowWeights[k],
                    highWeights[k]);
            for (int i = 0; i < links; i++) {
                prices[k][i] = slope * enclosed.gains[i];
                out[i] += prices[k][i];
            }
        }
    }

    @Override
    public void scalarize(int link, double[] low, double[] high, ScalarLink scalar) {
        double[] gains = scalar.gains;
        Arrays.fill(gains, 0);
        scalar.signal = receive(link, low);
        if (scalar.signal > 0) {
            scalarGains(link, scalar.signal, low, high, gains);
        }
        // The gains are scaled so that I(l) = 1. By concavity, the own power's part of that is below 1.
        scalar.self = Math.min(gains[link], (1 - 2 * roundoff) / low[link]);
        scalar.base = 1 - scalar.self * low[link] * (1 + roundoff);
        gains[link] = 0;
        scalar.spread = 0;
        for (int i = 0; i < links; i++) {
            scalar.spread += gains[i] * (high[i] - low[i]);
        }
    }

    /** Sets b_i / I(l) for the last link received. */
    private void scalarGains(int k, double gain, double[] low, double[] high, double[] row) {
        for (int i = 0; i < links; i++) {
            double width = high[i] - low[i];
            shares[i] = 0;
            if (width > 0 && (i != k || hasSelf[k])) {
                double error = 2 * roundoff * factor.whiten(i == k ? self[k] : channels[k][i], whiteOther);
                row[i] = Math.max(0, Complex.overlap(whiteSignal, whiteOther) / gain - error);
                across[i] = width * (Complex.separation(whiteSignal, whiteOther) / gain + error);
                shares[i] = Math.sqrt(width * row[i] * across[i]);
            }
        }
        double level = waterLevel();
        double total = 0;
        for (int i = 0; i < links; i++) {
            shares[i] = shares[i] > 0 ? Math.max(0, shares[i] * level - across[i]) : 0;
            total += shares[i];
        }
        for (int i = 0; i < links; i++) {
            row[i] = shares[i] > 0 ? row[i] * shares[i] / (shares[i] + across[i] * total) : 0;
        }
    }

    /** Returns the level at which the positive parts of shares · level − across sum to 1. */
    private double waterLevel() {
        double level = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < links; pass++) {
            double depth = 1;
            double area = 0;
            for (int i = 0; i < links; i++) {
                if (shares[i] > 0 && shares[i] * level > across[i]) {
                    depth += across[i];
                    area += shares[i];
                }
            }
            if (!(depth < level * area)) {
                break;
            }
            level = depth / area;
        }
        return level;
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
        Arrays.fill(blame, 0);
        for (int k = 0; k < links; k++) {
            rates[k] = 0;
            errors[k] = 0;
            if (x[k] == 0) {
                continue;
            }
            rates[k] = Numerics.log1p(x[k] * receive(k, x));
            double error = weights[k] * (ownRates[k] - rates[k]);

            for (int i = 0; i < links; i++) {
                shares[i] = 0;
                if (x[i] > low[i]) {
                    // By Sherman and Morrison, this is what the SINR per unit power would regain if x_i fell to l_i.
                    double step = x[i] - low[i];
                    double rest = 1 - step * factor.whiten(i == k ? self[k] : channels[k][i], whiteOther);
                    shares[i] = step * Complex.overlap(whiteSignal, whiteOther) / Math.max(rest, Numerics.EPSILON);

                    error -= prices[k][i] * step;
                }
            }
            errors[k] = Math.max(0, error);
            Dense.share(errors[k], shares, blame);
        }
    }

    @Override
    public double rate(int link, double[] x) {
        return x[link] == 0 ? 0 : Numerics.log1p(Math.min(x[link] * receive(link, x), caps[link]));
    }

    @Override
    public double differenceCut(int link, double[] x, double[] low, double[] high, int[] order, double[] slopes) {
        receive(link, x);
        factor.add(x[link], channels[link][link]);
        double plus = factor.logDeterminant();
        double constant = 0;
        for (int i = 0; i < links; i++) {
            slopes[i] = factor.form(channels[link][i]) + (i == link ? factor.form(self[link]) : 0);
            constant -= slopes[i] * (1 - roundoff) * (x[i] - low[i]);
        }
        receive(link, low);
        double minus = factor.logDeterminant();
        for (int i : order) {
            double[] v = i == link ? self[link] : channels[link][i];
            slopes[i] = slopes[i] * (1 + roundoff) - Numerics.chord(factor.form(v), high[i] - low[i]) * (1 - roundoff);
            factor.add(high[i] - low[i], v);
        }
        return constant + plus - minus + roundoff * (whiteSignal.length + plus + minus);
    }

    /** Factors C⁻ of (10), whitens the link's own channel, and returns its SINR per unit of power. */
    private double receive(int k, double[] x) {
        factor.reset();
        for (int i = 0; i < links; i++) {
            factor.add(i != k || hasSelf[k] ? x[i] : 0, i == k ? self[k] : channels[k][i]);
        }
        return factor.whiten(channels[k][k], whiteSignal);
    }

    /** Returns |v_kkᴴ(C⁻)⁻¹v|² for the last link received. */
    private double leak(double[] v) {
        factor.whiten(v, whiteOther);
        return Complex.overlap(whiteSignal, whiteOther);
    }
}
