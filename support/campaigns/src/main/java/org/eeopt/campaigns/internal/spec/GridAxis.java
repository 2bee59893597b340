package org.eeopt.campaigns.internal.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.JsonValue;

/**
 * One parameter of a grid. If all its values are numbers in one unit, that unit stands apart from them.
 *
 * @param name the parameter
 * @param cells its values, without the shared unit
 * @param unit the shared unit, or empty
 * @param isNumeric whether the cells are numbers
 */
public record GridAxis(String name, List<String> cells, String unit, boolean isNumeric) {
    private static final Pattern AMOUNT = Pattern.compile(
            "([-+]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,3})?)\\s*+(\\p{L}[\\p{L}/]*+|)");

    private record Amount(BigDecimal number, String unit) {
        static Optional<Amount> of(String text) {
            Matcher parts =
                    AMOUNT.matcher(text.replace('−', '-').replace('\u00a0', ' ').strip());
            return parts.matches()
                    ? Optional.of(new Amount(new BigDecimal(parts.group(1)), parts.group(2)))
                    : Optional.empty();
        }

        static Amount required(JsonValue field) {
            return of(text(field))
                    .orElseThrow(
                            () -> field.error("must be a number, with or without a unit, but is " + field.describe()));
        }
    }

    /** Reads a list of values, or a range {"from": …, "to": …, "step": …}. */
    static GridAxis read(String name, JsonValue field) {
        List<String> texts = texts(name, field);
        if (texts.isEmpty()) {
            throw field.error("must have at least one value");
        }
        List<Amount> amounts =
                texts.stream().flatMap(text -> Amount.of(text).stream()).toList();
        boolean numeric = amounts.size() == texts.size()
                && amounts.stream().map(Amount::unit).distinct().count() == 1;
        List<String> cells =
                numeric ? amounts.stream().map(amount -> cell(amount.number)).toList() : texts;
        if (new HashSet<>(cells).size() < cells.size()) {
            throw field.error("has a value twice");
        }
        return new GridAxis(name, cells, numeric ? amounts.get(0).unit : "", numeric);
    }

    private static List<String> texts(String name, JsonValue field) {
        if (name.equals("powerLevels")) {
            return field.items().stream().map(GridAxis::levels).toList();
        }
        return field.isObject()
                ? range(field)
                : field.items().stream().map(GridAxis::text).toList();
    }

    /** A bare number is refused, since [0, 1] would be two points with one level each. */
    private static String levels(JsonValue set) {
        if (set.isString()) {
            return set.string();
        }
        if (!set.isList() || set.items().isEmpty()) {
            throw set.error("must be a whole set of levels, as in [[0, 1], [0, 0.5, 1], \"any\"]");
        }
        return String.join(",", set.items().stream().map(GridAxis::text).toList());
    }

    private static String text(JsonValue value) {
        if (value.isString()) {
            return value.string();
        }
        value.number(Quantity.NUMBER);
        return value.describe();
    }

    private static String cell(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return Math.abs(bare.scale()) > 12 ? bare.toString() : bare.toPlainString();
    }

    private static List<String> range(JsonValue field) {
        field.allowOnly(List.of("from", "to", "step"));
        Amount from = Amount.required(field.required("from"));
        Amount to = Amount.required(field.required("to"));
        JsonValue stepField = field.required("step");
        Amount step = Amount.required(stepField);
        if (!to.unit.equals(from.unit)) {
            throw field.required("to").error("must have the same unit as from");
        }
        if (!step.unit.isEmpty()
                && !step.unit.equals(from.unit)
                && !(step.unit.equals("dB") && from.unit.startsWith("dB"))) {
            throw stepField.error("must have the same unit as from, or none");
        }
        BigDecimal span = to.number.subtract(from.number);
        if (step.number.signum() == 0 || span.signum() * step.number.signum() < 0) {
            throw stepField.error("must lead from the first value to the last, but is " + stepField.describe());
        }
        BigDecimal steps = span.divideToIntegralValue(step.number);
        if (steps.compareTo(BigDecimal.valueOf(Campaign.MOST_POINTS)) >= 0) {
            throw field.error("has more values than the limit of " + Campaign.MOST_POINTS);
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(
                        i -> from.number
                                        .add(step.number.multiply(BigDecimal.valueOf(i)))
                                        .round(MathContext.DECIMAL128) + " " + from.unit)
                .toList();
    }

    /** Returns the name of this parameter's column, such as maxPower_dBW. */
    public String column() {
        return unit.isEmpty() ? name : name + "_" + unit;
    }

    CampaignValue setting(int index) {
        return new CampaignValue("grid." + name, (cells.get(index) + " " + unit).strip());
    }
}
