package org.eeopt.monotonic.internal.certified.points;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;

/** Seeded networks with many local optima: pairs in a square, at a high SNR. */
final class Pairs {
    private Pairs() {}

    /** Returns the gains, for a noise of 1 and powers up to 1. */
    static double[][] gains(int links, long seed) {
        Random random = new Random(seed);
        double side = Math.sqrt(links);
        double[][] senders = new double[links][];
        Arrays.setAll(senders, k -> random.doubles(2, 0, side).toArray());
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            double east = senders[k][0] + 0.4 * random.nextGaussian();
            double north = senders[k][1] + 0.4 * random.nextGaussian();
            Arrays.setAll(
                    gains[k], i -> 1e3 / Math.pow(0.05 + Math.hypot(senders[i][0] - east, senders[i][1] - north), 3));
        }
        return gains;
    }

    /** Returns channels with those mean gains, under Rayleigh fading. */
    static ComplexVector[][] channels(int links, int antennas, long seed) {
        Random random = new Random(seed);
        return Arrays.stream(gains(links, seed))
                .map(row -> Arrays.stream(row)
                        .mapToObj(gain ->
                                ComplexVector.of(fading(gain, antennas, random), fading(gain, antennas, random)))
                        .toArray(ComplexVector[]::new))
                .toArray(ComplexVector[][]::new);
    }

    private static double[] fading(double gain, int antennas, Random random) {
        return DoubleStream.generate(() -> Math.sqrt(gain / 2) * random.nextGaussian())
                .limit(antennas)
                .toArray();
    }

    static Problem problem(Objective.Kind kind, Network network) {
        return Problem.optimize(Objective.of(kind))
                .over(network)
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(1, 2));
    }
}
