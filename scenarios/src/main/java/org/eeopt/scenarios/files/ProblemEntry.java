package org.eeopt.scenarios.files;

import java.util.function.Consumer;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;

/** The text of one problem in a file. It is parsed on demand, on any thread, so a bad one spoils no other. */
public final class ProblemEntry {
    private final JsonSyntax syntax;
    private final String text;

    ProblemEntry(String source, long firstLine, String text) {
        this.syntax = new JsonSyntax(source, firstLine);
        this.text = text;
    }

    /** Returns where this problem starts, as in "batch.jsonl, line 3". */
    public String place() {
        return syntax.place(1);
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
        try {
            return ProblemDecoder.decode(root, warnings);
        } catch (InvalidProblemException e) {
            throw new ProblemFileException(
                    syntax.place(root.lineOf(e.field())),
                    String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " "));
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
