package org.eeopt.cli.internal.console;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.log.SearchListener;
import org.eeopt.monotonic.log.SearchState;

/** One line on a terminal, which appears once a solve has lasted a second, is kept up to date, and goes at its end. */
final class StatusLine implements SearchListener, AutoCloseable {
    private static final long QUIET_MILLISECONDS = 1000;
    private static final long PERIOD_MILLISECONDS = 250;
    private static final int DIGITS = 4;

    /** A line that wraps cannot be rewritten. */
    private static final int WIDEST = 79;

    private final PrintWriter err;
    private final boolean minimized;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("eeopt-status", true);
    private volatile String numbers = "";
    private boolean shown;
    private boolean closed;

    StatusLine(PrintWriter err, Problem problem) {
        this.err = err;
        minimized = problem.objective().kind().isMinimized();
        TimerTask redraw = new TimerTask() {
            @Override
            public void run() {
                show();
            }
        };
        timer.schedule(redraw, QUIET_MILLISECONDS, PERIOD_MILLISECONDS);
    }

    @Override
    public void update(SearchState state) {
        numbers = (", value " + SearchLog.value(state, DIGITS) + ", bound " + SearchLog.bound(state, DIGITS, minimized)
                        + ", gap " + SearchLog.gap(state))
                .replaceAll("e\\+0?", "e");
    }

    private synchronized void show() {
        if (!closed) {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            rewrite(seconds + " s" + numbers + ". Ctrl-C gives the best so far");
            shown = true;
        }
    }

    /** It starts with a return too, since the terminal's echo of Ctrl-C moves the cursor. */
    private void rewrite(String line) {
        err.print("\r" + (line + " ".repeat(WIDEST)).substring(0, WIDEST) + "\r");
        err.flush();
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (shown) {
            rewrite("");
        }
    }
}
