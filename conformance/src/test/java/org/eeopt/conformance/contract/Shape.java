package org.eeopt.conformance.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;

/** What makes a problem hard. Each one bends an ordinary random network with unit noise and unit power limits. */
enum Shape {
    ORDINARY,
    ZERO_GAINS,
    NO_INTERFERENCE,
    DEAD_LINK,
    SILENT_LINK,
    ALL_SILENT,
    ZERO_WEIGHT,
    FREE_TRANSMISSION,
    TINY_CIRCUIT_POWER,
    IDENTICAL,
    SPREAD_120_DB,
    NEARLY_PARALLEL,
    SINR_1E_MINUS_12,
    SINR_1E12,
    SINR_AT_BOTH_ENDS;

    /** The SINR models. Those with antennas have two. */
    enum Radio {
        GAINS,
        SELF_INTERFERENCE,
        LMMSE,
        ERGODIC,
        BEAMS
    }

    Problem problem(Radio radio, Objective.Kind kind, int links, long seed) {
        Random random = new Random(31 * seed + name().length() * 7919L + 104729L * links);
        random.nextLong();
        double[] weights = new double[links];
        double[] maxPower = new double[links];
        Arrays.setAll(weights, k -> this == IDENTICAL ? 1 : 0.5 + random.nextDouble());
        Arrays.fill(maxPower, this == ALL_SILENT ? 0 : 1);
        weights[0] = this == ZERO_WEIGHT ? 0 : weights[0];
        maxPower[0] = this == SILENT_LINK ? 0 : maxPower[0];
        return Problem.optimize(kind.isWeighted() ? Objective.of(kind, weights) : Objective.of(kind))
                .over(network(radio, links, random))
                .withMaxPower(maxPower)
                .withPowerModel(
                        PowerModel.affine(this == FREE_TRANSMISSION ? 0 : 2, this == TINY_CIRCUIT_POWER ? 1e-12 : 0.5));
    }

    private Network network(Radio radio, int links, Random random) {
        return switch (radio) {
            case GAINS -> ScalarNetwork.of(gains(links, random), 1);
            case SELF_INTERFERENCE -> {
                double[][] gains = gains(links, random);
                double[] own = new double[links];
                Arrays.setAll(own, k -> 0.05 * gains[k][k]);
                yield ScalarNetwork.of(gains, 1).withSelfInterference(own);
            }
            case LMMSE -> LmmseNetwork.of(channels(links, random), 1);
            case ERGODIC ->
                ErgodicNetwork.of(
                        List.of(ScalarNetwork.of(gains(links, random), 1), ScalarNetwork.of(gains(links, random), 1)));
            case BEAMS -> BeamformingNetwork.of(channels(links, random), 1);
        };
    }

    private double[][] gains(int links, Random random) {
        double[][] gains = new double[links][links];
        double common = Math.pow(10, 3 * random.nextDouble());
        double cross = random.nextBoolean() ? 1 : 0.3;
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                double plain = (i == k ? 20 : 3) * (0.1 + random.nextDouble());
                gains[k][i] = switch (this) {
                    case ZERO_GAINS -> 0;
                    case NO_INTERFERENCE -> i == k ? plain : 0;
                    case DEAD_LINK -> i == 0 && k == 0 ? 0 : plain;
                    case IDENTICAL -> i == k ? common : cross * common;
                    case SPREAD_120_DB -> Math.pow(10, 12 * random.nextDouble() - 3);
                    case NEARLY_PARALLEL -> common * common * plain;
                    case SINR_1E_MINUS_12 -> 1e-13 * plain;
                    case SINR_1E12 -> (i == k || cross == 1 ? 1e11 : 1) * plain;
                    case SINR_AT_BOTH_ENDS -> i != k ? plain : (k % 2 == 0 ? 1e11 : 1e-13) * plain;
                    default -> plain;
                };
            }
        }
        return gains;
    }

    private ComplexVector[][] channels(int links, Random random) {
        double[][] gains = gains(links, random);
        double stray = this == IDENTICAL ? 0 : this == NEARLY_PARALLEL ? Math.pow(10, -2 - 7 * random.nextDouble()) : 1;
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                double angle = 0.7 + stray * Math.PI * random.nextDouble();
                double phase = 0.4 + stray * 2 * Math.PI * random.nextDouble();
                double first = Math.sqrt(gains[k][i]) * Math.cos(angle);
                double second = Math.sqrt(gains[k][i]) * Math.sin(angle);
                channels[k][i] = ComplexVector.of(
                        new double[] {first, second * Math.cos(phase)}, new double[] {0, second * Math.sin(phase)});
            }
        }
        return channels;
    }
}
