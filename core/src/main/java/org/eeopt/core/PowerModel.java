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

    /** Returns the nonlinear amplifier μ P (p/P)ⁿ + Ψ, given μ and Ψ, the reference power P in W and the exponent n. */
    static PowerLawModel powerLaw(AffinePowerModel affine, double referencePower, double exponent) {
        return powerLaw(affine, new double[] {referencePower}, new double[] {exponent});
    }

    /** Returns the nonlinear amplifier μ P (p/P)ⁿ + Ψ, with per-link values. */
    static PowerLawModel powerLaw(AffinePowerModel affine, double[] referencePower, double[] exponent) {
        return new PowerLawModel(
                affine, PerLink.positive("referencePower", referencePower), PerLink.positive("exponent", exponent));
    }

    /** Returns the model that joins these points by straight lines. Both are in W, and circuit power is included. */
    static TabulatedPowerModel table(double[] transmit, double[] consumed) {
        return new TabulatedPowerModel(transmit, consumed);
    }
}
