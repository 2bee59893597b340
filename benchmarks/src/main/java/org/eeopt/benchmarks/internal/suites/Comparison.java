package org.eeopt.benchmarks.internal.suites;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eeopt.benchmarks.internal.runs.Harness;
import org.eeopt.benchmarks.internal.runs.Point;
import org.eeopt.benchmarks.internal.runs.Sample;
import org.eeopt.benchmarks.internal.runs.Timing;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Objective.Kind;
import org.eeopt.files.internal.Names;
import org.jspecify.annotations.Nullable;

/** {@code certified} beside {@code mmp}, and beside the times of an outside program on the same problems. */
public final class Comparison {
    /** The tolerance of the public channels' published results. */
    private static final double PUBLIC_GAP = 0.01;

    private static final List<Point> POINTS = List.of(
            published(Kind.GEE, 8),
            published(Kind.GEE, 10),
            published(Kind.SUM_RATE, 12),
            published(Kind.SUM_RATE, 16),
            published(Kind.SUM_RATE, 20),
            Point.of(Workload.GAUSSIAN, Kind.SUM_RATE, 8),
            Point.of(Workload.GAUSSIAN, Kind.SUM_RATE, 10),
            Point.of(Workload.D2D, Kind.SUM_RATE, 6),
            Point.of(Workload.D2D, Kind.SUM_RATE, 8));

    private Comparison() {}

    static Point published(Kind objective, int links) {
        return Point.of(Workload.STACK, objective, links).withAbsoluteTolerance(PUBLIC_GAP);
    }

    /** Reads an outside program's times. Without the column {@code workload}, they are those on the stack. */
    public static Table read(Path file) throws IOException {
        Table table = Table.read(file);
        for (String column : List.of("objective", "links", "channel", "seconds", "finished", "iterations")) {
            if (!table.columns().contains(column)) {
                throw new IOException(file + " has no column " + column);
            }
        }
        return table;
    }

    /** Returns the series, given the outside program's times if there are any. */
    static List<Series> all(@Nullable Table outside) {
        List<Series> all = new ArrayList<>();
        for (Point point : POINTS) {
            String prefix = "comparison/" + point.family().replace("stack", "public") + "/" + point.links() + "/";
            for (String solver : List.of("certified", "mmp")) {
                String group = "comparison/" + point.family() + "/" + solver;
                all.add(new Series.Fixed(prefix + solver, group, List.of(point.by(solver))));
            }
            if (outside != null) {
                all.add(new Series.Planned(
                        prefix + "outside",
                        point.stackLinks(),
                        (name, harness, results) -> rows(name, point, outside, harness.form())));
            }
        }
        return all;
    }

    private static List<Row> rows(String name, Point point, Table outside, Harness.Form form) {
        boolean named = outside.columns().contains("workload");
        if (!named && point.workload() != Workload.STACK) {
            return List.of();
        }
        Table own = named ? outside.where("workload", Names.label(point.workload())) : outside;
        List<Timing> timings = own
                .where("objective", point.objective().label())
                .where("links", Integer.toString(point.links()))
                .groups("channel")
                .stream()
                .limit(form.problems())
                .map(solve -> new Timing(
                        solve.number("seconds"),
                        solve.text("finished").equals("true"),
                        solve.number("iterations"),
                        Double.NaN,
                        Double.NaN))
                .toList();
        return timings.isEmpty()
                ? List.of()
                : List.of(new Sample(point.by("outside"), Double.NaN, timings, List.of(), Double.NaN).row(name));
    }
}
