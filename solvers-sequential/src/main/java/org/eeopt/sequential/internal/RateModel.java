package org.eeopt.sequential.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.jspecify.annotations.Nullable;

/** A network's rates as functions of x. It keeps the last sample, since each stage starts where another ended. */
final class RateModel {
    private final Function<double[], RateSample> sampler;
    private @Nullable RateSample last;

    RateModel(Network network, double[] maxPower) {
        if (network instanceof ScalarNetwork scalar) {
            sampler = ScalarRates.sampler(scalar, maxPower);
        } else if (network instanceof LmmseNetwork lmmse) {
            sampler = x -> new LmmseRates(lmmse, maxPower, x);
        } else {
            CustomNetwork custom = new CustomNetwork(network, maxPower);
            sampler = x -> new CustomRates(custom, x);
        }
    }

    RateSample at(double[] x) {
        if (last == null || !Arrays.equals(last.x(), x)) {
            last = sampler.apply(x);
        }
        return last;
    }

    /** Returns the powers at x, in W. */
    static double[] watts(double[] x, double[] maxPower) {
        double[] powers = new double[x.length];
        Arrays.setAll(powers, i -> x[i] * maxPower[i]);
        return powers;
    }
}
