package org.eeopt.campaigns.internal.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Units;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Quantity;

/**
 * The steps of a sweep.
 *
 * @param parameter what is swept
 * @param values the steps, in the parameter's base unit
 * @param unit the unit in which they are shown: dBm, dBW, dB or the base unit, followed by /Hz if they are per hertz
 */
public record SweepAxis(SweptParameter parameter, List<Double> values, String unit) {
    /** Steps are rounded to this, so that −20 dBm is not shown as −19.999999999999996. */
    private static final MathContext DIGITS = new MathContext(14);

    private static final String PER_HERTZ = "/Hz";

    /** Returns the steps that these texts name. They are shown in decibels if all are written so. */
    public static SweepAxis of(SweptParameter parameter, String field, List<String> texts) {
        List<Quantity.Amount> amounts = texts.stream()
                .map(text -> parameter.quantity().amount(field, text))
                .toList();
        List<Double> values = amounts.stream().map(Quantity.Amount::value).toList();
        boolean perHertz = amounts.stream().anyMatch(Quantity.Amount::perHertz);
        if (perHertz && amounts.stream().anyMatch(amount -> !amount.perHertz() && amount.value() != 0)) {
            throw new InvalidProblemException(field, "all values must be per hertz, or none");
        }
        String suffix = perHertz ? PER_HERTZ : "";
        List<String> lower = texts.stream()
                .map(text -> text.strip().toLowerCase(Locale.ROOT))
                .toList();
        if (values.stream().allMatch(value -> value > 0) && lower.stream().allMatch(text -> text.contains("db"))) {
            String level = lower.get(0).contains("dbm") ? "dBm" : "dB" + parameter.unit();
            return new SweepAxis(parameter, values, level + suffix);
        }
        return new SweepAxis(parameter, values, parameter.unit() + suffix);
    }

    /** Returns the field of a problem that a step sets. */
    public FieldOverride field(int step) {
        Double value = values.get(step);
        return parameter.field(unit.endsWith(PER_HERTZ) ? value + " " + parameter.unit() + PER_HERTZ : value);
    }

    /** Returns this many steps, at least two, from the first value to the last, evenly spaced in the shown unit. */
    public SweepAxis spread(int count) {
        double from = shown(0);
        double to = shown(values.size() - 1);
        List<Double> steps = IntStream.range(0, count)
                .mapToDouble(i -> round(from + (to - from) * i / (count - 1)))
                .mapToObj(step -> isDecibels() ? Units.dB(step - offset()) : step)
                .toList();
        return new SweepAxis(parameter, steps, unit);
    }

    /** Returns a step in the shown unit. */
    public double shown(int step) {
        double value = values.get(step);
        return isDecibels() ? Math.rint(1e10 * (10 * Math.log10(value) + offset())) / 1e10 + 0.0 : value;
    }

    /** Returns whether the steps are shown in decibels. */
    public boolean isDecibels() {
        return unit.startsWith("dB");
    }

    private int offset() {
        return unit.startsWith("dBm") ? 30 : 0;
    }

    private static double round(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}
