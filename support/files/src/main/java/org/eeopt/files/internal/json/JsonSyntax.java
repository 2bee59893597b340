package org.eeopt.files.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.ProblemLimits;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** Parses the text of one object into a {@link JsonValue}, and words the syntax errors. */
public final class JsonSyntax {
    static final String PROBLEM = "problem";

    // NaN and Infinity pass here, so that their refusal can name the field.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(ProblemLimits.NESTING)
                    .build())
            .build();

    private final String source;
    private final long firstLine;
    private final String noun;

    /** Prepares for a text that starts at this line of the named source. Messages call it by the noun. */
    public JsonSyntax(String source, long firstLine, String noun) {
        this.noun = noun;
        this.source = source;
        this.firstLine = firstLine;
    }

    /** Returns the place in the source of one of the text's lines, which count from 1. */
    public String place(int line) {
        return source + ", line " + (firstLine + line - 1);
    }

    /** Returns an error about a field of the parsed text as one that names the source and the line. */
    public ProblemFileException locate(JsonValue root, InvalidProblemException error) {
        return new ProblemFileException(place(root.lineOf(error.field())), message(error));
    }

    static String message(InvalidProblemException error) {
        return String.valueOf(error.getMessage()).replaceAll("\\p{Cntrl}", " ");
    }

    /** Returns the text's one object. */
    public JsonValue parse(String text) {
        return parse(new StringReader(text));
    }

    JsonValue parse(Reader text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                return root(parser);
            } catch (JsonProcessingException e) {
                JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw new ProblemFileException(place(at.getLineNr()) + ", column " + at.getColumnNr(), explain(e));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonValue root(JsonParser parser) throws IOException {
        if (parser.nextToken() == null) {
            throw new ProblemFileException(source, "is empty");
        }
        JsonValue root = value(parser, null, null, new int[1]);
        if (!root.isObject()) {
            throw new ProblemFileException(
                    place(root.line()),
                    "a " + noun + " must be a JSON object, {...}, but this is " + root.describe()
                            + (root.isList() ? adviceOnSeveral() : ""));
        }
        if (parser.nextToken() != null) {
            throw new ProblemFileException(
                    place(parser.currentTokenLocation().getLineNr()),
                    "more text follows the " + noun + adviceOnSeveral());
        }
        return root;
    }

    private String adviceOnSeveral() {
        return noun.equals(PROBLEM) ? ". Several problems go in a .jsonl file, one on each line" : "";
    }

    private JsonValue value(JsonParser parser, @Nullable JsonValue parent, @Nullable String key, int[] count)
            throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        count(count, line);
        JsonToken token = key == null ? parser.currentToken() : parser.nextToken();
        JsonValue value = new JsonValue(parent, key, token, parser.getText(), line);
        if (value.isList()) {
            items(parser, value, count);
        } else if (value.isObject()) {
            Set<String> seen = new HashSet<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                JsonValue field = value(parser, value, name, count);
                if (!seen.add(name)) {
                    throw new ProblemFileException(place(field.line()), field.path() + ": is given twice");
                }
                value.add(field);
            }
        }
        return value;
    }

    private void count(int[] count, int line) {
        if (++count[0] > ProblemLimits.VALUES) {
            throw new ProblemFileException(
                    place(line), "the " + noun + " has more values than the limit of " + ProblemLimits.VALUES);
        }
    }

    /** A problem's list of plain numbers is kept as doubles. Other texts need their numbers as they are written. */
    private void items(JsonParser parser, JsonValue list, int[] count) throws IOException {
        DoubleStream.Builder plain = DoubleStream.builder();
        IntStream.Builder places = IntStream.builder();
        while (parser.nextToken().isNumeric() && noun.equals(PROBLEM)) {
            double number = parser.isNaN() ? Double.NaN : NumberInput.parseDouble(parser.getText(), true);
            if (!Double.isFinite(number)) {
                break;
            }
            int line = parser.currentTokenLocation().getLineNr();
            count(count, line);
            plain.add(number);
            places.add(line);
        }
        double[] numbers = plain.build().toArray();
        int[] lines = places.build().toArray();
        if (parser.currentToken() == JsonToken.END_ARRAY && numbers.length > 0) {
            list.pack(numbers, lines[lines.length - 1] == list.line() ? new int[0] : lines);
            return;
        }
        for (int i = 0; i < numbers.length; i++) {
            list.add(list.numberAt(i, numbers[i], lines[i]));
        }
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            list.add(value(parser, list, null, count));
        }
    }

    /** Returns Jackson's message, without its advice to programmers. */
    private String explain(JsonProcessingException error) {
        String message = String.valueOf(error.getOriginalMessage());
        if (message.contains("end-of-input")) {
            return "syntax error: the text ends before the " + noun + " does. Is a bracket or a quote left open?";
        }
        if (message.contains("comment")) {
            return "syntax error: unexpected '/'. JSON has no comments";
        }
        if (message.startsWith("Unexpected character ('`'")) {
            return "syntax error: this looks like a Markdown code fence. Delete the lines of backticks";
        }
        if (message.matches("(?s)Unexpected character \\('[}\\]]'.*(start field name|expected a (valid )?value).*")) {
            return "syntax error: a value is missing before this bracket. JSON allows no comma after the last item";
        }
        if (message.contains("\uFFFD") || message.contains("code 0)") || message.contains("\0")) {
            return "syntax error: this is not JSON text in UTF-8 or UTF-16";
        }
        return "syntax error: "
                + message.replaceAll("(?s)(: enable `| \\(for \\w+ starting at).*", "")
                        .replaceAll("(was expecting|expected a valid value) \\(JSON String.*", "expected a JSON value")
                        .replaceAll(", from `[^`]*`| \\(code [^)]*\\)", "")
                        .replaceAll("\\p{Cntrl}", " ");
    }
}
