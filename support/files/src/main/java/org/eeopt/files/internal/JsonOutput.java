package org.eeopt.files.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, numbers and strings as one line of ASCII JSON, in which every double reads back exactly. */
public final class JsonOutput {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private JsonOutput() {}

    /** Returns a value's JSON. A number that is not finite becomes null, since JSON has no spelling for it. */
    public static String text(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Returns the first values of a function, as a list. */
    public static List<Double> numbers(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).boxed().toList();
    }

    /** Returns nested lists of {@link ComplexVector} as an object with the parts re and im, each of that shape. */
    public static Map<String, Object> complex(List<?> vectors) {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("re", part(vectors, true));
        parts.put("im", part(vectors, false));
        return parts;
    }

    private static Object part(Object value, boolean real) {
        return value instanceof ComplexVector vector
                ? numbers(vector.size(), real ? vector::re : vector::im)
                : ((List<?>) value).stream().map(item -> part(item, real)).toList();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else {
            json.writeObject(value);
        }
    }
}
