package org.eeopt.files.internal.json;

import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.files.internal.Quantity;

/** The real and imaginary parts of an array, which must have the same shape. Its path has neither part's name. */
record ComplexArray(String path, JsonValue re, JsonValue im) {
    static ComplexArray of(JsonValue field) {
        field.allowOnly(List.of("re", "im"));
        return new ComplexArray(field.path(), field.required("re"), field.required("im"));
    }

    List<ComplexArray> items() {
        checkLengths();
        return IntStream.range(0, re.items().size())
                .mapToObj(i -> new ComplexArray(
                        path + "[" + i + "]", re.items().get(i), im.items().get(i)))
                .toList();
    }

    ComplexVector[][] matrix() {
        return items().stream().map(ComplexArray::vectors).toArray(ComplexVector[][]::new);
    }

    ComplexVector[] vectors() {
        return items().stream().map(ComplexArray::vector).toArray(ComplexVector[]::new);
    }

    private ComplexVector vector() {
        checkLengths();
        return ComplexVector.of(re.numbers(Quantity.NUMBER), im.numbers(Quantity.NUMBER));
    }

    private void checkLengths() {
        if (re.items().size() != im.items().size()) {
            throw im.error("has length " + im.items().size() + ", but " + re.path() + " has length "
                    + re.items().size());
        }
    }
}
