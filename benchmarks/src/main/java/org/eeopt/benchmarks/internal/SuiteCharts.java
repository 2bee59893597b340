package org.eeopt.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.files.internal.Names;

/** Draws the suites' tables. A point at which some solve hit a limit is boxed, since its true value is higher. */
final class SuiteCharts {
    private static final List<Pen> PENS = List.of(Pen.FIRST, Pen.SECOND, Pen.THIRD, Pen.FIFTH, Pen.FOURTH);
    private static final String TIME = "Mean time of a solve [s]";

    private SuiteCharts() {}

    static void write(String suite, Table table, Path folder) throws IOException {
        if (suite.equals(Series.SCALING)) {
            for (Table workload : table.groups("workload")) {
                for (Table part : workload.groups("objective")) {
                    scaling(part, folder);
                }
            }
        } else if (suite.equals(Series.TOLERANCES)) {
            Plot plot = new Plot("Relative tolerance", TIME, Plot.Legend.BESIDE).logarithmicX();
            draw(
                    plot,
                    table,
                    "tolerance",
                    "seconds",
                    series -> first(series, "solver") + "\n" + first(series, "workload") + ", K = "
                            + first(series, "links"));
            new Chart("GEE: time against tolerance", List.of(note(table)), plot).write(folder, suite);
        } else if (suite.equals(Series.BEAM_LINKS)) {
            beams(table, "links", "Links, K", "N = " + first(table, "antennas")).write(folder, suite);
        } else if (suite.equals(Series.BEAM_ANTENNAS)) {
            beams(table, "antennas", "Antennas, N", "K = " + first(table, "links"))
                    .write(folder, suite);
        }
    }

    private static Chart beams(Table table, String across, String axis, String fixed) {
        Plot plot = new Plot(axis, TIME, Plot.Legend.BOTTOM_RIGHT);
        draw(plot, table, across, "seconds", series -> first(series, "solver"));
        String note = note(table) + ", relative tolerance " + first(table, "tolerance");
        return new Chart(Workload.DOWNLINK.title() + ", GEE, " + fixed, List.of(note), plot);
    }

    private static void scaling(Table table, Path folder) throws IOException {
        Workload workload =
                Names.choose("workload", first(table, "workload"), List.of(Workload.values()), Names::label);
        String title = workload.title() + ", " + first(table, "objective");
        String name = first(table, "workload") + "-" + first(table, "objective");
        List<String> notes = List.of(note(table) + ", relative tolerance " + first(table, "tolerance"));
        Plot time = new Plot("Links, K", TIME, Plot.Legend.BESIDE).doublingX();
        draw(time, table, "links", "seconds", series -> first(series, "solver"));
        new Chart(title, notes, time).write(folder, "time-" + name);
        Plot work = new Plot("Links, K", "Mean nodes (sequential: iterations)", Plot.Legend.BESIDE).doublingX();
        draw(work, table, "links", "nodes", series -> first(series, "solver"));
        new Chart(title, notes, work).write(folder, "nodes-" + name);
    }

    private static void draw(Plot plot, Table table, String across, String up, Function<Table, String> label) {
        // The time hardly depends on N, which a logarithmic axis of less than a decade would hide.
        if (across.equals("antennas")) {
            plot.doublingX().fromZero();
        } else {
            plot.logarithmicY();
        }
        List<double[]> stopped = new ArrayList<>();
        int pen = 0;
        for (Table series : table.groups("series")) {
            boolean local = up.equals("nodes") && first(series, "solver").equals("sequential");
            double[] x = series.numbers(across);
            // A logarithmic axis has no zero.
            double[] y = Arrays.stream(series.numbers(local ? "iterations" : up))
                    .map(value -> value > 0 ? value : 1)
                    .toArray();
            plot.curve(label.apply(series), PENS.get(pen++ % PENS.size()), x, y);
            double[] unfinished = series.numbers("unfinished");
            for (int n = 0; n < x.length; n++) {
                if (unfinished[n] > 0) {
                    stopped.add(new double[] {x[n], y[n]});
                }
            }
        }
        if (!stopped.isEmpty()) {
            plot.points(
                    "hit a limit",
                    Pen.FOURTH.boxed(),
                    stopped.stream().mapToDouble(point -> point[0]).toArray(),
                    stopped.stream().mapToDouble(point -> point[1]).toArray());
        }
    }

    private static String note(Table table) {
        return String.format(
                Locale.ROOT,
                "%s problems, at most %.1f s each",
                first(table, "problems"),
                table.numbers("limit_seconds")[0]);
    }

    private static String first(Table table, String column) {
        return table.texts(column).get(0);
    }
}
