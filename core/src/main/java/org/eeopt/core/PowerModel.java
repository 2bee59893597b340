package org.eeopt.core;

import org.eeopt.core.internal.PerLink;

/**
 * The power that each link consumes, as a function of the power that it transmits. Implementations are immutable, and
 * their consumption never falls as the transmit power rises.
 */
public interface PowerModel {
    /** Returns the watts that a link consumes while it transmits this many. */
    double consumed(int link, double power);

    /**
     * Checks that this model suits a network of this size.
     *
     * @throws InvalidProblemException if it does not
     */
    default void checkLinks(int links) {}

    /** Returns the model μp + Ψ of (11), the same for every link. */
    static AffinePowerModel affine(double amplifierInefficiency, double circuitPower) {
        return affine(new double[] {amplifierInefficiency}, new double[] {circuitPower});
    }

    /** Returns the model μ_k p + Ψ_k of (11), with per-link values. */
    static AffinePowerModel affine(double[] amplifierInefficiency, double[] circuitPower) {
        return new AffinePowerModel(
                PerLink.nonNegative("amplifierInefficiency", amplifierInefficiency),
                PerLink.nonNegative("circuitPower", circuitPower));
    }
}
