package org.eeopt.scenarios.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eeopt.scenarios.internal.FieldOverride;
import org.jspecify.annotations.Nullable;

/** Puts overrides into one parsed problem, and then knows which messages are about them. */
final class Overrides {
    private static final String CONSTRAINTS = "constraints";

    private final Map<String, String> labels = new HashMap<>();

    void apply(List<FieldOverride> overrides, JsonValue root) {
        for (FieldOverride override : overrides) {
            if (!override.field().equals(CONSTRAINTS)) {
                labels.put(override.field(), override.label());
                root.remove(override.field());
                if (override.value() != null) {
                    attach(root, override.field(), override.value());
                }
            }
        }
        List<FieldOverride> added = overrides.stream()
                .filter(override -> override.field().equals(CONSTRAINTS))
                .toList();
        if (!added.isEmpty()) {
            constrain(added, root);
        }
    }

    /** Returns the message under the label of the override that it starts with, if it starts with one. */
    Optional<String> relabel(String message) {
        for (Map.Entry<String, String> label : labels.entrySet()) {
            String path = label.getKey();
            if (message.startsWith(path + ".")) {
                return Optional.of(label.getValue() + " " + message.substring(path.length() + 1));
            }
            if (message.startsWith(path + ":") || message.startsWith(path + "[")) {
                return Optional.of(label.getValue() + message.substring(path.length()));
            }
        }
        return Optional.empty();
    }

    private void constrain(List<FieldOverride> added, JsonValue root) {
        JsonValue old = root.optional(CONSTRAINTS);
        root.remove(CONSTRAINTS);
        JsonValue list = root.append(CONSTRAINTS, JsonToken.START_ARRAY, "[");
        for (JsonValue item : old == null ? List.<JsonValue>of() : ConstraintFormat.items(old)) {
            String type = item.type(ConstraintFormat.TYPES);
            if (added.stream().noneMatch(o -> o.value() instanceof Map<?, ?> map && type.equals(map.get("type")))) {
                item.copyInto(list, null);
            }
        }
        for (FieldOverride override : added) {
            labels.put(CONSTRAINTS + "[" + list.items().size() + "]", override.label());
            attach(list, null, override.value());
        }
    }

    private static void attach(JsonValue parent, @Nullable String key, @Nullable Object value) {
        if (value instanceof Supplier<?> lazy) {
            attach(parent, key, lazy.get());
        } else if (value instanceof double[] numbers) {
            attach(parent, key, Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Map<?, ?> fields) {
            JsonValue object = parent.append(key, JsonToken.START_OBJECT, "{");
            fields.forEach((name, field) -> attach(object, String.valueOf(name), field));
        } else if (value instanceof List<?> items) {
            JsonValue list = parent.append(key, JsonToken.START_ARRAY, "[");
            items.forEach(item -> attach(list, null, item));
        } else {
            JsonToken token = value instanceof Double ? JsonToken.VALUE_NUMBER_FLOAT : JsonToken.VALUE_STRING;
            parent.append(key, token, String.valueOf(value));
        }
    }
}
