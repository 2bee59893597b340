package org.eeopt.sequential.internal;

import java.util.Set;
import org.eeopt.core.Assumption;
import org.eeopt.core.Network;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Inequality;

/** A user's c⁺ − c⁻, posing as one rate that may be negative, so that it is differenced and linearized as rates are. */
record CustomConstraint(Inequality.Custom inequality) implements Network {
    @Override
    public int links() {
        return 1;
    }

    @Override
    public double qPlus(int link, double[] powers) {
        return Checks.finite(inequality.name(), inequality.function().plus(powers));
    }

    @Override
    public double qMinus(int link, double[] powers) {
        return Checks.finite(inequality.name(), inequality.function().minus(powers));
    }

    @Override
    public double rate(int link, double[] powers) {
        return qPlus(link, powers) - qMinus(link, powers);
    }

    @Override
    public Set<Assumption> assumptions() {
        return inequality.function().assumptions();
    }
}
