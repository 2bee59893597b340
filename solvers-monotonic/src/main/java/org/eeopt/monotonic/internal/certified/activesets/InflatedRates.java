package org.eeopt.monotonic.internal.certified.activesets;

import java.util.Arrays;
import org.eeopt.monotonic.internal.certified.concave.Coupling;
import org.eeopt.numerics.internal.Numerics;

/**
 * Weighted rates that are slightly too high at low SINRs, so that no link is worth running faintly. Instances are
 * immutable.
 *
 * <p>Each link has a <em>knee</em> c &gt; 0. At a SINR γ it earns its weight times
 *
 * <pre>g(γ) = max(log(1 + γ), h(γ)), where h(γ) = γ up to c, and 2c − c²/γ above.</pre>
 *
 * <p>Call a point <em>decided</em> if each link is silent, at full power, or has a SINR of at least its knee. <b>Some
 * maximizer of the inflated sum is decided.</b> Write γ = x/n, without self-interference. As a function of n, h is x/n
 * continued by its tangent, so h and g are convex in n, and hence in every other link's power. Below the knee g = γ,
 * which is linear in the link's own power. So the sum is convex in that power, from 0 until the knee or full power is
 * reached. Take the maximizer with the least Σx. If a link lay strictly inside that range, the sum would be constant on
 * it, and silence would give a maximizer with less.
 *
 * <p>g rises with γ and with c. It exceeds the rate by about c²/2 at most, and for a small c only below about 2c.
 */
final class InflatedRates {
    /** The knee at which the chord of an active link is lowest. */
    private static final double FIRST_KNEE = 1;

    /** Below this knee, the inflation is lost in rounding. */
    private static final double LAST_KNEE = 1e-16;

    private static final double STEP = 0.7;

    final Coupling coupling;
    private final double[] weights;
    private final double[] knees;

    /** Creates the most inflated rates, given the positive weights of the coupling's links. */
    InflatedRates(Coupling coupling, double[] weights) {
        this(coupling, weights, new double[weights.length]);
        Arrays.fill(knees, FIRST_KNEE);
    }

    InflatedRates(Coupling coupling, double[] weights, double[] knees) {
        this.coupling = coupling;
        this.weights = weights;
        this.knees = knees;
    }

    double weight(int k) {
        return weights[k];
    }

    double knee(int k) {
        return knees[k];
    }

    /** Returns w g(γ). */
    double rate(int k, double sinr) {
        return Math.max(weights[k] * Numerics.log1p(sinr), bump(k, sinr));
    }

    /** Returns w h(γ). */
    double bump(int k, double sinr) {
        double knee = knees[k];
        return weights[k] * (sinr <= knee ? sinr : knee * (2 - knee / sinr));
    }

    /** Returns the SINR from the knee up at which w h − t log γ is largest. There it is concave in log γ. */
    double crest(int k, double slope) {
        return knees[k] * Math.max(1, weights[k] * knees[k] / slope);
    }

    /** Returns the slope of w g in log γ. */
    double slope(int k, double sinr) {
        if (sinr <= knees[k]) {
            return weights[k] * sinr;
        }
        return weights[k] * (inflation(k, sinr) > 0 ? knees[k] * knees[k] / sinr : sinr / (1 + sinr));
    }

    /** Returns the power in [0, 1] that earns a link most, under a disturbance and less a price for each unit. */
    double response(int k, double disturbance, double price) {
        double wish = weights[k] / price;
        if (!(wish > disturbance)) {
            return 0;
        }
        double plain = Math.min(1, wish - disturbance);
        double bumped = Math.min(1, knees[k] * Math.sqrt(wish * disturbance));
        double lead = bump(k, bumped / disturbance) - rate(k, plain / disturbance);
        return lead > price * (bumped - plain) ? bumped : plain;
    }

    /** Returns the inflated sum at x. */
    double sum(double[] x) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += x[k] > 0 ? rate(k, x[k] / coupling.disturbance(k, x)) : 0;
        }
        return sum;
    }

    /** Returns by how much it exceeds the weighted sum rate there. */
    double inflation(double[] x) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += x[k] > 0 ? Math.max(0, inflation(k, x[k] / coupling.disturbance(k, x))) : 0;
        }
        return sum;
    }

    /** Returns the rates with a lower knee for the link that is most inflated at x, or these if there is none. */
    InflatedRates loweredAt(double[] x) {
        int worst = -1;
        double most = 0;
        for (int k = 0; k < x.length; k++) {
            double inflation = inflation(k, x[k] / coupling.disturbance(k, x));
            if (inflation > most && knees[k] > LAST_KNEE) {
                most = inflation;
                worst = k;
            }
        }
        if (worst < 0) {
            return this;
        }
        double[] lower = knees.clone();
        lower[worst] *= STEP;
        return new InflatedRates(coupling, weights, lower);
    }

    private double inflation(int k, double sinr) {
        return bump(k, sinr) - weights[k] * Numerics.log1p(sinr);
    }
}
