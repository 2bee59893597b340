package org.eeopt.monotonic.internal.rates;

import java.util.Arrays;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.jspecify.annotations.Nullable;

/**
 * SINR (8).
 *
 * <p><b>The prices.</b> Raise the interferers of link k from the box's lower corner l, one at a time. Raising x_i by δ
 * adds log(1 + δ t⁺) to q⁺ and log(1 + δ t⁻) to q⁻, where t± = v_kiᴴ(C±)⁻¹v_ki at the point reached so far. Both t±
 * fall as any power rises. So q⁺ gains at most δ t⁺(l). And q⁻ gains at least log(1 + δ t⁻(z)), where z is the upper
 * corner u with z_i = l_i, which in turn is at least its chord over δ ∈ [0, w], w = u_i − l_i. Since 1 + w t⁻(z) = 1/(1
 * − w t⁻(u)), and since interference never raises a rate,
 *
 * <pre>S_ki = max(0, −log(1 − w t⁻(u))/w − t⁺(l)).</pre>
 */
public final class LmmseKernel implements SinrKernel {
    private final int links;
    /** {@code channels[k][i]} is v_ki √(Pmax_i / σ_k²). */
    private final double[][][] channels;

    private final double[][] self;
    private final boolean[] hasSelf;
    private final double roundoff;
    private final Factor factor;
    private final double[] whiteSignal;
    private final double[] whiteOther;
    private final double[][] prices;
    private final double[] shares;

    LmmseKernel(LmmseNetwork network, double[] maxPower) {
        links = maxPower.length;
        channels = new double[links][links][];
        self = new double[links][];
        hasSelf = new boolean[links];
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
        roundoff = Math.min(0.25, (4 * (links + antennas) + 32) * Numerics.EPSILON * growth);
        factor = new Factor(antennas);
        whiteSignal = new double[2 * antennas];
        whiteOther = new double[2 * antennas];
        prices = new double[links][links];
        shares = new double[links];
    }

    private static double[] scaled(ComplexVector v, double power, double noise) {
        double scale = Math.sqrt(power) / Math.sqrt(noise);
        double[] parts = new double[2 * v.size()];
        for (int j = 0; j < v.size(); j++) {
            parts[2 * j] = scale * v.re(j);
            parts[2 * j + 1] = scale * v.im(j);
        }
        return parts;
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
    public double roundoff() {
        return roundoff;
    }

    @Override
    public void rates(double[] x, double[] rates) {
        for (int k = 0; k < links; k++) {
            rates[k] = x[k] == 0 ? 0 : Numerics.log1p(x[k] * receive(k, x));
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
        describeOwn(link, x, own);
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
    public void enclose(double[] low, double[] high, OwnRate[] own) {
        for (int k = 0; k < links; k++) {
            describeOwn(k, low, own[k]);
            double[] row = prices[k];
            if (low[k] == 0) {
                Arrays.fill(row, 0);
                continue;
            }
            factor.add(low[k], channels[k][k]);
            factor.add(hasSelf[k] ? low[k] : 0, self[k]);
            for (int i = 0; i < links; i++) {
                row[i] = i == k ? 0 : factor.form(channels[k][i]) * (1 + roundoff);
            }
            receive(k, high);
            for (int i = 0; i < links; i++) {
                if (i != k) {
                    double t = factor.form(channels[k][i]) * (1 - roundoff);
                    double z = Math.min((high[i] - low[i]) * t, 1 - roundoff);
                    double chord = z < Numerics.EPSILON ? t : -Numerics.log1p(-z) / (high[i] - low[i]);
                    row[i] = Math.max(0, chord * (1 - roundoff) - row[i]);
                }
            }
        }
    }

    @Override
    public double price(int victim, int transmitter) {
        return prices[victim][transmitter];
    }

    @Override
    public void prices(double[] weights, double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                out[i] += weights[k] * prices[k][i];
            }
        }
    }

    @Override
    public void blame(double[] x, double[] low, double[] weights, double[] ownRates, double[] rates, double[] blame) {
        Arrays.fill(blame, 0);
        for (int k = 0; k < links; k++) {
            rates[k] = 0;
            if (x[k] == 0) {
                continue;
            }
            rates[k] = Numerics.log1p(x[k] * receive(k, x));
            double error = ownRates[k] - rates[k];
            double total = 0;
            for (int i = 0; i < links; i++) {
                shares[i] = 0;
                if (i != k && x[i] > low[i]) {
                    // By Sherman and Morrison, this is what the SINR per unit power would regain if x_i fell to l_i.
                    double step = x[i] - low[i];
                    double rest = 1 - step * factor.whiten(channels[k][i], whiteOther);
                    shares[i] = step * Factor.overlap(whiteSignal, whiteOther) / Math.max(rest, Numerics.EPSILON);
                    total += shares[i];
                    error -= prices[k][i] * step;
                }
            }
            for (int i = 0; i < links && total > 0 && error > 0; i++) {
                blame[i] += weights[k] * error * (shares[i] / total);
            }
        }
    }

    /** Factors noise plus the other links' interference at receiver k. */
    private void factorInterference(int k, double[] x) {
        factor.reset();
        for (int i = 0; i < links; i++) {
            if (i != k) {
                factor.add(x[i], channels[k][i]);
            }
        }
    }

    /** Factors C⁻ of (10), whitens the link's own channel, and returns its SINR per unit of power. */
    private double receive(int k, double[] x) {
        factorInterference(k, x);
        factor.add(hasSelf[k] ? x[k] : 0, self[k]);
        return factor.whiten(channels[k][k], whiteSignal);
    }

    /** Returns |v_kkᴴ(C⁻)⁻¹v|² for the last link received. */
    private double leak(double[] v) {
        factor.whiten(v, whiteOther);
        return Factor.overlap(whiteSignal, whiteOther);
    }

    private void describeOwn(int k, double[] x, OwnRate own) {
        factorInterference(k, x);
        double a = factor.whiten(channels[k][k], whiteSignal);
        if (hasSelf[k]) {
            double f = factor.whiten(self[k], whiteOther);
            own.set(a, f, Factor.separation(whiteSignal, whiteOther));
        } else {
            own.set(a, 0, 0);
        }
    }
}
