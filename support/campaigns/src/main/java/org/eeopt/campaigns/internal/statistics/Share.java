package org.eeopt.campaigns.internal.statistics;

import java.util.Locale;

/** The share of trials that were hits, with Wilson's 95% score interval, which stays sound at none and at all. */
public record Share(long hits, long trials) {
    private static final double Z = 1.959963984540054;

    /** Returns hits over trials. */
    public double value() {
        return (double) hits / trials;
    }

    /** Returns the interval's lower end. */
    public double low() {
        return hits == 0 ? 0 : end(-1);
    }

    /** Returns the interval's upper end. */
    public double high() {
        return hits == trials ? 1 : end(1);
    }

    /** Returns words such as "17.0% (14.8–19.5%)". */
    public String text() {
        return String.format(Locale.ROOT, "%.1f%% (%.1f–%.1f%%)", 100 * value(), 100 * low(), 100 * high());
    }

    private double end(int sign) {
        double spread = Z * Math.sqrt(value() * (trials - hits) + Z * Z / 4);
        return (hits + Z * Z / 2 + sign * spread) / (trials + Z * Z);
    }
}
