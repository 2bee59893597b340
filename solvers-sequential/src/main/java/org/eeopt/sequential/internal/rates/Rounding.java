package org.eeopt.sequential.internal.rates;

import java.util.Arrays;
import java.util.function.Function;
import org.eeopt.core.SinrNetwork;

/**
 * How the corners that caps on the SINR put into the rates are {@link RoundedRates rounded}.
 *
 * @param width the most that a rate loses, as a share of it. With 0, no cap is applied
 * @param minRates each link's minimum rate in bit/s, which may be zero
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Rounding(double width, double[] minRates) {
    /** For rates that reach no cap. */
    public static final Rounding NONE = new Rounding(0, new double[0]);

    /** Returns the rounding of one sample of a mean, to which no minimum applies alone. */
    Rounding ofSample() {
        return new Rounding(width, new double[minRates.length]);
    }

    /** Returns a network's rates, given them without caps. */
    Function<double[], RateSample> of(SinrNetwork network, Function<double[], RateSample> plain) {
        if (width == 0) {
            return plain;
        }
        double[] caps = new double[minRates.length];
        double[] feet = new double[minRates.length];
        Arrays.setAll(caps, k -> Math.log1p(network.maxSinr(k)));
        Arrays.setAll(feet, k -> minRates[k] / (RateModel.unit(network) * network.prelog(k)));
        return x -> new RoundedRates(plain.apply(x), caps, feet, width);
    }
}
