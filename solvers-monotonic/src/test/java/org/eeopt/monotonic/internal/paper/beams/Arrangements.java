package org.eeopt.monotonic.internal.paper.beams;

import java.util.Random;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;

/** Seeded networks with a choice of beams. */
final class Arrangements {
    private Arrangements() {}

    /** Returns a Gaussian vector with this mean squared norm. */
    static ComplexVector vector(Random random, int antennas, double gain) {
        double scale = Math.sqrt(gain / 2 / antennas);
        double[] re = new double[antennas];
        double[] im = new double[antennas];
        for (int n = 0; n < antennas; n++) {
            re[n] = scale * random.nextGaussian();
            im[n] = scale * random.nextGaussian();
        }
        return ComplexVector.of(re, im);
    }

    /** Returns channels whose cross gains are half the direct ones on average. */
    static ComplexVector[][] channels(long seed, int links, int antennas, double gain) {
        Random random = new Random(seed);
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                channels[k][i] = vector(random, antennas, k == i ? gain : gain / 2);
            }
        }
        return channels;
    }

    static Problem problem(Objective objective, ComplexVector[][] channels, double noise) {
        return Problem.optimize(objective)
                .over(BeamformingNetwork.of(channels, noise))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 0.5));
    }
}
