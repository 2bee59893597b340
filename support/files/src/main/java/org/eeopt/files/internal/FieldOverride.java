package org.eeopt.files.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A field of a problem that comes from elsewhere than its file, and replaces the file's.
 *
 * @param field its name in a problem file. Under "constraints" the value is one constraint, which replaces the file's
 *     constraints of that type
 * @param label what messages call it, such as the flag that gave it
 * @param value strings and doubles, in maps, lists and arrays, or a supplier of those. Arrays are not copied, so they
 *     must not change. Null removes the field
 */
public record FieldOverride(
        String field, String label, @Nullable Object value) {
    /** The one field that is not the problem's own: the powers from which a solver starts. */
    public static final String START = "start";

    /** The value of powerLevels that lifts them. */
    public static final String ANY_POWER = "any";

    /** Returns the field powerLevels from a text: shares with commas, perhaps in brackets, or {@link #ANY_POWER}. */
    public static FieldOverride powerLevels(String label, String text) {
        String bare = text.strip().replaceFirst("^\\[(.*)]$", "$1");
        return new FieldOverride("powerLevels", label, bare.equals(ANY_POWER) ? bare : List.of(bare.split(",", -1)));
    }

    /** Returns whether both set the same field or, under "constraints", the same type of constraint. */
    public boolean rivals(FieldOverride other) {
        return field.equals(other.field) && (!isConstraint() || Objects.equals(type(), other.type()));
    }

    /** Returns whether the value is one constraint. */
    public boolean isConstraint() {
        return field.equals("constraints");
    }

    private @Nullable Object type() {
        return value instanceof Map<?, ?> fields ? fields.get("type") : null;
    }

    /** Returns this override with each value that is no list or map replaced. */
    public FieldOverride map(UnaryOperator<Object> change) {
        return value == null ? this : new FieldOverride(field, label, map(value, change));
    }

    private static Object map(Object value, UnaryOperator<Object> change) {
        if (value instanceof Map<?, ?> fields) {
            Map<Object, Object> changed = new LinkedHashMap<>();
            fields.forEach((name, item) -> changed.put(name, map(item, change)));
            return changed;
        }
        return value instanceof List<?> items
                ? items.stream().map(item -> map(item, change)).toList()
                : change.apply(value);
    }

    /** Returns the values of this class, however deep in lists and maps. */
    public <T> List<T> find(Class<T> kind) {
        List<T> found = new ArrayList<>();
        map(leaf -> {
            if (kind.isInstance(leaf)) {
                found.add(kind.cast(leaf));
            }
            return leaf;
        });
        return found;
    }
}
