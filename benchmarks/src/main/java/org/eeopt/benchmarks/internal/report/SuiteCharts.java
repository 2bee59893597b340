package org.eeopt.benchmarks.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.files.internal.Names;

/**
 * Draws the suites' tables: medians, in a band from the lower to the upper quartile. A point at which half of the
 * solves were stopped has no median. It is a box at their mean, which is too low, and is not joined to its curve.
 */
final class SuiteCharts {
    private static final String TIME = "Time of a solve [s]";
    private static final String LINKS = "Links, K";

    /** Beyond this, the few easy workloads would squeeze the first-order solvers against the axis. */
    private static final int MOST_SHOWN = 64;

    private static final List<String> BRB_FAMILIES =
            List.of("mimo/gee", "lte/gee", "rayleigh/gee", "gaussian/sum-rate", "rayleigh/sum-rate");

    private SuiteCharts() {}

    /** Returns the pen that a solver has in every chart. */
    static Pen pen(String solver) {
        return Pen.of(SolverVariants.ALL.indexOf(solver));
    }

    /** Returns BRB's iterations against K, and the solvers' times on each workload, by the names of their files. */
    static Map<String, Chart> scaling(Table table) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        List<Table> brb = BRB_FAMILIES.stream()
                .map(family -> table.where("series", "scaling/" + family + "/brb"))
                .filter(series -> series.size() > 0)
                .toList();
        if (!brb.isEmpty()) {
            Plot plot = new Plot(LINKS, "Iterations of BRB", Plot.Legend.BELOW)
                    .logarithmicY()
                    .wholeX();
            draw(plot, brb, "links", "nodes", Pen::of, SuiteCharts::title);
            charts.put("brb-iterations", new Chart("The paper's BRB: iterations against K", notes(brb.get(0)), plot));
        }
        for (Table workload : table.groups("workload")) {
            for (Table part : workload.groups("objective")) {
                List<Table> solvers = part.groups("series");
                Plot plot =
                        new Plot(LINKS, TIME, Plot.Legend.BELOW).logarithmicY().wholeX();
                draw(
                        plot,
                        solvers,
                        "links",
                        "seconds",
                        n -> pen(solvers.get(n).text("solver")),
                        series -> series.text("solver"));
                charts.put(
                        "time-" + part.text("workload") + "-" + part.text("objective"),
                        new Chart(title(part), notes(part), plot));
            }
        }
        return charts;
    }

    /** Returns the chart of the tolerances, or of one of the suites with beams. */
    static Chart of(String suite, Table table) {
        List<Table> all = table.groups("series");
        if (suite.equals("tolerances")) {
            Plot plot = new Plot("Relative tolerance", TIME, Plot.Legend.BELOW)
                    .logarithmicX()
                    .logarithmicY();
            draw(
                    plot,
                    all,
                    "tolerance",
                    "seconds",
                    Pen::of,
                    series -> series.text("solver") + ", " + series.text("workload") + ", K = " + series.text("links"));
            return new Chart("GEE: time against tolerance", List.of(note(table)), plot);
        }
        boolean links = suite.equals("beams-links");
        Plot plot = new Plot(links ? LINKS : "Antennas, N", TIME, Plot.Legend.NONE);
        // The time hardly depends on N, which a logarithmic axis of less than a decade would hide.
        draw(
                links ? plot.logarithmicY().wholeX() : plot.doublingX().fromZero(),
                all,
                links ? "links" : "antennas",
                "seconds",
                Pen::of,
                series -> series.text("solver"));
        String fixed = links ? "N = " + table.text("antennas") : "K = " + table.text("links");
        return new Chart(title(table) + ", " + fixed, notes(table), plot);
    }

    private static void draw(
            Plot plot,
            List<Table> all,
            String across,
            String up,
            IntFunction<Pen> pens,
            Function<Table, String> label) {
        boolean anyStopped = false;
        for (int n = 0; n < all.size(); n++) {
            Table series = all.get(n);
            double[] x = series.numbers(across);
            double[] median = heights(series, up + "_median");
            IntPredicate shown = i -> !across.equals("links") || x[i] <= MOST_SHOWN;
            int[] known = IntStream.range(0, x.length)
                    .filter(shown)
                    .filter(i -> !Double.isNaN(median[i]))
                    .toArray();
            int[] stopped = IntStream.range(0, x.length)
                    .filter(shown)
                    .filter(i -> Double.isNaN(median[i]))
                    .toArray();
            double[] upper = heights(series, up + "_q3");
            int[] banded =
                    Arrays.stream(known).filter(i -> !Double.isNaN(upper[i])).toArray();
            Pen pen = pens.apply(n);
            if (banded.length > 0) {
                plot.between(pen, pick(x, banded), pick(heights(series, up + "_q1"), banded), pick(upper, banded));
            }
            plot.curve(label.apply(series), pen, pick(x, known), pick(median, known));
            plot.marks(pen.boxed(), pick(x, stopped), pick(heights(series, up), stopped));
            anyStopped |= stopped.length > 0;
        }
        if (anyStopped) {
            plot.points("stopped", Pen.FOURTH.boxed(), new double[0], new double[0]);
        }
    }

    /** Nodes are drawn only for BRB, each of whose iterations makes two. */
    private static double[] heights(Table series, String column) {
        double each = column.startsWith("nodes") ? 2 : 1;
        return Arrays.stream(series.numbers(column)).map(value -> value / each).toArray();
    }

    private static double[] pick(double[] values, int[] indices) {
        // A logarithmic axis has no zero.
        return Arrays.stream(indices)
                .mapToDouble(i -> values[i] == 0 ? 1 : values[i])
                .toArray();
    }

    private static String title(Table table) {
        Workload workload = Names.choose("workload", table.text("workload"), List.of(Workload.values()), Names::label);
        String objective = table.text("objective");
        return workload.title() + ", "
                + (objective.contains("-") ? objective.replace('-', ' ') : objective.toUpperCase(Locale.ROOT));
    }

    private static List<String> notes(Table table) {
        return List.of(note(table) + ", tolerance " + table.text("tolerance"));
    }

    private static String note(Table table) {
        return "Median and quartiles of " + table.text("problems") + " problems, at most " + table.text("limit_seconds")
                + " s each";
    }
}
