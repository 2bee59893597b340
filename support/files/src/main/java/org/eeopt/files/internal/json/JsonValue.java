package org.eeopt.files.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.PerLink;
import org.eeopt.files.internal.LazyList;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its line and its path, so that every error can name both. A wrong type or field raises an
 * {@link InvalidProblemException} with the path, which {@link JsonSyntax#locate} turns into a message about the file.
 */
public final class JsonValue {
    private static final int[] NO_LINES = {};

    private final @Nullable JsonValue parent;
    private final @Nullable String key;
    private final int index;
    private final JsonToken token;
    private final String text;
    private final int line;
    private List<JsonValue> children;

    /** The items of a list of plain numbers, which get a value of their own only when one is asked for. */
    private double @Nullable [] packed;

    /** The line of each of those, or nothing if they are all on the list's own. */
    private int[] packedLines = NO_LINES;

    /** Creates a value. The caller adds it to its parent, where it has a key in an object and none in a list. */
    JsonValue(@Nullable JsonValue parent, @Nullable String key, JsonToken token, String text, int line) {
        this(parent, key, parent == null ? 0 : parent.children.size(), token, text, line);
    }

    private JsonValue(
            @Nullable JsonValue parent, @Nullable String key, int index, JsonToken token, String text, int line) {
        this.parent = parent;
        this.key = key;
        this.index = index;
        this.token = token;
        this.text = text;
        this.line = line;
        this.children = token.isStructStart() ? new ArrayList<>() : List.of();
    }

    void add(JsonValue child) {
        children.add(child);
    }

    /** Fills this empty list with numbers, which are not copied. Their lines may be left out. */
    void pack(double[] numbers, int[] lines) {
        packed = numbers;
        packedLines = lines;
        children = LazyList.of(numbers.length, i -> numberAt(i, numbers[i], lines.length == 0 ? line : lines[i]));
    }

    /** Returns a number as the item of this list with that index. */
    JsonValue numberAt(int at, double number, int itsLine) {
        String digits = Double.toString(number).replaceFirst("\\.0$", "");
        return new JsonValue(this, null, at, JsonToken.VALUE_NUMBER_FLOAT, digits, itsLine);
    }

    /** Adds a value that is not in the text, and returns it. It is any that a {@code FieldOverride} may have. */
    JsonValue append(@Nullable String name, Object content) {
        JsonValue child = wrap(name, children.size(), content);
        add(child);
        return child;
    }

    /** Adds an empty list, to be filled, and returns it. */
    JsonValue appendList(String name) {
        JsonValue child = new JsonValue(this, name, JsonToken.START_ARRAY, "[", line);
        add(child);
        return child;
    }

    private JsonValue wrap(@Nullable String name, int at, Object content) {
        if (content instanceof Supplier<?> lazy) {
            return wrap(name, at, lazy.get());
        }
        if (content instanceof Map<?, ?> fields) {
            JsonValue object = new JsonValue(this, name, at, JsonToken.START_OBJECT, "{", line);
            fields.forEach((field, value) -> object.append(String.valueOf(field), value));
            return object;
        }
        if (content instanceof double[] || content instanceof List<?>) {
            JsonValue list = new JsonValue(this, name, at, JsonToken.START_ARRAY, "[", line);
            if (content instanceof List<?> items) {
                list.children = LazyList.of(items.size(), i -> list.wrap(null, i, items.get(i)));
            } else {
                list.pack((double[]) content, NO_LINES);
            }
            return list;
        }
        JsonToken kind = content instanceof Double ? JsonToken.VALUE_NUMBER_FLOAT : JsonToken.VALUE_STRING;
        return new JsonValue(this, name, at, kind, content.toString(), line);
    }

    void remove(String name) {
        children.removeIf(child -> name.equals(child.key));
    }

    void copyInto(JsonValue container, @Nullable String name) {
        JsonValue copy = new JsonValue(container, name, token, text, line);
        container.add(copy);
        fill(copy);
    }

    /** Returns a copy of a whole text's object, which may be changed. The two share their packed numbers. */
    JsonValue copy() {
        JsonValue copy = new JsonValue(null, null, token, text, line);
        fill(copy);
        return copy;
    }

    private void fill(JsonValue copy) {
        if (packed == null) {
            children.forEach(child -> child.copyInto(copy, child.key));
        } else {
            copy.pack(packed, packedLines);
        }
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
        for (JsonValue child : children) {
            if (name.equals(child.key)) {
                return child;
            }
        }
        return null;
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
            return withUnit(quantity);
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

    /** A unit that is per hertz takes the bandwidth from the outermost object. */
    private double withUnit(Quantity quantity) {
        Quantity.Amount amount = quantity.amount(path(), text);
        if (!amount.perHertz()) {
            return amount.value();
        }
        JsonValue bandwidth = root().optional("bandwidth");
        if (bandwidth == null) {
            throw new InvalidProblemException("bandwidth", "is required, since " + describe() + " is per hertz");
        }
        return amount.value() * Checks.positive("bandwidth", bandwidth.number(Quantity.FREQUENCY));
    }

    private JsonValue root() {
        return parent == null ? this : parent.root();
    }

    /** Returns whether a string in this value has a unit that is per hertz. */
    boolean hasUnitPerHertz() {
        return isString()
                ? text.strip().toLowerCase(Locale.ROOT).endsWith("/hz")
                : packed == null && children.stream().anyMatch(JsonValue::hasUnitPerHertz);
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

    /** Returns the numbers of {@link #items}, in an array that the caller must not change. */
    public double[] numbers(Quantity quantity) {
        if (packed != null && Arrays.stream(packed).allMatch(Double::isFinite)) {
            return packed;
        }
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
