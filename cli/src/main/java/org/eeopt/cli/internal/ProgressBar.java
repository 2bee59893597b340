package org.eeopt.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.eeopt.campaigns.internal.Progress;

/** One line on a terminal that shows how far a batch has come. */
final class ProgressBar {
    private static final int CELLS = 30;
    private static final long NANOS_BETWEEN = 200_000_000;

    private final PrintWriter err;
    private final OptionalLong total;
    private final LongSupplier nanos;
    private final long start;
    private long shownAt;
    private int width;

    ProgressBar(PrintWriter err, OptionalLong total, LongSupplier nanos) {
        this.err = err;
        this.total = total;
        this.nanos = nanos;
        start = nanos.getAsLong();
        shownAt = start;
    }

    /** Returns whether standard error is a terminal. Java only knows when the other two streams are as well. */
    static boolean isWatched() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return Progress.onTerminal();
        }
    }

    void update(long done) {
        long now = nanos.getAsLong();
        if (now - shownAt < NANOS_BETWEEN) {
            return;
        }
        shownAt = now;
        String line = done + " done";
        if (total.isPresent()) {
            long all = total.getAsLong();
            int filled = (int) (CELLS * done / all);
            long left = Math.round((double) (now - start) * 1e-9 * (double) (all - done) / (double) done);
            line = "[" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + done + " of " + all + ", about "
                    + left + " s left";
        }
        show(line);
    }

    /** Blanks the line, so that other text can take its place. */
    void clear() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String line) {
        err.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        err.flush();
        width = line.length();
    }
}
