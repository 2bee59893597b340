package org.eeopt.reproduce.internal.report;

import org.eeopt.campaigns.internal.Table;

/**
 * What the estimate of one of claims 8–14 measures.
 *
 * @param name the quantity, with its unit
 * @param scale what turns the estimate into that unit
 * @param pattern its format
 */
record Measure(String name, double scale, String pattern) {
    static Measure of(Table row) {
        return switch (Cells.claim(row)) {
            case "8" -> new Measure("Sequential method's mean shortfall [%]", 100, "%.2f");
            case "9" -> new Measure("Growth over the last 10 dB [%]", 100, "%.2f");
            case "10" -> new Measure("Full power's threshold [dBW]", 1, "%.1f");
            case "11" -> new Measure("Sum rate's threshold [dBW]", 1, "%.1f");
            case "12" -> new Measure("Monotonic iterations", 1, "%.2f");
            case "13" -> new Measure("Sequential iterations", 1, "%.2f");
            default -> new Measure("Drops that end at KKT points [%]", 100, "%.1f");
        };
    }

    String format(double estimate) {
        return Cells.format(pattern, scale * estimate);
    }
}
