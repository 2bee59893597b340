package org.eeopt.monotonic.internal.model;

/** The stopping rule |bound − value| ≤ max(absolute, relative · |value|). */
public record Tolerance(double relative, double absolute) {
    /** Returns the largest gap allowed at this value. */
    public double gap(double value) {
        return Math.max(absolute, relative * Math.abs(value));
    }

    /** Returns whether a value and a bound meet the rule. */
    public boolean accepts(double value, double bound) {
        return Math.abs(bound - value) <= gap(value);
    }
}
