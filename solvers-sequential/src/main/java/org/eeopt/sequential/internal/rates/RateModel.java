package org.eeopt.sequential.internal.rates;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/** A network's rates as functions of x. It keeps the last sample, since each stage starts where another ended. */
public final class RateModel {
    private final Function<double[], RateSample> sampler;
    private @Nullable RateSample last;

    /** Creates the model, in which x = 0 stands for these shares of the limits, and x = 1 for the limits. */
    public RateModel(Network network, double[] lowest, double[] maxPower) {
        this(network, lowest, maxPower, Rounding.NONE);
    }

    /** The same, with the caps on the SINR rounded. */
    public RateModel(Network network, double[] lowest, double[] maxPower, Rounding rounding) {
        Function<double[], RateSample> plain = sampler(network, maxPower, rounding);
        sampler = Dense.largest(lowest) > 0 ? x -> new ShiftedRates(plain, lowest, x) : plain;
    }

    private static Function<double[], RateSample> sampler(Network network, double[] maxPower, Rounding rounding) {
        if (network instanceof ScalarNetwork scalar) {
            return rounding.of(scalar, ScalarRates.sampler(scalar, maxPower));
        }
        if (network instanceof LmmseNetwork lmmse) {
            return rounding.of(lmmse, x -> new LmmseRates(lmmse, maxPower, x));
        }
        if (network instanceof ErgodicNetwork ergodic) {
            List<Function<double[], RateSample>> parts = ergodic.samples().stream()
                    .map(sample -> sampler(sample, maxPower, rounding.ofSample()))
                    .toList();
            return x -> new MeanRates(parts.stream().map(part -> part.apply(x)).toList());
        }
        CustomNetwork custom = new CustomNetwork(network, maxPower);
        return x -> new CustomRates(custom, x);
    }

    /** Returns how many bit/s make one unit of a network's samples, at a prelog of 1. */
    public static double unit(Network network) {
        Network first =
                network instanceof ErgodicNetwork ergodic ? ergodic.samples().get(0) : network;
        return first instanceof SinrNetwork model ? model.bandwidth() / Math.log(2) : 1;
    }

    public RateSample at(double[] x) {
        if (last == null || !Arrays.equals(last.x(), x)) {
            last = sampler.apply(x);
        }
        return last;
    }

    /** Returns the minorants that touch the rates at an anchor, as a function of x that keeps its last result. */
    public Function<double[], Rates> minorants(RateSample anchor) {
        return new Function<>() {
            private Minorant kept = new Minorant(anchor, anchor);

            @Override
            public Rates apply(double[] x) {
                if (!Arrays.equals(kept.x(), x)) {
                    kept = new Minorant(anchor, at(x));
                }
                return kept;
            }
        };
    }

    /** Returns the powers at x, in W. */
    public static double[] watts(double[] x, double[] maxPower) {
        double[] powers = new double[x.length];
        Arrays.setAll(powers, i -> x[i] * maxPower[i]);
        return powers;
    }
}
