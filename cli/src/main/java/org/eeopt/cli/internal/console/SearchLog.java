package org.eeopt.cli.internal.console;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.log.SearchListener;
import org.eeopt.monotonic.log.SearchState;

/**
 * The log of one certified search: a header, a line for each method, each improvement and at intervals, and a table of
 * what each method cost and achieved.
 */
final class SearchLog implements SearchListener {
    private static final String ROW = "%1s %9s %11s %14s %14s %9s  %s";
    private static final String COST = "  %-20s %9s %11s %13s";
    private static final int DIGITS = 7;

    private final PrintWriter err;
    private final String header;
    private final boolean minimized;
    private final boolean shared;
    private final StringBuilder held = new StringBuilder();
    private boolean begun;
    private double lastLine;
    private double lastPrint;

    /**
     * Prepares the log of a solve.
     *
     * @param shared whether other solves write theirs at the same time. Lines then come in blocks, each with the
     *     header.
     */
    SearchLog(PrintWriter err, String place, Problem problem, SolverLimits limits, boolean shared) {
        this.err = err;
        this.shared = shared;
        minimized = problem.objective().kind().isMinimized();
        double absolute = limits.settings().absolute();
        header = line(
                        "%s: %s, links %d, constraints %d, tolerance %.1e%s",
                        place.replaceAll("\\p{Cc}", " "),
                        problem.objective().kind().label(),
                        problem.links(),
                        problem.constraints().size(),
                        limits.settings().relativeInForce(),
                        absolute > 0 ? " or " + absolute + " absolute" : "")
                + line(ROW, "", "seconds", "nodes", "value", "bound", "gap", "method");
    }

    @Override
    public void update(SearchState state) {
        double now = state.seconds();
        double interval = now < 10 ? 1 : 5;
        if (state.event() == SearchState.Event.TIME && now - lastLine < interval) {
            return;
        }
        lastLine = now;
        String mark = state.event() == SearchState.Event.IMPROVEMENT ? "*" : "";
        held.append(line(
                ROW,
                mark,
                seconds(now),
                state.nodes(),
                value(state, DIGITS),
                bound(state, DIGITS, minimized),
                gap(state),
                state.method()));
        boolean end = state.event() == SearchState.Event.END;
        if (end) {
            held.append(line(COST, "method", "seconds", "nodes", "improvements"));
            for (SearchState.Statistics cost : state.statistics()) {
                held.append(line(COST, cost.method(), seconds(cost.seconds()), cost.nodes(), cost.improvements()));
            }
            held.append('\n');
        }
        if (end || !shared || now - lastPrint >= interval) {
            // One call, so that no other solve's lines come between these.
            err.print((shared || !begun ? header : "") + held);
            err.flush();
            held.setLength(0);
            begun = true;
            lastPrint = now;
        }
    }

    static String value(SearchState state, int digits) {
        return number(state.value(), digits, RoundingMode.HALF_UP);
    }

    /** Rounds away from the value, so that the bound still holds. */
    static String bound(SearchState state, int digits, boolean minimized) {
        return number(state.bound(), digits, minimized ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    static String gap(SearchState state) {
        double percent = 100 * state.gap();
        return Double.isNaN(percent) ? "-" : number(percent, percent < 10 ? 2 : 3, RoundingMode.HALF_UP) + "%";
    }

    private static String number(double value, int digits, RoundingMode rounding) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : "-";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, rounding));
        return String.format(Locale.ROOT, "%." + digits + "g", rounded);
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.3f", seconds);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would put Error Prone on the class path.
    private static String line(String layout, Object... cells) {
        return String.format(Locale.ROOT, layout, cells).stripTrailing() + "\n";
    }
}
