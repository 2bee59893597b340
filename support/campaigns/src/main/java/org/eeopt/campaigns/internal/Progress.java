package org.eeopt.campaigns.internal;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.LongSupplier;

/**
 * Shows how far a job has come. On a terminal it rewrites one line, with a bar. Anywhere else it adds a line every ten
 * seconds, so that a log stays short. One thread at a time may use it.
 *
 * <p>The progressbar library would draw the bar, but it brings JLine, which loads native code, and so makes Java 24 and
 * later print warnings. It also redraws with carriage returns where there is no terminal, which fills a job's log.
 */
public final class Progress {
    private static final double TERMINAL_SECONDS = 0.25;
    private static final double LOG_SECONDS = 10;
    private static final int CELLS = 20;

    private final PrintWriter out;
    private final boolean terminal;
    private final LongSupplier nanos;
    private String label = "";
    private OptionalLong total = OptionalLong.empty();
    private long doneBefore;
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

    /** Returns whether standard output (1) or standard error (2) is a terminal, whatever the other streams are. */
    public static boolean onTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return onTerminal();
        }
    }

    /** Returns a display that shows nothing. */
    public static Progress silent() {
        return new Progress(new PrintWriter(Writer.nullWriter()), false);
    }

    /** Returns a display on standard error if that is a terminal, and a silent one if not. */
    public static Progress ifWatched(PrintWriter err) {
        return onTerminal(2) ? new Progress(err, true) : silent();
    }

    /** Starts a job of this many steps. */
    public void start(String name, long steps) {
        start(name, OptionalLong.of(steps), 0);
    }

    /**
     * Starts or resumes a job.
     *
     * @param steps all its steps, if their number is known
     * @param alreadyDone the steps of an earlier run, which count as done but say nothing of the speed
     */
    public void start(String name, OptionalLong steps, long alreadyDone) {
        label = name;
        total = steps;
        doneBefore = alreadyDone;
        start = nanos.getAsLong();
        shownAt = 0;
    }

    /** Reports the steps done so far, those of an earlier run included, and shows them if it is time to. */
    public void update(long done) {
        double seconds = (nanos.getAsLong() - start) * 1e-9;
        if (seconds - shownAt < (terminal ? TERMINAL_SECONDS : LOG_SECONDS)) {
            return;
        }
        shownAt = seconds;
        if (terminal) {
            rewrite(bar(done) + line(done, seconds));
        } else {
            out.println(line(done, seconds));
        }
        out.flush();
    }

    /** Blanks the line on a terminal, at the end or to make room for other text. A later update shows it again. */
    public void clear() {
        if (width > 0) {
            rewrite("");
            out.flush();
        }
    }

    private String bar(long done) {
        long all = total.orElse(0);
        if (all == 0) {
            return "";
        }
        int filled = (int) Math.min(CELLS, CELLS * done / all);
        return "[" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] ";
    }

    private String line(long done, double seconds) {
        String share = total.isPresent() ? "of " + total.getAsLong() : "done";
        String line = String.format(Locale.ROOT, "%s: %d %s, %.0f s", label, done, share, seconds);
        if (total.isEmpty() || done <= doneBefore) {
            return line;
        }
        double left = seconds * (double) Math.max(0, total.getAsLong() - done) / (double) (done - doneBefore);
        return line + String.format(Locale.ROOT, ", about %.0f s left", left);
    }

    private void rewrite(String line) {
        out.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        width = line.length();
    }
}
