package org.eeopt.sequential.internal.rates;

import java.util.Arrays;
import org.eeopt.core.DifferentiableNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Network;
import org.eeopt.numerics.internal.Dense;

/**
 * A user's network, or a {@code CustomConstraint}, as one vector function of x: every q⁺, then every q⁻, then every
 * rate.
 */
final class CustomNetwork {
    private static final double LARGEST_STEP = 1e-3;
    private static final double LARGEST_BEND = 1e-10;

    private final Network network;
    private final double[] maxPower;
    private final int links;
    private final double[] atFullPower;

    CustomNetwork(Network network, double[] maxPower) {
        this.network = network;
        this.maxPower = maxPower;
        links = network.links();
        double[] full = new double[maxPower.length];
        Arrays.fill(full, 1);
        atFullPower = values(full);
    }

    double[] values(double[] x) {
        double[] powers = RateModel.watts(x, maxPower);
        double[] values = new double[3 * links];
        for (int k = 0; k < links; k++) {
            values[k] = network.qPlus(k, powers);
            values[links + k] = network.qMinus(k, powers);
            values[2 * links + k] = network.rate(k, powers);
            if (!Double.isFinite(values[k] + values[links + k] + values[2 * links + k])) {
                throw new InvalidProblemException(
                        "network",
                        "q⁺, q⁻ and the rate must be finite, but are not for link " + k + " at the powers "
                                + Arrays.toString(powers));
            }
        }
        return values;
    }

    /**
     * Returns a difference step for each variable. It starts at 1e-3 of Pmax, and shrinks until every q⁺ and q⁻ is
     * straight over it to ten digits, since a rate may bend within a tiny share of Pmax.
     */
    double[] steps(double[] x, double[] values) {
        double[] steps = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double smallest = Math.max(1e-6 * x[i], 1e-30);
            double step = LARGEST_STEP;
            while (step > smallest) {
                Stencil stencil = new Stencil(this::values, x, values, i, step);
                double excess = 0;
                for (int k = 0; k < links; k++) {
                    double size = Math.abs(values[k]) + Math.abs(atFullPower[k]) + Math.abs(values[links + k]);
                    double bend = Math.max(stencil.bend(k), stencil.bend(links + k));
                    excess = Math.max(excess, bend / (LARGEST_BEND * size + Double.MIN_NORMAL));
                }
                if (excess <= 1) {
                    break;
                }
                step = Math.max(smallest, step * Math.max(1e-4, 0.5 / Math.sqrt(excess)));
            }
            steps[i] = step;
        }
        return steps;
    }

    /** Returns the gradient of each component: the network's own if it has finite ones, and differences otherwise. */
    double[][] gradients(double[] x, double[] steps) {
        double[][] gradients = Dense.zeros(3 * links, x.length);
        if (network instanceof DifferentiableNetwork known && fill(gradients, known, RateModel.watts(x, maxPower))) {
            return gradients;
        }
        double[] values = values(x);
        for (int i = 0; i < x.length; i++) {
            Stencil stencil = new Stencil(this::values, x, values, i, steps[i]);
            for (int c = 0; c < gradients.length; c++) {
                gradients[c][i] = stencil.slope(c);
            }
        }
        return gradients;
    }

    private boolean fill(double[][] gradients, DifferentiableNetwork known, double[] powers) {
        boolean finite = true;
        for (int k = 0; k < links; k++) {
            double[] plus = known.qPlusGradient(k, powers);
            double[] minus = known.qMinusGradient(k, powers);
            if (plus.length != links || minus.length != links) {
                throw new InvalidProblemException(
                        "network", "each gradient needs " + links + " values, but one of link " + k + " has not");
            }
            for (int i = 0; i < links; i++) {
                gradients[k][i] = plus[i] * maxPower[i];
                gradients[links + k][i] = minus[i] * maxPower[i];
                gradients[2 * links + k][i] = (plus[i] - minus[i]) * maxPower[i];
                finite &= Double.isFinite(gradients[2 * links + k][i]);
            }
        }
        return finite;
    }
}
