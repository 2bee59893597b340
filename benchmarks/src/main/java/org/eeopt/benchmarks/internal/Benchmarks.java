package org.eeopt.benchmarks.internal;

/** Runs the benchmarks of {@code docs/reference/performance.md}. {@code --help} lists the flags. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Runs the command. The exit code is 2 for bad flags, and 1 for any other failure. */
    public static void main(String[] args) {
        System.exit(BenchmarksCommand.commandLine().execute(args));
    }
}
