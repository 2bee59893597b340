package org.eeopt.cli.internal.output;

import java.io.Closeable;
import java.io.IOException;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.core.Problem;

/** Where answers go, in order. An answer first becomes a text, which a journal can keep until its turn. */
public interface AnswerSink extends Closeable {
    /** Returns all that the output needs of the answer with this number, which counts from 1. Threads may share it. */
    String encode(Answer answer, long number);

    /** Takes the next answer, as {@link #encode} gave it. */
    void accept(String encoded) throws IOException;

    /** Returns whether the format has a limit of size. */
    default boolean hasLimit() {
        return false;
    }

    /** Refuses so many problems of this size, if their answers would pass that limit. */
    default void checkRoom(long count, Problem problem) {}

    /** Completes the output, after the last answer. */
    void finish() throws IOException;
}
