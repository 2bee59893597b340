package org.eeopt.cli.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import org.eeopt.scenarios.internal.json.ProblemEntry;

/** The problems that a command was given, one at a time. One thread reads it. */
interface ProblemSource extends Closeable {
    /** Returns whether the input is a batch or a stack, rather than one problem. */
    boolean isBatch();

    /** Returns the number of problems, if it is known before they are read. */
    OptionalLong size();

    /** Returns how many problems may wait in memory for each thread. */
    default int ahead() {
        return 32;
    }

    /** Returns the next problem, or nothing at the end. */
    Optional<ProblemEntry> next() throws IOException;
}
