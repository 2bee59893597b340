package org.eeopt.files.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;

/** Names all the fields that a problem lacks in one message, so that its user need not find them one by one. */
final class MissingFields {
    private MissingFields() {}

    /** Returns an error about a missing field with the other missing ones added, and any other error as it is. */
    static InvalidProblemException completed(
            InvalidProblemException error, JsonValue root, UnaryOperator<String> labels) {
        List<String> missing = of(root);
        if (!missing.remove(error.field()) || missing.isEmpty()) {
            return error;
        }
        List<String> names = missing.stream().map(labels).toList();
        int last = names.size() - 1;
        String others = last == 0
                ? "is " + names.get(0)
                : "are " + String.join(", ", names.subList(0, last)) + " and " + names.get(last);
        String reason =
                String.valueOf(error.getMessage()).substring(error.field().length() + ": ".length());
        return new InvalidProblemException(error.field(), reason + ". So " + others);
    }

    private static List<String> of(JsonValue root) {
        List<String> needed = new ArrayList<>(List.of("objective", "noise", "maxPower"));
        if (!NetworkDecoder.isGiven(root)) {
            needed.add(1, "gains");
        }
        if (root.optional("downlinkChannels") != null) {
            needed.remove("maxPower");
        }
        if (needsCircuitPower(root)) {
            needed.add("circuitPower");
        }
        if (Stream.of("noise", "constraints")
                .map(root::optional)
                .anyMatch(field -> field != null && field.hasUnitPerHertz())) {
            needed.add("bandwidth");
        }
        needed.removeIf(name -> root.optional(name) != null);
        return needed;
    }

    private static boolean needsCircuitPower(JsonValue root) {
        JsonValue model = root.optional("powerModel");
        if (model != null) {
            return model.isObject() && says(model, "type", "powerLaw");
        }
        return Stream.of(Objective.Kind.values())
                .anyMatch(kind -> kind.isEfficiency() && says(root, "objective", kind.label()));
    }

    private static boolean says(JsonValue object, String field, String word) {
        JsonValue value = object.optional(field);
        return value != null && value.isString() && value.string().strip().equalsIgnoreCase(word);
    }
}
