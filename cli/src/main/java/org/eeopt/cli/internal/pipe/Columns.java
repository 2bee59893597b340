package org.eeopt.cli.internal.pipe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.eeopt.files.internal.JsonOutput;
import org.jspecify.annotations.Nullable;

/**
 * Turns answers into one frame. A field of numbers becomes an array, with NaN where an answer has none. The header
 * lists those under "arrays", with their shapes, and holds any other field under "lists". A field that no answer has is
 * left out.
 */
final class Columns {
    private Columns() {}

    /** A field's numbers must have the same shape in each row. The header also gets the fields of {@code more}. */
    static Frame of(List<Map<String, @Nullable Object>> rows, Map<String, Object> more) {
        Map<String, Object> examples = new LinkedHashMap<>();
        for (Map<String, @Nullable Object> row : rows) {
            row.forEach((name, value) -> {
                if (value != null) {
                    examples.putIfAbsent(name, value);
                }
            });
        }
        Map<String, Object> arrays = new LinkedHashMap<>();
        Map<String, Object> lists = new LinkedHashMap<>();
        DoubleStream.Builder numbers = DoubleStream.builder();
        examples.forEach((name, example) -> {
            List<@Nullable Object> cells = new ArrayList<>();
            rows.forEach(row -> cells.add(row.get(name)));
            List<Integer> shape = new ArrayList<>();
            if (!measure(example, shape)) {
                lists.put(name, cells);
                return;
            }
            arrays.put(name, Map.of("shape", shape, "complex", example instanceof Map));
            int size = shape.stream().reduce(example instanceof Map ? 2 : 1, Math::multiplyExact);
            for (Object cell : cells) {
                if (cell == null) {
                    DoubleStream.generate(() -> Double.NaN).limit(size).forEach(numbers);
                } else if (flatten(cell, numbers) != size) {
                    throw new IllegalStateException(name + " changes its shape within a stack");
                }
            }
        });
        Map<String, Object> header = new LinkedHashMap<>(more);
        header.putAll(Map.of("rows", rows.size(), "arrays", arrays, "lists", lists));
        return new Frame(JsonOutput.text(header), numbers.build().toArray());
    }

    /** Adds the length of each axis to the shape, and returns whether the entries are numbers. */
    private static boolean measure(@Nullable Object value, List<Integer> shape) {
        if (value instanceof List<?> items && !items.isEmpty()) {
            shape.add(items.size());
            return measure(items.get(0), shape);
        }
        return value instanceof Map<?, ?> parts ? measure(parts.get("re"), shape) : value instanceof Number;
    }

    /** Adds the entries, all real parts before the imaginary ones, and returns their count. */
    private static int flatten(@Nullable Object value, DoubleStream.Builder numbers) {
        if (value instanceof Number number) {
            numbers.add(number.doubleValue());
            return 1;
        }
        if (value instanceof Map<?, ?> parts) {
            return flatten(parts.get("re"), numbers) + flatten(parts.get("im"), numbers);
        }
        int count = 0;
        for (Object item : (List<?>) Objects.requireNonNull(value)) {
            count += flatten(item, numbers);
        }
        return count;
    }
}
