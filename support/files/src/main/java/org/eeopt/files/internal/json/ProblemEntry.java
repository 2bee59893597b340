package org.eeopt.files.internal.json;

import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** The text of one problem in a file. It is parsed on demand, on any thread, so a bad one spoils no other. */
public final class ProblemEntry {
    private final JsonSyntax syntax;
    private final Tree tree;
    private final String place;
    private final List<FieldOverride> overrides;

    ProblemEntry(String source, long firstLine, String text) {
        this(source, firstLine, place -> new StringReader(text));
    }

    /** The function gives the text, or refuses it under the name of its place. */
    ProblemEntry(String source, long firstLine, Function<String, Reader> text) {
        this.syntax = new JsonSyntax(source, firstLine, JsonSyntax.PROBLEM);
        this.tree = new Tree(syntax, text);
        this.place = syntax.place(1);
        this.overrides = List.of();
    }

    private ProblemEntry(JsonSyntax syntax, Tree tree, String place, List<FieldOverride> overrides) {
        this.syntax = syntax;
        this.tree = tree;
        this.place = place;
        this.overrides = overrides;
    }

    /** The text is parsed once, and then let go, since it takes more memory than its numbers. */
    private static final class Tree {
        private final JsonSyntax syntax;
        private @Nullable Function<String, Reader> text;
        private @Nullable JsonValue root;

        Tree(JsonSyntax syntax, Function<String, Reader> text) {
            this.syntax = syntax;
            this.text = text;
        }

        synchronized JsonValue get() {
            if (root == null) {
                root = syntax.parse(Objects.requireNonNull(text).apply(syntax.place(1)));
                text = null;
            }
            return root;
        }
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

    /** Like {@link #problem()}, and reports what is valid but has no effect, or is implausible. */
    public Problem problem(Consumer<String> warnings) {
        JsonValue root = tree.get().copy();
        Overrides applied = new Overrides();
        try {
            applied.apply(overrides, root);
            return ProblemDecoder.decode(
                    root,
                    applied::label,
                    warning -> warnings.accept(applied.relabel(warning).orElse(warning)));
        } catch (InvalidProblemException e) {
            throw applied.relabel(JsonSyntax.message(e))
                    .map(relabeled -> new ProblemFileException(place, relabeled))
                    .orElseGet(() -> syntax.locate(root, e));
        }
    }

    /** Returns the number of links of the text's own network, or 0 if it has none that can be read. */
    public int links() {
        try {
            return NetworkDecoder.links(tree.get());
        } catch (InvalidProblemException | ProblemFileException reportedWithTheProblem) {
            return 0;
        }
    }

    /** Returns the powers from which a solver starts, if this problem has its own. */
    public Optional<double[]> start() {
        return overrides.stream()
                .filter(override -> override.field().equals(FieldOverride.START))
                .findFirst()
                .map(FieldOverride::value)
                .map(value -> (double[]) (value instanceof Supplier<?> lazy ? lazy.get() : value));
    }

    boolean isWellFormed() {
        try {
            return tree.get().isObject();
        } catch (ProblemFileException e) {
            return false;
        }
    }
}
