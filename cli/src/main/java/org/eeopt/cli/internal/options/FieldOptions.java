package org.eeopt.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for the fields of a problem other than its channel. */
public final class FieldOptions {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description =
                    "gee, wmee, wsee, wpee, sum-rate, max-min-rate, max-min-sinr, rate-product (or proportional-fair), "
                            + "sinr-product or min-power.")
    public @Nullable String objective;

    @Option(
            names = "--noise",
            paramLabel = "POWERS",
            description = "Such as 1e-15, -118dBm or -174dBm/Hz. A plural takes one value for all links, one for each"
                    + " with commas, or an array FILE[:NAME] with K values, or K for each network.")
    @Nullable
    String noise;

    @Option(names = "--max-power", paramLabel = "POWERS", description = "Each link's limit, such as 10mW or -20dBW.")
    @Nullable
    String maxPower;

    @Option(names = "--min-power", paramLabel = "POWERS", description = "The least that a link sends. Default: 0.")
    @Nullable
    String minPower;

    @Option(
            names = "--power-levels",
            paramLabel = "SHARES",
            description = "The shares of its limit that a link may send, such as 0,1 for on/off. Default: any.")
    @Nullable
    String powerLevels;

    @Option(names = "--circuit-power", paramLabel = "POWERS", description = "Required by the four efficiencies.")
    @Nullable
    String circuitPower;

    @Option(
            names = "--amplifier-inefficiency",
            paramLabel = "FACTORS",
            description = "The inverse of the amplifier's efficiency. Default: 1.")
    @Nullable
    String inefficiency;

    @Option(names = "--bandwidth", paramLabel = "HZ", description = "Such as 180kHz. Default: 1.")
    @Nullable
    String bandwidth;

    @Option(names = "--weights", paramLabel = "WEIGHTS", description = "Not for gee or min-power. Default: 1.")
    @Nullable
    String weights;

    @Option(names = "--self-interference", paramLabel = "GAINS", description = "Such as 0.01 or -20dB. Default: 0.")
    @Nullable
    String selfInterference;

    @Option(
            names = "--sinr-gap",
            paramLabel = "GAPS",
            description = "Divides the SINR in each rate, such as 4 or 6dB. Default: 1.")
    @Nullable
    String sinrGap;

    @Option(
            names = "--max-sinr",
            paramLabel = "CAPS",
            description = "A rate grows no further above this SINR, such as 1000 or 30dB. Default: none.")
    @Nullable
    String maxSinr;

    @Option(names = "--prelog", paramLabel = "FACTORS", description = "Multiplies each rate, such as 0.9. Default: 1.")
    @Nullable
    String prelog;

    @Option(
            names = "--min-rate",
            paramLabel = "RATES",
            description = "Each link's least rate, such as 1Mbit/s,0 or 2bit/s/Hz.")
    @Nullable
    String minRate;

    @Option(names = "--min-sinr", paramLabel = "SINRS", description = "Each link's least SINR, such as 2 or 3dB.")
    @Nullable
    String minSinr;

    @Option(names = "--min-sum-rate", paramLabel = "RATE", description = "The least sum of the rates.")
    @Nullable
    String minSumRate;

    @Option(names = "--total-power", paramLabel = "POWER", description = "The most that all links transmit together.")
    @Nullable
    String totalPower;

    @Option(
            names = "--group-power",
            paramLabel = "LINKS:LIMIT",
            description = "The most that some links transmit together, as in 0,1:1W. Links count from 0. May be"
                    + " repeated.")
    List<String> groupPower = new ArrayList<>();

    @Option(
            names = "--interference",
            paramLabel = "GAINS:LIMIT",
            description = "Protects a receiver, as in -90dB,-95dB:-100dBm. May be repeated.")
    List<String> interference = new ArrayList<>();

    @Option(
            names = "--power-law",
            paramLabel = "POWERS:EXPONENTS",
            description = "A nonlinear amplifier's reference power and exponent, as in 1W:0.5.")
    @Nullable
    String powerLaw;

    @Option(
            names = "--power-table",
            paramLabel = "SENT:CONSUMED",
            description = "A link's whole consumption at some transmit powers, as in 0,1W,2W:1W,4W,9W.")
    @Nullable
    String powerTable;

    /** Returns the fields that were given. Without a file, also the absent ones, so that messages name their flags. */
    List<FieldOverride> overrides(boolean hasFile) {
        List<FieldOverride> fields = new ArrayList<>(List.of(
                new FieldOverride("objective", "--objective", objective == null ? null : kind(objective)),
                perLink("noise", "--noise", noise, Quantity.NOISE),
                perLink("maxPower", "--max-power", maxPower, Quantity.POWER),
                perLink("minPower", "--min-power", minPower, Quantity.POWER),
                perLink("circuitPower", "--circuit-power", circuitPower, Quantity.POWER),
                perLink("amplifierInefficiency", "--amplifier-inefficiency", inefficiency, Quantity.NUMBER),
                perLink("weights", "--weights", weights, Quantity.NUMBER),
                perLink("selfInterference", "--self-interference", selfInterference, Quantity.RATIO),
                perLink("sinrGap", "--sinr-gap", sinrGap, Quantity.RATIO),
                perLink("maxSinr", "--max-sinr", maxSinr, Quantity.RATIO),
                perLink("prelog", "--prelog", prelog, Quantity.NUMBER)));
        fields.removeIf(field -> hasFile && field.value() == null);
        if (bandwidth != null || !hasFile) {
            Double hertz = bandwidth == null ? null : Quantity.FREQUENCY.parse("--bandwidth", bandwidth);
            fields.add(new FieldOverride("bandwidth", "--bandwidth", hertz));
        }
        if (powerLevels != null) {
            fields.add(FieldOverride.powerLevels("--power-levels", powerLevels));
        }
        addConstraints(fields);
        addPowerModel(fields);
        return fields;
    }

    private void addConstraints(List<FieldOverride> fields) {
        if (minRate != null) {
            Object rates = LinkValues.parse("--min-rate", minRate, Quantity.RATE);
            fields.add(new FieldOverride("constraints", "--min-rate", Map.of("type", "minRate", "rate", rates)));
        }
        if (minSinr != null) {
            Object sinrs = LinkValues.parse("--min-sinr", minSinr, Quantity.RATIO);
            fields.add(new FieldOverride("constraints", "--min-sinr", Map.of("type", "minSinr", "sinr", sinrs)));
        }
        if (minSumRate != null) {
            Object rate = LinkValues.one("--min-sum-rate", minSumRate, Quantity.RATE);
            fields.add(new FieldOverride("constraints", "--min-sum-rate", Map.of("type", "minSumRate", "rate", rate)));
        }
        if (totalPower != null) {
            double limit = Quantity.POWER.parse("--total-power", totalPower);
            fields.add(new FieldOverride("constraints", "--total-power", Map.of("type", "totalPower", "limit", limit)));
        }
        for (String text : groupPower) {
            String flag = "--group-power";
            String[] parts = halves(flag, text, "LINKS:LIMIT");
            List<String> links = parts[0].isBlank() ? List.of() : List.of(parts[0].split(",", -1));
            double limit = Quantity.POWER.parse(flag, parts[1]);
            fields.add(new FieldOverride(
                    "constraints", flag, Map.of("type", "groupPower", "links", links, "limit", limit)));
        }
        for (String text : interference) {
            String flag = "--interference";
            String[] parts = halves(flag, text, "GAINS:LIMIT");
            Object gains = LinkValues.parse(flag, parts[0], Quantity.RATIO);
            double limit = Quantity.POWER.parse(flag, parts[1]);
            fields.add(new FieldOverride(
                    "constraints", flag, Map.of("type", "interference", "gains", gains, "limit", limit)));
        }
    }

    private void addPowerModel(List<FieldOverride> fields) {
        if (powerLaw != null) {
            String flag = "--power-law";
            String[] parts = halves(flag, powerLaw, "POWERS:EXPONENTS");
            Object reference = LinkValues.parse(flag, parts[0], Quantity.POWER);
            Object exponent = LinkValues.parse(flag, parts[1], Quantity.NUMBER);
            fields.add(new FieldOverride(
                    "powerModel", flag, Map.of("type", "powerLaw", "referencePower", reference, "exponent", exponent)));
        }
        if (powerTable != null) {
            String flag = "--power-table";
            if (powerLaw != null || circuitPower != null || inefficiency != null) {
                throw new InvalidProblemException(
                        flag,
                        "is the whole consumption, so it excludes --circuit-power,"
                                + " --amplifier-inefficiency and --power-law");
            }
            String[] parts = halves(flag, powerTable, "SENT:CONSUMED");
            Object sent = LinkValues.list(flag, parts[0], Quantity.POWER);
            Object consumed = LinkValues.list(flag, parts[1], Quantity.POWER);
            fields.add(new FieldOverride("circuitPower", flag, null));
            fields.add(new FieldOverride("amplifierInefficiency", flag, null));
            fields.add(new FieldOverride(
                    "powerModel", flag, Map.of("type", "table", "transmit", sent, "consumed", consumed)));
        }
    }

    private static String kind(String text) {
        return Names.objective("--objective", text).label();
    }

    private static FieldOverride perLink(String field, String flag, @Nullable String text, Quantity quantity) {
        return new FieldOverride(field, flag, text == null ? null : LinkValues.parse(flag, text, quantity));
    }

    /** A half may be FILE:name. So the colon is the first after which the rest is values or a file that exists. */
    private static String[] halves(String flag, String text, String form) {
        for (int at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
            String rest = text.substring(at + 1);
            if (!rest.contains(":") || LinkValues.existing(rest).isPresent()) {
                return new String[] {text.substring(0, at), rest};
            }
        }
        throw new InvalidProblemException(flag, "must have the form " + form + ", but is " + Names.quote(text));
    }
}
