package org.eeopt.scenarios.internal;

import org.jspecify.annotations.Nullable;

/**
 * A field of a problem that comes from elsewhere than its file, and replaces the file's.
 *
 * @param field its name in a problem file. Under "constraints" the value is one constraint, which replaces the file's
 *     constraints of that type
 * @param label what messages call it, such as the flag that gave it
 * @param value strings and doubles, in maps, lists and arrays, or a supplier of those. Null removes the field
 */
public record FieldOverride(
        String field, String label, @Nullable Object value) {}
