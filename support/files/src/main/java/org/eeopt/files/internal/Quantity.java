package org.eeopt.files.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    POWER_DENSITY(
            POWER.units.stream().map(unit -> unit.named(unit.symbol() + "/Hz")).toArray(Unit[]::new)),
    /** Watts, or a density that the bandwidth turns into watts. */
    NOISE(Stream.concat(POWER.units.stream(), POWER_DENSITY.units.stream().map(Unit::timesBandwidth))
            .toArray(Unit[]::new)),
    /** Hertz. */
    FREQUENCY(scale("Hz", 0), scale("kHz", 3), scale("MHz", 6), scale("GHz", 9)),
    /** Bits per second, or a spectral efficiency that the bandwidth turns into those. */
    RATE(
            scale("bit/s", 0),
            scale("kbit/s", 3),
            scale("Mbit/s", 6),
            scale("Gbit/s", 9),
            scale("bps", 0),
            scale("kbps", 3),
            scale("Mbps", 6),
            scale("Gbps", 9),
            scale("bit/s/Hz", 0).timesBandwidth(),
            scale("bits/s/Hz", 0).timesBandwidth(),
            scale("bps/Hz", 0).timesBandwidth(),
            scale("b/s/Hz", 0).timesBandwidth()),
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
    private record Unit(String symbol, boolean logarithmic, int shift, boolean perHertz) {
        Unit named(String other) {
            return new Unit(other, logarithmic, shift, perHertz);
        }

        Unit timesBandwidth() {
            return new Unit(symbol, logarithmic, shift, true);
        }

        double convert(BigDecimal number) {
            return logarithmic
                    ? Units.dB(number.doubleValue() + shift)
                    : number.scaleByPowerOfTen(shift).doubleValue();
        }
    }

    private static Unit scale(String symbol, int powerOfTen) {
        return new Unit(symbol, false, powerOfTen, false);
    }

    private static Unit level(String symbol, int decibels) {
        return new Unit(symbol, true, decibels, false);
    }

    /** Returns the finite value of a text such as "23 dBm" in the base unit, or throws an error naming the field. */
    public double parse(String field, String text) {
        Amount amount = amount(field, text);
        if (amount.perHertz()) {
            throw new InvalidProblemException(
                    field, Names.quote(text) + " is per hertz, so the bandwidth must be given too");
        }
        return amount.value();
    }

    /**
     * A number in the base unit.
     *
     * @param value which is finite
     * @param perHertz whether it has yet to be multiplied by the bandwidth
     */
    public record Amount(double value, boolean perHertz) {}

    /** Like {@link #parse}, and also takes a text such as "-174 dBm/Hz", whose value depends on the bandwidth. */
    public Amount amount(String field, String text) {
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
        Unit unit = unit(field, parts.group(2));
        double value = unit.convert(new BigDecimal(parts.group(1)));
        if (Double.isInfinite(value)) {
            throw new InvalidProblemException(field, Names.quote(text) + " is too large for a double");
        }
        return new Amount(value, unit.perHertz());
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
            if (unit.symbol().equalsIgnoreCase(symbol) && !symbol.matches("([MP][Ww]|.?Bps|B/s)(/..)?")) {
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
