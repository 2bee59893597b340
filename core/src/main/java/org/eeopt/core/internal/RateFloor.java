package org.eeopt.core.internal;

import java.util.Arrays;
import java.util.Set;
import org.eeopt.core.Assumption;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Network;

/**
 * A minimum on the sum of some links' rates in another network than the problem's, which differs in its caps. Solvers
 * take it as they take a user's function: Σ q⁺ ≥ Σ q⁻ + the minimum.
 */
final class RateFloor implements ConstraintFunction {
    private final Network network;
    private final int[] links;
    private final double least;

    RateFloor(Network network, int[] links, double least) {
        this.network = network;
        this.links = links;
        this.least = least;
    }

    @Override
    public double plus(double[] powers) {
        return Arrays.stream(links).mapToDouble(k -> network.qPlus(k, powers)).sum();
    }

    @Override
    public double minus(double[] powers) {
        return least
                + Arrays.stream(links)
                        .mapToDouble(k -> network.qMinus(k, powers))
                        .sum();
    }

    @Override
    public Set<Assumption> assumptions() {
        return network.assumptions();
    }

    /** Returns the share of the minimum that is missed, which the two halves would understate. */
    double violation(double[] powers) {
        return 1
                - Arrays.stream(links).mapToDouble(k -> network.rate(k, powers)).sum() / least;
    }
}
