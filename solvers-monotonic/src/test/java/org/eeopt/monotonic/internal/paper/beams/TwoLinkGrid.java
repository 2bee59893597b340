package org.eeopt.monotonic.internal.paper.beams;

import java.util.Arrays;
import java.util.Random;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;

/**
 * A dense search at K = 2, over both powers and both beams' angles between zero-forcing and matched. Each of its rounds
 * narrows the grid around the best point. The grid is jittered, so that it can follow a ridge.
 */
final class TwoLinkGrid {
    private static final int SIDE = 9;
    private static final int ROUNDS = 40;

    private TwoLinkGrid() {}

    /** Returns the best feasible value found, negated for min-power. */
    static double best(Problem problem) {
        double sign = problem.objective().kind().isMinimized() ? -1 : 1;
        double best = Double.NEGATIVE_INFINITY;
        Random random = new Random(0);
        double[] centre = {0.5, 0.5, 0.5, 0.5};
        for (int round = 0; round < ROUNDS; round++) {
            double[] around = centre;
            double width = Math.pow(0.87, round);
            for (int beams = 0; beams < SIDE * SIDE; beams++) {
                double[] angles = cell(around, 0, beams, width, random);
                Problem fixed = problem.withNetwork(gains((BeamformingNetwork) problem.network(), angles));
                for (int powers = 0; powers < SIDE * SIDE; powers++) {
                    double[] roots = cell(around, 2, powers, width, random);
                    double[] watts = problem.maxPower();
                    Arrays.setAll(watts, k -> watts[k] * roots[k] * roots[k]);
                    double value = sign * fixed.value(watts);
                    if (value > best && fixed.violations(watts).isEmpty()) {
                        best = value;
                        centre = new double[] {angles[0], angles[1], roots[0], roots[1]};
                    }
                }
            }
        }
        return best;
    }

    private static double[] cell(double[] centre, int offset, int index, double width, Random random) {
        int row = index / SIDE;
        double[] steps = {row + random.nextDouble(), index % SIDE + random.nextDouble()};
        double[] cell = new double[2];
        Arrays.setAll(cell, i -> Math.min(1, Math.max(0, centre[offset + i] + width * (steps[i] / SIDE - 0.5))));
        return cell;
    }

    /** A beam at the angle θ from the null has the gains ‖h‖² cos²(θ − φ) and ‖g‖² sin²θ, where φ is h's angle. */
    private static ScalarNetwork gains(BeamformingNetwork network, double[] shares) {
        double[][] gains = new double[2][2];
        for (int i = 0; i < 2; i++) {
            ComplexVector own = network.channel(i, i);
            ComplexVector other = network.channel(1 - i, i);
            double matched = Math.asin(Math.sqrt(own.gain(other) / own.normSquared() / other.normSquared()));
            gains[i][i] = own.normSquared() * Math.pow(Math.cos((1 - shares[i]) * matched), 2);
            gains[1 - i][i] = other.normSquared() * Math.pow(Math.sin(shares[i] * matched), 2);
        }
        return ScalarNetwork.of(gains, network.noise(0), network.noise(1));
    }
}
