package org.eeopt.charts.internal;

import java.util.Arrays;

/**
 * An axis whose unit takes a prefix, so that its labels stay short whatever the size of the data.
 *
 * @param title the name, with the prefixed unit
 * @param factor the size of that unit
 */
public record Axis(String title, double factor) {
    private static final String PREFIXES = "fpnµm kMGT";

    public static Axis of(String name, String unit, double... values) {
        double largest = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        int thousands = largest == 0 || unit.startsWith("dB") ? 0 : (int) Math.floor(Math.log10(largest) / 3);
        int index = PREFIXES.indexOf(' ') + thousands;
        String prefix = "";
        if (thousands != 0) {
            boolean named = !unit.isEmpty() && index >= 0 && index < PREFIXES.length();
            prefix = named ? PREFIXES.substring(index, index + 1) : "× 1e" + 3 * thousands + " ";
        }
        String shown = (prefix + unit).strip();
        return new Axis(shown.isEmpty() ? name : name + " [" + shown + "]", Math.pow(1000, thousands));
    }

    /** Returns an axis whose unit may have a prefix already. Only extreme values get a power of ten. */
    public static Axis fixed(String name, String unit, double... values) {
        double factor = of(name, "", values).factor;
        boolean extreme = factor > 1e3 || factor < 1e-3;
        String shown = ((extreme ? "× 1e" + Math.round(Math.log10(factor)) + " " : "") + unit).strip();
        return new Axis(shown.isEmpty() ? name : name + " [" + shown + "]", extreme ? factor : 1);
    }

    public double[] scale(double[] values) {
        return Arrays.stream(values).map(value -> value / factor).toArray();
    }
}
