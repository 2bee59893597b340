package org.eeopt.conformance.random;

import java.util.Set;
import org.eeopt.core.Assumption;
import org.eeopt.core.Network;

/** A network that the solvers know only by its two halves, as they would a user's. */
record OwnNetwork(Air air) implements Network {
    private static final double[][] NO_BEAMS = {};

    @Override
    public int links() {
        return air.links();
    }

    @Override
    public double qPlus(int link, double[] powers) {
        return half(link, new Point(powers, NO_BEAMS), 1 / air.curve().gaps()[link]);
    }

    @Override
    public double qMinus(int link, double[] powers) {
        return half(link, new Point(powers, NO_BEAMS), 0);
    }

    @Override
    public double rate(int link, double[] powers) {
        return air.rate(link, new Point(powers, NO_BEAMS));
    }

    @Override
    public Set<Assumption> assumptions() {
        return air.model() == Air.Model.OWN_CONCAVE ? Set.of(Assumption.values()) : Set.of(Assumption.INCREASING);
    }

    private double half(int k, Point point, double signal) {
        double nats = 0;
        for (double[][][] band : air.channels()) {
            nats += Math.log1p(air.disturbance(band[k], k, point) + signal * air.received(band[k], k, k, point));
        }
        return air.inBits(nats);
    }
}
