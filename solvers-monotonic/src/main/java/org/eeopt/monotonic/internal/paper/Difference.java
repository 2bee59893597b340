package org.eeopt.monotonic.internal.paper;

/**
 * A function of the powers that is made increasing by one auxiliary variable, which stands in for an increasing part ν
 * that it subtracts. Most are plus(p) − ν(p), and become plus(p) + rest.
 */
interface Difference {
    /** Returns ν, which is increasing. */
    double minus(Terms at);

    /** Returns a number that rises with the powers and with rest, and that is the function at rest = −ν. */
    double raised(Terms at, double rest);

    /** Returns the most that rounding can put into ν or into the raised value. */
    double error();

    /** Returns the function itself. */
    default double value(Terms at) {
        return raised(at, -minus(at));
    }
}
