package org.eeopt.scenarios.files;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.internal.Quantity;

/** Reads the fields of a problem that describe its network. */
final class NetworkDecoder {
    private NetworkDecoder() {}

    static Network decode(JsonValue root) {
        JsonValue gains = root.optional("gains");
        JsonValue channels = root.optional("channels");
        if (gains != null) {
            refuse(root, "channels", "cannot be given with gains. Give one of the two");
            refuse(root, "selfChannels", "goes with channels. With gains, use selfInterference");
            return scalar(root, gains);
        }
        if (channels != null) {
            refuse(root, "selfInterference", "goes with gains. With channels, use selfChannels");
            return lmmse(root, channels);
        }
        throw new InvalidProblemException("gains", "is required, unless channels is given");
    }

    private static void refuse(JsonValue root, String name, String reason) {
        if (root.optional(name) != null) {
            throw new InvalidProblemException(name, reason);
        }
    }

    private static Network scalar(JsonValue root, JsonValue gains) {
        double[][] matrix =
                gains.items().stream().map(row -> row.numbers(Quantity.RATIO)).toArray(double[][]::new);
        ScalarNetwork network = ScalarNetwork.of(matrix, noise(root)).withBandwidth(bandwidth(root));
        JsonValue self = root.optional("selfInterference");
        return self == null ? network : network.withSelfInterference(self.numbers(Quantity.RATIO));
    }

    private static Network lmmse(JsonValue root, JsonValue channels) {
        ComplexVector[][] matrix = complex(channels, (re, im) -> zip(re, im, NetworkDecoder::vectors))
                .toArray(ComplexVector[][]::new);
        LmmseNetwork network = LmmseNetwork.of(matrix, noise(root)).withBandwidth(bandwidth(root));
        JsonValue self = root.optional("selfChannels");
        return self == null ? network : network.withSelfChannels(complex(self, NetworkDecoder::vectors));
    }

    private static double[] noise(JsonValue root) {
        return root.required("noise").numbers(Quantity.POWER);
    }

    private static double bandwidth(JsonValue root) {
        JsonValue bandwidth = root.optional("bandwidth");
        return bandwidth == null ? 1 : bandwidth.number(Quantity.FREQUENCY);
    }

    private static <T> T complex(JsonValue field, BiFunction<JsonValue, JsonValue, T> reader) {
        field.allowOnly(List.of("re", "im"));
        return reader.apply(field.required("re"), field.required("im"));
    }

    private static ComplexVector[] vectors(JsonValue re, JsonValue im) {
        return zip(re, im, NetworkDecoder::vector).toArray(ComplexVector[]::new);
    }

    private static ComplexVector vector(JsonValue re, JsonValue im) {
        checkLengths(re, im);
        return ComplexVector.of(re.numbers(Quantity.NUMBER), im.numbers(Quantity.NUMBER));
    }

    private static <T> List<T> zip(JsonValue re, JsonValue im, BiFunction<JsonValue, JsonValue, T> reader) {
        checkLengths(re, im);
        return IntStream.range(0, re.items().size())
                .mapToObj(i -> reader.apply(re.items().get(i), im.items().get(i)))
                .toList();
    }

    private static void checkLengths(JsonValue re, JsonValue im) {
        if (re.items().size() != im.items().size()) {
            throw im.error("has length " + im.items().size() + ", but " + re.path() + " has length "
                    + re.items().size());
        }
    }
}
