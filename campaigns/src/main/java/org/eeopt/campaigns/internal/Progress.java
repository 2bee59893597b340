package org.eeopt.campaigns.internal;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Shows how far a job has come. On a terminal it rewrites one line. Anywhere else it adds a line every ten seconds, so
 * that a log stays short. One thread at a time may use it.
 */
public final class Progress {
    private static final double TERMINAL_SECONDS = 0.25;
    private static final double LOG_SECONDS = 10;

    private final PrintWriter out;
    private final boolean terminal;
    private final LongSupplier nanos;
    private String label = "";
    private long total;
    private long start;
    private double shownAt;
    private int width;

    /** Creates a display that writes here. */
    public Progress(PrintWriter out, boolean terminal) {
        this(out, terminal, System::nanoTime);
    }

    Progress(PrintWriter out, boolean terminal, LongSupplier nanos) {
        this.out = out;
        this.terminal = terminal;
        this.nanos = nanos;
    }

    /** Returns whether this program runs on a terminal. */
    @SuppressWarnings("SystemConsoleNull") // From Java 22 on a console may be no terminal, which is asked below.
    public static boolean onTerminal() {
        Console console = System.console();
        if (console == null) {
            return false;
        }
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** Starts a job of this many steps. */
    void start(String name, long steps) {
        label = name;
        total = steps;
        start = nanos.getAsLong();
        shownAt = 0;
    }

    /** Reports the steps done so far, and shows them if it is time to. */
    void update(long done) {
        double seconds = (nanos.getAsLong() - start) * 1e-9;
        if (seconds - shownAt < (terminal ? TERMINAL_SECONDS : LOG_SECONDS)) {
            return;
        }
        shownAt = seconds;
        String line = String.format(Locale.ROOT, "%s: %d of %d, %.0f s", label, done, total, seconds);
        if (done > 0) {
            line += String.format(
                    Locale.ROOT, ", about %.0f s left", seconds * (double) (total - done) / (double) done);
        }
        if (terminal) {
            rewrite(line);
        } else {
            out.println(line);
        }
        out.flush();
    }

    /** Ends the job, and clears its line on a terminal. */
    void finish() {
        if (width > 0) {
            rewrite("");
            out.flush();
        }
    }

    private void rewrite(String line) {
        out.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        width = line.length();
    }
}
