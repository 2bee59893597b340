package org.eeopt.conformance.contract;

import java.util.Arrays;

/** Powers, and the rates and any SINRs that the test's own formulas give them. */
record Point(double[] powers, double[] rates, double[] sinrs) {
    /** Takes the SINRs from the rates of a network that has a bandwidth of 1 Hz and no gaps. */
    Point(double[] powers, double[] rates) {
        this(
                powers,
                rates,
                Arrays.stream(rates).map(rate -> Math.expm1(rate * Math.log(2))).toArray());
    }

    @Override
    public String toString() {
        return Arrays.toString(powers);
    }
}
