package org.eeopt.conformance.contract;

import java.util.Arrays;

/** Powers, and the rates that the test's own formulas give them. */
record Point(double[] powers, double[] rates) {
    @Override
    public String toString() {
        return Arrays.toString(powers);
    }
}
