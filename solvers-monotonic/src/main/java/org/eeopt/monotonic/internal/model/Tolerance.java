package org.eeopt.monotonic.internal.model;

/** The stopping rule |bound − value| ≤ max(absolute, relative · |value|). */
public record Tolerance(double relative, double absolute) {
    /** Returns the largest gap allowed at this value. */
    public double gap(double value) {
        return Math.max(absolute, relative * Math.abs(value));
    }

    /** Returns log(1 + max(relative, absolute / value)), without forming the value, or 0 if that is zero. */
    public double logGap(double logValue) {
        double ratio = Math.log(absolute) - logValue;
        double gap = Math.max(Math.log1p(relative), ratio > 40 ? ratio : Math.log1p(Math.exp(ratio)));
        return Double.isFinite(logValue) ? gap : 0;
    }

    /** Returns whether a value and a bound meet the rule. */
    public boolean accepts(double value, double bound) {
        return Math.abs(bound - value) <= gap(value);
    }
}
