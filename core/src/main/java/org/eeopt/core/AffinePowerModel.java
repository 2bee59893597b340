package org.eeopt.core;

import org.eeopt.core.internal.PerLink;

/** The paper's power model, μ_k p_k + Ψ_k. {@link PowerModel#affine} creates it. */
public final class AffinePowerModel implements SmoothPowerModel {
    private final PerLink amplifierInefficiency;
    private final PerLink circuitPower;

    AffinePowerModel(PerLink amplifierInefficiency, PerLink circuitPower) {
        this.amplifierInefficiency = amplifierInefficiency;
        this.circuitPower = circuitPower;
    }

    /** Returns μ_k, the inverse of the amplifier's efficiency. */
    public double amplifierInefficiency(int link) {
        return amplifierInefficiency.get(link);
    }

    /** Returns Ψ_k in W. */
    public double circuitPower(int link) {
        return circuitPower.get(link);
    }

    @Override
    public double consumed(int link, double power) {
        return amplifierInefficiency(link) * power + circuitPower(link);
    }

    @Override
    public void checkLinks(int links) {
        amplifierInefficiency.fit(links);
        circuitPower.fit(links);
    }

    @Override
    public double slope(int link, double power) {
        return amplifierInefficiency(link);
    }

    @Override
    public boolean isConvex(int link) {
        return true;
    }
}
