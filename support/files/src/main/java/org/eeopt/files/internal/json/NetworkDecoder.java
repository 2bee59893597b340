package org.eeopt.files.internal.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.RateField;
import org.eeopt.files.internal.ProblemLimits;
import org.eeopt.files.internal.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a problem that describe its network. */
final class NetworkDecoder {
    private static final List<String> FORMS = List.of(
            "gains",
            "channels",
            "gainSamples",
            "channelSamples",
            "gainIntervals",
            "transmitChannels",
            "downlinkChannels");
    private static final List<String> SELF_FORMS =
            List.of("selfInterference", "selfChannels", "selfInterferenceSamples", "selfChannelSamples");

    /** Every field that this class reads. */
    static final List<String> FIELDS = Stream.of(FORMS, SELF_FORMS, List.of("noise", "bandwidth"), RateField.fields())
            .flatMap(List::stream)
            .toList();

    private final JsonValue root;
    private final double[] noise;
    private final double bandwidth;

    private NetworkDecoder(JsonValue root) {
        this.root = root;
        this.noise = root.required("noise").numbers(Quantity.NOISE);
        JsonValue band = root.optional("bandwidth");
        this.bandwidth = band == null ? 1 : band.number(Quantity.FREQUENCY);
    }

    static Network decode(JsonValue root) {
        JsonValue field = atMostOne(root, FORMS);
        if (field == null) {
            throw new InvalidProblemException(
                    "gains",
                    "is required, unless one of these is given: " + String.join(", ", FORMS.subList(1, FORMS.size())));
        }
        JsonValue self = atMostOne(root, SELF_FORMS);
        if (self != null && !partners(self.path()).contains(field.path())) {
            List<String> fitting = SELF_FORMS.stream()
                    .filter(name -> partners(name).contains(field.path()))
                    .toList();
            String remedy = fitting.isEmpty() ? "there is no self-interference" : "use " + String.join(" or ", fitting);
            throw self.error("goes with " + String.join(" or ", partners(self.path())) + ". With " + field.path() + ", "
                    + remedy);
        }
        Network network = new NetworkDecoder(root).network(field, self);
        for (RateField shape : RateField.values()) {
            JsonValue given = root.optional(shape.field());
            if (given != null) {
                network =
                        shape.set(network, given.numbers(shape == RateField.PRELOG ? Quantity.NUMBER : Quantity.RATIO));
            }
        }
        return network;
    }

    /** Returns the number of links without reading the numbers, or 0 if there is no network. */
    static int links(JsonValue root) {
        JsonValue field = atMostOne(root, FORMS);
        if (field == null) {
            return 0;
        }
        JsonValue part = field.isObject() ? field.required(field.path().startsWith("gain") ? "lowest" : "re") : field;
        List<JsonValue> items = part.items();
        return field.path().endsWith("Samples") && !items.isEmpty()
                ? items.get(0).items().size()
                : items.size();
    }

    static boolean isGiven(JsonValue root) {
        return FORMS.stream().anyMatch(name -> root.optional(name) != null);
    }

    private static @Nullable JsonValue atMostOne(JsonValue root, List<String> names) {
        List<String> given =
                names.stream().filter(name -> root.optional(name) != null).toList();
        if (given.size() > 1) {
            throw new InvalidProblemException(
                    given.get(1), "cannot be given with " + given.get(0) + ". Give one of the two");
        }
        return given.isEmpty() ? null : root.required(given.get(0));
    }

    private static List<String> partners(String selfForm) {
        return switch (selfForm) {
            case "selfInterference" -> List.of("gains", "gainSamples", "gainIntervals");
            case "selfChannels" -> List.of("channels", "channelSamples");
            case "selfInterferenceSamples" -> List.of("gainSamples");
            default -> List.of("channelSamples");
        };
    }

    private Network network(JsonValue field, @Nullable JsonValue self) {
        ComplexArray selfChannels = self != null && field.path().startsWith("channel") ? ComplexArray.of(self) : null;
        return switch (field.path()) {
            case "gains" -> scalar(field, self);
            case "channels" -> lmmse(ComplexArray.of(field), selfChannels);
            case "transmitChannels" -> beamforming(ComplexArray.of(field));
            case "downlinkChannels" -> downlink(ComplexArray.of(field));
            case "gainSamples" -> ergodic(field, field, self, JsonValue::items, this::scalar);
            case "channelSamples" ->
                ergodic(field, ComplexArray.of(field), selfChannels, ComplexArray::items, this::lmmse);
            case "gainIntervals" -> worstCase(field, self);
            default -> throw new IllegalStateException("no reader for " + field.path());
        };
    }

    private ScalarNetwork scalar(JsonValue gains, @Nullable JsonValue self) {
        return complete(FieldErrors.renamed("gains", gains.path(), () -> ScalarNetwork.of(matrix(gains), noise)), self);
    }

    private ScalarNetwork worstCase(JsonValue intervals, @Nullable JsonValue self) {
        intervals.allowOnly(List.of("lowest", "highest"));
        double[][] lowest = matrix(intervals.required("lowest"));
        double[][] highest = matrix(intervals.required("highest"));
        // The intervals are first checked alone, so that an error in the noise is not put down to them.
        FieldErrors.within(intervals, () -> ScalarNetwork.worstCase(lowest, highest, 1));
        return complete(ScalarNetwork.worstCase(lowest, highest, noise), self);
    }

    private ScalarNetwork complete(ScalarNetwork bare, @Nullable JsonValue self) {
        ScalarNetwork network = bare.withBandwidth(bandwidth);
        return self == null
                ? network
                : FieldErrors.renamed(
                        "selfInterference",
                        self.path(),
                        () -> network.withSelfInterference(self.numbers(Quantity.RATIO)));
    }

    private LmmseNetwork lmmse(ComplexArray channels, @Nullable ComplexArray self) {
        checkLinks(channels.path(), channels.re());
        LmmseNetwork network = FieldErrors.renamed(
                        "channels", channels.path(), () -> LmmseNetwork.of(channels.matrix(), noise))
                .withBandwidth(bandwidth);
        return self == null
                ? network
                : FieldErrors.renamed("selfChannels", self.path(), () -> network.withSelfChannels(self.vectors()));
    }

    private BeamformingNetwork beamforming(ComplexArray channels) {
        checkLinks(channels.path(), channels.re());
        return BeamformingNetwork.of(channels.matrix(), noise).withBandwidth(bandwidth);
    }

    private BeamformingNetwork downlink(ComplexArray channels) {
        checkLinks(channels.path(), channels.re());
        return BeamformingNetwork.downlink(channels.vectors(), noise).withBandwidth(bandwidth);
    }

    /** Reads a network from each item of a stack. Self-interference is a stack too, or the same in every sample. */
    private <T> Network ergodic(
            JsonValue field,
            T stack,
            @Nullable T self,
            Function<T, List<T>> items,
            BiFunction<T, @Nullable T, SinrNetwork> reader) {
        List<T> samples = items.apply(stack);
        List<T> selves = self == null ? List.of() : Collections.nCopies(samples.size(), self);
        JsonValue selfField = atMostOne(root, SELF_FORMS);
        if (self != null && selfField != null && selfField.path().endsWith("Samples")) {
            selves = items.apply(self);
            if (selves.size() != samples.size()) {
                throw selfField.error(
                        "has " + selves.size() + " samples, but " + field.path() + " has " + samples.size());
            }
        }
        List<SinrNetwork> networks = new ArrayList<>();
        for (int n = 0; n < samples.size(); n++) {
            int rows = items.apply(samples.get(n)).size();
            if (n > 0 && rows != networks.get(0).links()) {
                throw new InvalidProblemException(
                        field.path() + "[" + n + "]",
                        "has " + rows + " rows, but the first sample has "
                                + networks.get(0).links());
            }
            networks.add(reader.apply(samples.get(n), self == null ? null : selves.get(n)));
        }
        return FieldErrors.renamed("samples", field.path(), () -> ErgodicNetwork.of(networks));
    }

    private static void checkLinks(String path, JsonValue rows) {
        if (rows.items().size() > ProblemLimits.LINKS) {
            throw new InvalidProblemException(
                    path, "has " + rows.items().size() + " rows, but the limit is " + ProblemLimits.LINKS + " links");
        }
    }

    private static double[][] matrix(JsonValue gains) {
        checkLinks(gains.path(), gains);
        return gains.items().stream().map(row -> row.numbers(Quantity.RATIO)).toArray(double[][]::new);
    }
}
