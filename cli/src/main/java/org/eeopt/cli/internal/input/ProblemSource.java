package org.eeopt.cli.internal.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.files.internal.stacks.LinkLayout;

/** The problems that a command was given, one at a time. One thread reads it. */
public interface ProblemSource extends Closeable {
    /** Returns whether the input is a batch or a stack, rather than one problem. */
    boolean isBatch();

    /** Returns the number of problems, if it is known before they are read. */
    OptionalLong size();

    /** Returns how many problems may wait in memory for each thread. */
    default int ahead() {
        return 32;
    }

    /** Returns how many problems the heap can hold between their reading and their answer. */
    default int mostAtOnce() {
        return Integer.MAX_VALUE;
    }

    /** Returns what an array with a value for each link must fit. */
    default LinkLayout layout() {
        return LinkLayout.of(size(), null, "--networks-in");
    }

    /** Returns the next problem, or nothing at the end. */
    Optional<ProblemEntry> next() throws IOException;
}
