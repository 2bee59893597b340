package org.eeopt.scenarios.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Units;

/** What a number measures, and so which units its text may carry. A bare number is in the first unit. */
public enum Quantity {
    /** A number without a unit. */
    NUMBER(),
    /** A power ratio, plain or in dB. */
    RATIO(level("dB", 0)),
    /** A number that stays in dB. */
    DECIBELS(scale("dB", 0)),
    /** Watts. */
    POWER(
            scale("W", 0),
            scale("kW", 3),
            scale("mW", -3),
            scale("uW", -6),
            scale("nW", -9),
            scale("pW", -12),
            scale("fW", -15),
            level("dBW", 0),
            level("dBm", -30)),
    /** Watts per hertz. */
    POWER_DENSITY(scale("W/Hz", 0), level("dBW/Hz", 0), level("dBm/Hz", -30)),
    /** Hertz. */
    FREQUENCY(scale("Hz", 0), scale("kHz", 3), scale("MHz", 6), scale("GHz", 9)),
    /** Bits per second. */
    RATE(
            scale("bit/s", 0),
            scale("kbit/s", 3),
            scale("Mbit/s", 6),
            scale("Gbit/s", 9),
            scale("bps", 0),
            scale("kbps", 3),
            scale("Mbps", 6),
            scale("Gbps", 9)),
    /** Metres. */
    LENGTH(scale("m", 0), scale("km", 3));

    private static final Pattern TEXT =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,4})?)\\s*([a-zA-Z/]*)");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Unit> units;

    Quantity(Unit... units) {
        this.units = List.of(units);
    }

    /** A unit that is shifted from the base unit by a power of ten or, if it is logarithmic, by decibels. */
    private record Unit(String symbol, boolean logarithmic, int shift) {
        double convert(BigDecimal number) {
            return logarithmic
                    ? Units.dB(number.doubleValue() + shift)
                    : number.scaleByPowerOfTen(shift).doubleValue();
        }
    }

    private static Unit scale(String symbol, int powerOfTen) {
        return new Unit(symbol, false, powerOfTen);
    }

    private static Unit level(String symbol, int decibels) {
        return new Unit(symbol, true, decibels);
    }

    /** Returns the finite value of a text such as "23 dBm" in the base unit, or throws an error naming the field. */
    public double parse(String field, String text) {
        // Text pasted from a paper has no-break spaces, a typographic minus and either of two letters for micro.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .replace('μ', 'u')
                .strip();
        Matcher parts = TEXT.matcher(plain);
        if (!parts.matches()) {
            throw new InvalidProblemException(
                    field,
                    "must be a finite number" + (units.isEmpty() ? "" : ", with or without a unit") + ", but is "
                            + Names.quote(text)
                            + hint(text));
        }
        double value = unit(field, parts.group(2)).convert(new BigDecimal(parts.group(1)));
        if (Double.isInfinite(value)) {
            throw new InvalidProblemException(field, Names.quote(text) + " is too large for a double");
        }
        return value;
    }

    /** Returns whether this is the symbol of one of the units, in any case. */
    public boolean hasUnit(String symbol) {
        return units.stream().anyMatch(unit -> unit.symbol().equalsIgnoreCase(symbol));
    }

    private static String hint(String text) {
        if (text.contains("\uFFFD")) {
            return ". Save the file as UTF-8";
        }
        return text.contains(",") ? ". Write a decimal point, and no thousands separator" : "";
    }

    private Unit unit(String field, String symbol) {
        if (symbol.isEmpty()) {
            return scale("", 0);
        }
        for (Unit unit : units) {
            // Case is free, except that MW is not a milliwatt, and Bps, which counts bytes, is not bps.
            if (unit.symbol().equalsIgnoreCase(symbol) && !symbol.matches("[MP][Ww]|.?Bps")) {
                return unit;
            }
        }
        String known = units.stream().map(Unit::symbol).collect(Collectors.joining(", "));
        throw new InvalidProblemException(
                field,
                "cannot have the unit " + Names.quote(symbol) + ". Use a plain number"
                        + (units.isEmpty() ? "" : ", or " + known));
    }
}
