package org.eeopt.cli.internal;

import java.io.IOException;

/** Where answers go, in order. */
interface AnswerSink {
    /** Takes the answer with this number, which counts from 1. */
    void accept(Answer answer, long number) throws IOException;

    /** Completes the output, after the last answer. */
    default void finish() throws IOException {}
}
