package org.eeopt.cli.internal.pipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.JsonValue;
import org.eeopt.files.internal.stacks.StackOptions;

/**
 * A value of a call, which may differ between the networks of its stack. In a header it is text, or a list or an object
 * of arguments, or else an object with one of these fields:
 *
 * <ul>
 *   <li>"$shape": an array, which starts "at" an offset in the call's numbers or, if "each", in the network's. If
 *       "complex", each entry is two numbers. If "gain", each stands for a power gain.
 *   <li>"$each": a list with an argument for each network.
 * </ul>
 */
@FunctionalInterface
interface Argument {
    /** Returns one network's value, as a {@link FieldOverride} takes it. Its own numbers start at the offset. */
    Object of(int network, double[] block, int offset);

    /** Reads an argument of a call with these shared numbers. The options say what its gains mean. */
    static Argument read(JsonValue json, double[] shared, StackOptions gains) {
        if (json.isString()) {
            String text = json.string();
            return (network, block, offset) -> text;
        }
        if (json.isList()) {
            List<Argument> items = readAll(json, shared, gains);
            return (network, block, offset) ->
                    items.stream().map(item -> item.of(network, block, offset)).toList();
        }
        if (json.optional("$shape") != null) {
            return array(json, shared, gains);
        }
        if (json.optional("$each") != null) {
            List<Argument> items = readAll(json.required("$each"), shared, gains);
            return (network, block, offset) -> items.get(network).of(network, block, offset);
        }
        Map<String, Argument> fields = new LinkedHashMap<>();
        json.names().forEach(name -> fields.put(name, read(json.required(name), shared, gains)));
        return (network, block, offset) -> {
            Map<String, Object> values = new LinkedHashMap<>();
            fields.forEach((name, field) -> values.put(name, field.of(network, block, offset)));
            return values;
        };
    }

    private static List<Argument> readAll(JsonValue list, double[] shared, StackOptions gains) {
        return list.items().stream().map(item -> read(item, shared, gains)).toList();
    }

    private static Argument array(JsonValue json, double[] shared, StackOptions gains) {
        double[] shape = json.required("$shape").numbers(Quantity.NUMBER);
        int start = (int) json.required("at").number(Quantity.NUMBER);
        boolean complex = json.required("complex").bool();
        boolean gain = json.required("gain").bool();
        int step = complex ? 2 : 1;
        Argument own = (network, block, offset) -> {
            IntToDoubleFunction re = n -> block[offset + start + step * n];
            IntToDoubleFunction im = n -> complex ? block[offset + start + step * n + 1] : 0;
            if (gain) {
                return nest(shape, 0, 0, n -> gains.gain(re.applyAsDouble(n), im.applyAsDouble(n)));
            }
            return complex ? Map.of("re", nest(shape, 0, 0, re), "im", nest(shape, 0, 0, im)) : nest(shape, 0, 0, re);
        };
        if (json.required("each").bool()) {
            return own;
        }
        Object value = own.of(0, shared, 0);
        return (network, block, offset) -> value;
    }

    /** Returns the part whose indices before this axis are, in row-major order, the given index. */
    private static Object nest(double[] shape, int axis, int index, IntToDoubleFunction entry) {
        if (shape.length == 0) {
            return entry.applyAsDouble(0);
        }
        int length = (int) shape[axis];
        if (axis == shape.length - 1) {
            double[] row = new double[length];
            Arrays.setAll(row, n -> entry.applyAsDouble(index * length + n));
            return row;
        }
        List<Object> parts = new ArrayList<>(length);
        for (int n = 0; n < length; n++) {
            parts.add(nest(shape, axis + 1, index * length + n, entry));
        }
        return parts;
    }
}
