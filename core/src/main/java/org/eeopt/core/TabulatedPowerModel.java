package org.eeopt.core;

import java.util.Arrays;
import org.eeopt.core.internal.Checks;

/**
 * Any increasing consumption, as measured points joined by straight lines, the same for every link. The table runs from
 * zero power to at least the highest limit. {@link PowerModel#table} creates it.
 */
public final class TabulatedPowerModel implements PowerModel {
    private final double[] transmit;
    private final double[] consumed;

    TabulatedPowerModel(double[] transmit, double[] consumed) {
        this.transmit = transmit.clone();
        this.consumed = consumed.clone();
        if (transmit.length < 2 || transmit[0] != 0) {
            throw new InvalidProblemException("transmit", "needs at least two powers, of which the first is 0");
        }
        if (consumed.length != transmit.length) {
            throw new InvalidProblemException(
                    "consumed", "has " + consumed.length + " values, but transmit has " + transmit.length);
        }
        this.transmit[0] = 0;
        Checks.nonNegative("consumed[0]", consumed[0]);
        for (int n = 1; n < transmit.length; n++) {
            if (Checks.finite("transmit[" + n + "]", transmit[n]) <= transmit[n - 1]) {
                throw new InvalidProblemException("transmit[" + n + "]", "must be above the power before it");
            }
            if (Checks.finite("consumed[" + n + "]", consumed[n]) < consumed[n - 1]) {
                throw new InvalidProblemException("consumed[" + n + "]", "must not be below the value before it");
            }
        }
    }

    /** Returns the table's transmit powers in W, in ascending order. */
    public double[] transmitPowers() {
        return transmit.clone();
    }

    @Override
    public double consumed(int link, double power) {
        int found = Arrays.binarySearch(transmit, power + 0.0);
        if (found >= 0) {
            return consumed[found];
        }
        int next = Math.max(1, Math.min(-found - 1, transmit.length - 1));
        double share = (power - transmit[next - 1]) / (transmit[next] - transmit[next - 1]);
        return consumed[next - 1] + share * (consumed[next] - consumed[next - 1]);
    }
}
