package org.eeopt.sequential;

import java.util.Arrays;
import java.util.Random;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;

/** Seeded problems with transmit beams. */
public final class BeamCases {
    private BeamCases() {}

    /** Rayleigh channels, with a mean gain of 1 at each antenna, and cross gains uniform in dB from −20 to 0. */
    public static ComplexVector[][] channels(Random random, int links, int antennas) {
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                channels[k][i] = gaussian(random, antennas, k == i ? 1 : Math.pow(10, -random.nextDouble()));
            }
        }
        return channels;
    }

    public static ComplexVector gaussian(Random random, int size, double amplitude) {
        double[] re = new double[size];
        double[] im = new double[size];
        Arrays.setAll(re, n -> amplitude * random.nextGaussian() / Math.sqrt(2));
        Arrays.setAll(im, n -> amplitude * random.nextGaussian() / Math.sqrt(2));
        return ComplexVector.of(re, im);
    }

    /** Pmax is 1 W, and the noise lies this many dB below it. */
    public static Problem problem(Objective.Kind kind, long seed, int links, int antennas, double snr) {
        Random random = new Random(new Random(seed).nextLong());
        BeamformingNetwork network = BeamformingNetwork.of(channels(random, links, antennas), Math.pow(10, -snr / 10));
        double[] weights = random.doubles(links, 0.5, 2).toArray();
        return Problem.optimize(kind.isWeighted() ? Objective.of(kind, weights) : Objective.of(kind))
                .over(network)
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(4, 0.5));
    }

    /** Adds one constraint of each kind, all of which matched beams meet at 0.3 W. */
    public static Problem constrained(Problem problem) {
        double[] powers = new double[problem.links()];
        Arrays.fill(powers, 0.3);
        double[] gains = new double[powers.length];
        Arrays.setAll(gains, k -> k % 2);
        return problem.subjectTo(
                Constraint.minRate(problem.network().rates(powers)),
                Constraint.totalPower(0.5 * powers.length),
                Constraint.interference(gains, 0.2 * powers.length));
    }
}
