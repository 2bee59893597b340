package org.eeopt.scenarios.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.internal.PerLink;
import org.eeopt.scenarios.internal.Names;
import org.eeopt.scenarios.internal.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its line and its path, so that every error can name both. A wrong type or field raises an
 * {@link InvalidProblemException} with the path, which {@link JsonSyntax#locate} turns into a message about the file.
 */
public final class JsonValue {
    private final @Nullable JsonValue parent;
    private final @Nullable String key;
    private final int index;
    private final JsonToken token;
    private final String text;
    private final int line;
    private final List<JsonValue> children;

    /** Creates a value. The caller adds it to its parent, where it has a key in an object and none in a list. */
    JsonValue(@Nullable JsonValue parent, @Nullable String key, JsonToken token, String text, int line) {
        this.parent = parent;
        this.key = key;
        this.index = parent == null ? 0 : parent.children.size();
        this.token = token;
        this.text = text;
        this.line = line;
        this.children = token.isStructStart() ? new ArrayList<>() : List.of();
    }

    void add(JsonValue child) {
        children.add(child);
    }

    /** Adds a value that is not in the text, and returns it. */
    JsonValue append(@Nullable String name, JsonToken kind, String content) {
        JsonValue child = new JsonValue(this, name, kind, content, line);
        add(child);
        return child;
    }

    void remove(String name) {
        children.removeIf(child -> name.equals(child.key));
    }

    void copyInto(JsonValue container, @Nullable String name) {
        JsonValue copy = new JsonValue(container, name, token, text, line);
        container.add(copy);
        children.forEach(child -> child.copyInto(copy, child.key));
    }

    /** Returns an object's field names, in the order of the text. */
    public List<String> names() {
        if (!isObject()) {
            throw mistyped("an object");
        }
        return children.stream().map(child -> String.valueOf(child.key)).toList();
    }

    /** Returns whether this is text in quotes. */
    public boolean isString() {
        return token == JsonToken.VALUE_STRING;
    }

    /** Returns true or false, and refuses any other value. */
    public boolean bool() {
        if (!token.isBoolean()) {
            throw mistyped("true or false");
        }
        return token == JsonToken.VALUE_TRUE;
    }

    /** Returns whether this is in braces. */
    public boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    /** Returns whether this is in square brackets. */
    public boolean isList() {
        return token == JsonToken.START_ARRAY;
    }

    /** Returns the line of the parsed text on which this starts, counted from 1. */
    public int line() {
        return line;
    }

    /** Returns a path such as channels.re[0][1]. */
    public String path() {
        if (parent == null) {
            return "";
        }
        return key == null ? parent.path() + "[" + index + "]" : parent.pathTo(key);
    }

    private String pathTo(String name) {
        return parent == null ? name : path() + "." + name;
    }

    /** Returns the line of the deepest value that lies on a path. */
    int lineOf(String path) {
        for (JsonValue child : children) {
            String start = child.path();
            if (path.equals(start) || path.startsWith(start + "[") || path.startsWith(start + ".")) {
                return child.lineOf(path);
            }
        }
        return line;
    }

    /** Checks that this is an object, and that it has no other fields than these. */
    public void allowOnly(List<String> names) {
        if (!isObject()) {
            throw mistyped("an object with the fields " + String.join(", ", names));
        }
        for (JsonValue child : children) {
            if (child.key != null && !names.contains(child.key)) {
                throw child.error("is an unknown field. " + Names.suggest(child.key, names));
            }
        }
    }

    /** Returns a field, or null if it is absent. */
    public @Nullable JsonValue optional(String name) {
        return children.stream()
                .filter(child -> name.equals(child.key))
                .findFirst()
                .orElse(null);
    }

    /** Returns a field, and refuses its absence. */
    public JsonValue required(String name) {
        JsonValue child = optional(name);
        if (child == null) {
            throw new InvalidProblemException(pathTo(name), "is required");
        }
        return child;
    }

    /** Returns a list's items. A lone number counts as a list of one, which is how MATLAB writes such a list. */
    public List<JsonValue> items() {
        if (isList()) {
            return children;
        }
        if (token.isNumeric() || token == JsonToken.VALUE_STRING) {
            return List.of(this);
        }
        throw mistyped("a number or a list");
    }

    /** Returns a string, and refuses any other value. */
    public String string() {
        if (token != JsonToken.VALUE_STRING) {
            throw mistyped("a string");
        }
        return text;
    }

    /** Returns a finite number, which may be a string with a unit. */
    public double number(Quantity quantity) {
        if (token == JsonToken.VALUE_STRING) {
            return quantity.parse(path(), text);
        }
        if (!token.isNumeric()) {
            throw mistyped("a number");
        }
        double value = text.contains("INF") ? Double.NaN : Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw error("must be a finite number that fits a double, but is " + Names.quote(text));
        }
        return value;
    }

    /** Returns a whole number from 1 to a limit, which may be written as 1e6. */
    public long count(long most) {
        double value = number(Quantity.NUMBER);
        if (value < 1 || value != Math.rint(value)) {
            throw mistyped("a whole number, at least 1");
        }
        if (value > most) {
            throw mistyped("at most " + most);
        }
        return (long) value;
    }

    /** Returns a whole number with all its 64 bits. */
    public long wholeNumber() {
        number(Quantity.NUMBER);
        try {
            return new BigDecimal(text).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw mistyped("a whole number that fits 64 bits");
        }
    }

    /** Returns the numbers of {@link #items}. */
    public double[] numbers(Quantity quantity) {
        return items().stream().mapToDouble(item -> item.number(quantity)).toArray();
    }

    /** Reads a per-link field of this object whose default is 1, and checks it even if nothing will use it. */
    double[] factors(String name, int links) {
        JsonValue field = optional(name);
        double[] values = field == null ? new double[] {1} : field.numbers(Quantity.NUMBER);
        return PerLink.nonNegative(pathTo(name), values).toArray(links);
    }

    /** Checks that this is an object whose field "type" names one of these, and returns that one. */
    public String type(List<String> types) {
        String known = String.join(", ", types);
        if (!isObject()) {
            throw mistyped("an object whose type is one of " + known);
        }
        JsonValue type = optional("type");
        if (type == null) {
            throw new InvalidProblemException(pathTo("type"), "is required. Use one of " + known);
        }
        return Names.choose(type.path(), type.string(), types, name -> name);
    }

    /** Returns an error about this value. */
    public InvalidProblemException error(String reason) {
        return new InvalidProblemException(path(), reason);
    }

    /** Returns this value in a message's words. */
    public String describe() {
        if (token.isStructStart()) {
            return isList() ? "a list" : "an object";
        }
        return token == JsonToken.VALUE_STRING ? Names.quote(text) : text;
    }

    private InvalidProblemException mistyped(String expected) {
        return error("must be " + expected + ", but is " + describe());
    }
}
