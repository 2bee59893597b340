package org.eeopt.files.internal.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eeopt.files.internal.FieldOverride;

/** Puts overrides into one parsed problem, and then knows which messages are about them. */
final class Overrides {
    private static final String CONSTRAINTS = "constraints";

    private final Map<String, String> labels = new HashMap<>();

    void apply(List<FieldOverride> overrides, JsonValue root) {
        for (FieldOverride override : overrides) {
            if (!override.field().equals(CONSTRAINTS)) {
                labels.put(override.field(), override.label());
                root.remove(override.field());
                Object value = override.value();
                if (value != null && !override.field().equals(FieldOverride.START)) {
                    root.append(override.field(), value);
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

    /** Returns what messages call a field. */
    String label(String field) {
        return labels.getOrDefault(field, field);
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
        JsonValue list = root.appendList(CONSTRAINTS);
        for (JsonValue item : old == null ? List.<JsonValue>of() : ConstraintFormat.items(old)) {
            String type = item.type(ConstraintFormat.TYPES);
            if (added.stream().noneMatch(o -> o.value() instanceof Map<?, ?> map && type.equals(map.get("type")))) {
                item.copyInto(list, null);
            }
        }
        for (FieldOverride override : added) {
            labels.put(CONSTRAINTS + "[" + list.items().size() + "]", override.label());
            list.append(null, Objects.requireNonNull(override.value()));
        }
    }
}
