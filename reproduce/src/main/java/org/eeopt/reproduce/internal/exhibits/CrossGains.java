package org.eeopt.reproduce.internal.exhibits;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Units;
import org.eeopt.core.internal.RateField;

/** Changes the strength of a drop's interference, and nothing else. */
final class CrossGains {
    private CrossGains() {}

    /** Returns a problem on one of the paper's SINR models, with every cross gain raised by this many dB. */
    static Problem raised(Problem problem, double decibels) {
        SinrNetwork network = (SinrNetwork) problem.network();
        int links = network.links();
        double[] noise = IntStream.range(0, links).mapToDouble(network::noise).toArray();
        if (network instanceof ScalarNetwork scalar) {
            double[][] gains = new double[links][];
            Arrays.setAll(
                    gains,
                    k -> IntStream.range(0, links)
                            .mapToDouble(i -> scalar.gain(k, i) * Units.dB(i == k ? 0 : decibels))
                            .toArray());
            return problem.withNetwork(ScalarNetwork.of(gains, noise)
                    .withBandwidth(network.bandwidth())
                    .withSinrGap(RateField.SINR_GAP.of(network))
                    .withSelfInterference(IntStream.range(0, links)
                            .mapToDouble(scalar::selfInterference)
                            .toArray()));
        }
        LmmseNetwork lmmse = (LmmseNetwork) network;
        ComplexVector[][] channels = new ComplexVector[links][];
        Arrays.setAll(
                channels,
                k -> IntStream.range(0, links)
                        .mapToObj(i -> scaled(lmmse.channel(k, i), Units.dB(i == k ? 0 : decibels / 2)))
                        .toArray(ComplexVector[]::new));
        return problem.withNetwork(LmmseNetwork.of(channels, noise)
                .withBandwidth(network.bandwidth())
                .withSinrGap(RateField.SINR_GAP.of(network))
                .withSelfChannels(
                        IntStream.range(0, links).mapToObj(lmmse::selfChannel).toArray(ComplexVector[]::new)));
    }

    private static ComplexVector scaled(ComplexVector vector, double factor) {
        return ComplexVector.of(
                IntStream.range(0, vector.size())
                        .mapToDouble(j -> factor * vector.re(j))
                        .toArray(),
                IntStream.range(0, vector.size())
                        .mapToDouble(j -> factor * vector.im(j))
                        .toArray());
    }
}
