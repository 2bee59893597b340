package org.eeopt.scenarios.files;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.internal.FieldOverride;
import org.jspecify.annotations.Nullable;

/** The text of one problem in a file. It is parsed on demand, on any thread, so a bad one spoils no other. */
public final class ProblemEntry {
    private final JsonSyntax syntax;
    private final String text;
    private final String place;
    private final List<FieldOverride> overrides;

    ProblemEntry(String source, long firstLine, String text) {
        this(new JsonSyntax(source, firstLine), text, null, List.of());
    }

    private ProblemEntry(JsonSyntax syntax, String text, @Nullable String place, List<FieldOverride> overrides) {
        this.syntax = syntax;
        this.text = text;
        this.place = place == null ? syntax.place(1) : place;
        this.overrides = overrides;
    }

    /** Internal, for the command line: returns an entry that has no fields yet. */
    public static ProblemEntry blank(String source) {
        return new ProblemEntry(source, 1, "{}");
    }

    /** Internal, for the command line: returns this entry under another place, with some fields replaced. */
    public ProblemEntry with(String newPlace, List<FieldOverride> fields) {
        return new ProblemEntry(
                syntax,
                text,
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
        JsonValue root = syntax.parse(text);
        Overrides applied = new Overrides();
        try {
            applied.apply(overrides, root);
            return ProblemDecoder.decode(
                    root, warning -> warnings.accept(applied.relabel(warning).orElse(warning)));
        } catch (InvalidProblemException e) {
            String message = String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " ");
            throw applied.relabel(message)
                    .map(relabeled -> new ProblemFileException(place, relabeled))
                    .orElseGet(() -> new ProblemFileException(syntax.place(root.lineOf(e.field())), message));
        }
    }

    boolean isWellFormed() {
        try {
            return syntax.parse(text).isObject();
        } catch (ProblemFileException e) {
            return false;
        }
    }
}
