package org.eeopt.cli.internal;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The arguments that say which problems a command works on. */
final class ProblemOptions {
    @Parameters(
            paramLabel = "FILE",
            description = "One problem (.json), one on each line (.jsonl), or - for standard input.")
    String file = "";

    /** Opens the input. Whatever is wrong with it is thrown as bad input, with a message for the user. */
    ProblemSource open(Terminal terminal) {
        return new FileSource(file, terminal);
    }

    /** Returns the files that are read, which no output may replace. */
    List<Path> inputs() {
        return file.equals("-") ? List.of() : List.of(Path.of(file));
    }
}
