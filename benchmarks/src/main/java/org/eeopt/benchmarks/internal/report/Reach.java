package org.eeopt.benchmarks.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;

/** The largest K that each global solver certifies in a second and in a minute, by the median of its solves. */
final class Reach {
    private Reach() {}

    /** Returns a row for each ladder. A reach of 0 means that even two links take longer. */
    static Table of(Table scaling, Optional<Table> minute) {
        List<Row> rows = new ArrayList<>();
        for (Table ladder : scaling.groups("series")) {
            if (SolverVariants.GLOBAL.contains(ladder.text("solver"))) {
                String probes = ladder.text("series").replaceFirst("scaling", "minute");
                rows.add(new Row()
                        .put("workload", ladder.text("workload"))
                        .put("objective", ladder.text("objective"))
                        .put("solver", ladder.text("solver"))
                        .put("second", within(ladder, 1))
                        .put(
                                "minute",
                                minute.map(all -> Math.max(within(ladder, 60), within(all.where("series", probes), 60)))
                                        .map(String::valueOf)
                                        .orElse("")));
            }
        }
        return Table.of(rows);
    }

    private static long within(Table steps, double seconds) {
        return steps.groups("links").stream()
                .filter(step -> step.number("seconds_median") <= seconds)
                .mapToLong(step -> (long) step.number("links"))
                .max()
                .orElse(0);
    }
}
