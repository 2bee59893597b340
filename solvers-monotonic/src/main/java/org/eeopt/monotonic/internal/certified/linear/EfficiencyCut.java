package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.monotonic.internal.rates.cuts.Consumption;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;

/**
 * A plane above a link's efficiency R/C, which keeps the curvature of the ratio in the link's own power.
 *
 * <p>Let Δ = x_k − x̂_k, let L be the line under C, of slope μ, and let the rate's cut be T(x_k) − m Δ²/2 + Σ s_i δ_i.
 * With e = T(x̂_k)/L(x̂_k) and σ the slope of T/L there, T − (e + σΔ) L = −σ μ Δ². So
 *
 * <pre>R/C ≤ e + σΔ + max(0, −σμ − m/2) Δ²/L + Σ s_i δ_i / L.</pre>
 *
 * <p>The third term is zero unless x̂_k lies well past the efficiency's peak. It is convex, so its chord stands for it.
 * In the last, L is taken at the end of the edge that makes each term larger.
 */
final class EfficiencyCut {
    private final RateCuts network;
    private final Consumption consumption;

    /** The plane's slopes, after {@link #at}. */
    final double[] slopes;

    EfficiencyCut(RateCuts network, Consumption consumption, int links) {
        this.network = network;
        this.consumption = consumption;
        this.slopes = new double[links];
    }

    /** Returns whether the network has the cuts that this needs. */
    boolean available() {
        return network.families() > 0;
    }

    /** Sets the slopes and returns c such that R_k/C_k ≤ c + slopes·(x − low), tightest near the master's point. */
    double at(BoxProgram master, int k) {
        double rate = network.cut(0, k, master.x, slopes);
        double left = master.x[k] - master.low[k];
        double right = master.high[k] - master.x[k];
        double cost = consumption.slope(k);
        double least = consumption.base(k);
        double here = least + cost * left;
        double most = here + cost * right;
        double own = slopes[k];
        double efficiency = (rate + own * left) / here;
        double rise = (own - efficiency * cost) / here;
        double excess = Math.max(0, -rise * cost - 0.5 * network.bend(k));
        double atLow = excess * left * left / least;
        double atHigh = excess * right * right / most;
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] /= slopes[i] < 0 ? most * (1 + master.roundoff) : least * (1 - master.roundoff);
        }
        double error = master.roundoff * (Math.abs(own) + Math.abs(efficiency) * cost) / here;
        slopes[k] = rise + error + (left + right > 0 ? (atHigh - atLow) / (left + right) : 0);
        return efficiency
                - rise * left
                + atLow
                + master.roundoff * (Math.abs(efficiency) + atLow + atHigh)
                + 4 * error * left * (here / least);
    }
}
