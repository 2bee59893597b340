package org.eeopt.reproduce;

import org.eeopt.reproduce.internal.ReproduceCommand;

/**
 * Regenerates Figs. 1–7 and Table I of Zappone, Björnson, Sanguinetti and Jorswieck (2017). {@code --help} lists the
 * flags.
 */
public final class Reproduce {
    private Reproduce() {}

    /** Runs the command. The exit code is 2 for bad flags, and 1 if a file could not be made or a check fails. */
    public static void main(String[] args) {
        int code = ReproduceCommand.commandLine().execute(args);
        // Success must return, since Maven runs this in its own JVM.
        if (code != 0) {
            System.exit(code);
        }
    }
}
