package org.eeopt.scenarios.internal.json;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.files.ProblemFileException;
import org.eeopt.scenarios.internal.FieldOverride;

/** The text of one problem in a file. It is parsed on demand, on any thread, so a bad one spoils no other. */
public final class ProblemEntry {
    private final JsonSyntax syntax;
    private final Supplier<JsonValue> tree;
    private final String place;
    private final List<FieldOverride> overrides;

    ProblemEntry(String source, long firstLine, String text) {
        this(source, firstLine, place -> text);
    }

    /** The function gives the text, or refuses it under the name of its place. */
    ProblemEntry(String source, long firstLine, UnaryOperator<String> text) {
        this.syntax = new JsonSyntax(source, firstLine, JsonSyntax.PROBLEM);
        this.tree = () -> parse(text);
        this.place = syntax.place(1);
        this.overrides = List.of();
    }

    private ProblemEntry(JsonSyntax syntax, Supplier<JsonValue> tree, String place, List<FieldOverride> overrides) {
        this.syntax = syntax;
        this.tree = tree;
        this.place = place;
        this.overrides = overrides;
    }

    private JsonValue parse(UnaryOperator<String> text) {
        return syntax.parse(text.apply(place));
    }

    /** Returns an entry that has no fields yet. */
    public static ProblemEntry blank(String source) {
        return new ProblemEntry(source, 1, "{}");
    }

    /** Returns this entry under another place, with some fields replaced. */
    public ProblemEntry with(String newPlace, List<FieldOverride> fields) {
        return new ProblemEntry(
                syntax,
                tree,
                newPlace,
                Stream.concat(overrides.stream(), fields.stream()).toList());
    }

    /** Returns where this problem starts, as in "batch.jsonl, line 3". */
    public String place() {
        return place;
    }

    /**
     * Returns the problem, which is valid.
     *
     * @throws ProblemFileException if the text is not a valid problem
     */
    public Problem problem() {
        return problem(warning -> {});
    }

    /** Like {@link #problem()}, and reports each field that is valid but has no effect. */
    public Problem problem(Consumer<String> warnings) {
        JsonValue root = tree.get();
        Overrides applied = new Overrides();
        try {
            applied.apply(overrides, root);
            return ProblemDecoder.decode(
                    root, warning -> warnings.accept(applied.relabel(warning).orElse(warning)));
        } catch (InvalidProblemException e) {
            throw applied.relabel(JsonSyntax.message(e))
                    .map(relabeled -> new ProblemFileException(place, relabeled))
                    .orElseGet(() -> syntax.locate(root, e));
        }
    }

    boolean isWellFormed() {
        try {
            return tree.get().isObject();
        } catch (ProblemFileException e) {
            return false;
        }
    }
}
