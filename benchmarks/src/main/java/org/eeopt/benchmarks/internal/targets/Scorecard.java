package org.eeopt.benchmarks.internal.targets;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.jspecify.annotations.Nullable;

/** One run of the targets: its options, and the rows that the current target has reported. */
public final class Scorecard {
    final int drops;
    final String stack;
    final Duration cap;
    final @Nullable Table peer;
    private final PrintWriter log;
    private final List<Row> rows = new ArrayList<>();
    private String series = "";

    /** Creates a run, given the most time for a baseline's solve, and another program's times if there are any. */
    public Scorecard(int drops, String stack, Duration cap, @Nullable Table peer, PrintWriter log) {
        this.drops = drops;
        this.stack = stack;
        this.cap = cap;
        this.peer = peer;
        this.log = log;
    }

    /** Measures a target, and returns its rows. */
    public List<Row> run(Target target) throws IOException, InterruptedException {
        series = target.name();
        rows.clear();
        target.measurement().take(this);
        return List.copyOf(rows);
    }

    List<Problem> problems(Workload workload, Objective.Kind objective, int links, int most) {
        return workload.problems(objective, links, Math.min(drops, most), stack);
    }

    /** Reports a figure that has no target. A capped figure is a lower bound, since a limit cut some solves short. */
    void fact(String measure, double value, boolean capped) {
        add(measure, value, capped, "", "");
    }

    /** Reports a figure that should reach a goal. One that is capped and falls short decides nothing. */
    void atLeast(String measure, double value, double goal, boolean capped) {
        add(measure, value, capped, ">= " + plain(goal), value >= goal ? "met" : capped ? "undecided" : "missed");
    }

    /** Reports a figure that should stay within a goal. One that is capped and does so decides nothing. */
    void atMost(String measure, double value, double goal, boolean capped) {
        add(measure, value, capped, "<= " + plain(goal), value > goal ? "missed" : capped ? "undecided" : "met");
    }

    private void add(String measure, double value, boolean capped, String goal, String verdict) {
        rows.add(new Row()
                .put("series", series)
                .put("measure", measure)
                .put("value", value)
                .put("capped", String.valueOf(capped))
                .put("target", goal)
                .put("verdict", verdict));
        log.printf(
                Locale.ROOT,
                "%s: %s: %s%.4g %s %s%n",
                series,
                measure,
                capped ? "at least " : "",
                value,
                goal,
                verdict);
    }

    private static String plain(double goal) {
        return goal == Math.rint(goal) ? Long.toString((long) goal) : Double.toString(goal);
    }
}
