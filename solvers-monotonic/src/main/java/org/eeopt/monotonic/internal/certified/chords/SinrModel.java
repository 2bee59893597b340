package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.certified.concave.Coupling;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * A problem as the chords see it. Only the links that can be of use are kept, and numbered from zero. Each of them is a
 * <em>row</em> r with the level s_r = log x_r − log(n_r + a_r·x), its log-SINR. Each limit a_r·x ≤ 1 on a sum of powers
 * is a further row, with the level −log(a_r·x), which must not be negative. Every level is concave in log x.
 */
final class SinrModel {
    /**
     * With the model's numbers within this factor of 1, no bound overflows, or loses more to underflow than its margin.
     */
    private static final double RANGE = 1e40;

    final ScaledProblem problem;
    final Additive objective;
    final Coupling coupling;
    final int links;
    final int rows;
    final double roundoff;
    final double[] weights;
    /** Each link's minimum rate in nats, which may be zero. */
    final double[] minRates;

    /** Each link's least x. */
    final double[] lowest;

    /** Each link's cap on its SINR, which may be +∞. */
    final double[] caps;

    final double[] noise;
    final double[][] gains;

    SinrModel(ScaledProblem problem) {
        ScaledConstraints limits = new ScaledConstraints(problem);
        this.problem = problem;
        objective = Additive.of(problem);
        coupling = new Coupling(
                problem.kernel(), k -> limits.ceiling(k) > 0 && (problem.weight(k) > 0 || limits.minRate(k) > 0));
        links = coupling.size();
        rows = links + limits.budgets().size();
        roundoff = problem.roundoff() + 4 * (rows - links) * Numerics.EPSILON;
        lowest = coupling.select(problem.lowest());
        weights = new double[links];
        minRates = new double[links];
        caps = new double[links];
        Arrays.setAll(caps, k -> problem.kernel().maxSinr(coupling.link(k)));
        noise = new double[rows];
        gains = new double[rows][];
        Arrays.setAll(weights, k -> problem.weight(coupling.link(k)));
        Arrays.setAll(minRates, k -> limits.minRate(coupling.link(k)));
        Arrays.setAll(noise, r -> r < links ? coupling.noise(r) : 0);
        Arrays.setAll(
                gains,
                r -> r < links
                        ? coupling.gains(r)
                        : coupling.select(limits.budgets().get(r - links)));
    }

    /**
     * Returns whether some link is left, none with a minimum power is left out, and every number is within the range
     * that the rounding margins assume.
     */
    boolean isWellScaled() {
        DoubleStream positive = DoubleStream.concat(
                Arrays.stream(noise, 0, links),
                DoubleStream.concat(
                                Arrays.stream(weights), Arrays.stream(minRates).map(Math::expm1))
                        .filter(number -> number != 0));
        return links > 0
                && Arrays.equals(coupling.expand(lowest), problem.lowest())
                && IntStream.range(0, links).allMatch(k -> lowest[k] == 0 || leastSinr(k) > 1 / RANGE)
                && Arrays.stream(caps).allMatch(cap -> cap > 1 / RANGE)
                && positive.allMatch(number -> number > 1 / RANGE && number < RANGE)
                && Arrays.stream(gains).flatMapToDouble(Arrays::stream).allMatch(gain -> gain < RANGE);
    }

    /** Returns the SINR that a link's minimum power gives it under any interference, rounded down. */
    double leastSinr(int link) {
        double[] loudest = new double[links];
        Arrays.setAll(loudest, k -> k == link ? lowest[k] : 1);
        return lowest[link] / load(link, loudest) * (1 - roundoff);
    }

    /** Returns n_r + a_r·x. */
    double load(int row, double[] x) {
        return noise[row] + Dense.dot(gains[row], x);
    }

    /** Returns w_k log(1 + SINR), up to the cap. */
    double rate(int link, double sinr) {
        return weights[link] * Numerics.log1p(sinr > caps[link] ? caps[link] : sinr);
    }
}
