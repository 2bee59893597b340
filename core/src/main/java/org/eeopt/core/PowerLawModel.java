package org.eeopt.core;

import org.eeopt.core.internal.PerLink;

/**
 * A nonlinear amplifier, which consumes μ P (p/P)ⁿ + Ψ. Its efficiency is 1/μ at the reference power P. An exponent of
 * ½ describes a class-B amplifier, whose efficiency falls when it is backed off, and one above 1 an amplifier that is
 * driven into compression. {@link PowerModel#powerLaw} creates it.
 */
public final class PowerLawModel implements SmoothPowerModel {
    private final AffinePowerModel affine;
    private final PerLink referencePower;
    private final PerLink exponent;

    PowerLawModel(AffinePowerModel affine, PerLink referencePower, PerLink exponent) {
        this.affine = affine;
        this.referencePower = referencePower;
        this.exponent = exponent;
    }

    /** Returns μ and Ψ. */
    public AffinePowerModel affine() {
        return affine;
    }

    /** Returns P in W. */
    public double referencePower(int link) {
        return referencePower.get(link);
    }

    /** Returns n. */
    public double exponent(int link) {
        return exponent.get(link);
    }

    @Override
    public double consumed(int link, double power) {
        return affine.consumed(link, referencePower(link) * Math.pow(power / referencePower(link), exponent(link)));
    }

    @Override
    public double slope(int link, double power) {
        double scale = affine.amplifierInefficiency(link) * exponent(link);
        return scale == 0 ? 0 : scale * Math.pow(power / referencePower(link), exponent(link) - 1);
    }

    @Override
    public boolean isConvex(int link) {
        return exponent(link) >= 1;
    }

    @Override
    public void checkLinks(int links) {
        affine.checkLinks(links);
        referencePower.fit(links);
        exponent.fit(links);
    }
}
