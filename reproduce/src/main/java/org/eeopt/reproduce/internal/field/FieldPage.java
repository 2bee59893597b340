package org.eeopt.reproduce.internal.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.charts.internal.Axis;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.reproduce.internal.report.Markdown;

/** The page and the chart, made from the summary alone. */
final class FieldPage {
    /** The logarithmic axis starts here, in percent. */
    private static final double LEAST_SHOWN = 0.01;

    private FieldPage() {}

    /** Returns the page, given each benchmark's title. */
    static String text(Table summary, Map<String, String> titles) {
        List<List<String>> optima = new ArrayList<>();
        List<List<String>> gaps = new ArrayList<>();
        for (Table benchmark : summary.groups("benchmark")) {
            String name = benchmark.text("benchmark");
            boolean open = benchmark.number("certified") < benchmark.number("drops");
            Axis unit = Axis.of("", "bit/s", benchmark.number("mean"));
            optima.add(List.of(
                    "[" + name + "](" + name + ".json)",
                    titles.getOrDefault(name, ""),
                    benchmark.text("certified") + " of " + benchmark.text("drops"),
                    (open ? "at least " : "") + interval(benchmark, "mean", "ci95", 1 / unit.factor()) + " "
                            + unit.title().replaceAll("[ \\[\\]]", ""),
                    format("%.2f", benchmark.number("bound") / unit.factor())));
            for (Table solver : baselines(benchmark)) {
                gaps.add(List.of(
                        name + (open ? " *" : ""),
                        "`" + solver.text("solver") + "`",
                        interval(solver, "gap", "gap_ci95", 100) + "%",
                        format("%.1f%%", 100 * solver.number("gap_max")),
                        (open ? "at most " : "") + format("%.1f%%", 100 * solver.number("optimal_share")),
                        open ? format("%.2f%%", 100 * solver.number("gap_bound")) : ""));
            }
        }
        return new Markdown()
                .block("# The optima of the field's standard networks")
                .block("""
                        Papers often report a share of what WMMSE or FPLinQ reaches. This is the highest sum
                        rate itself, and how far those methods fall below it. Intervals are the means' 95%
                        intervals. The page `docs/methods/field.md` has the method, the columns, and how to add
                        your own solver.""")
                .table(List.of("Benchmark", "Setting", "Drops certified", "Mean optimum", "Mean bound"), optima)
                .block("""
                        Where not every drop is certified, the mean is that of the best values found. The true
                        mean optimum lies between it and the mean bound.""")
                .block("![The baselines' mean shortfall on each benchmark](gap.png)")
                .table(
                        List.of("Benchmark", "Solver", "Mean shortfall", "Worst", "Optimal in", "Against the bound"),
                        gaps)
                .block(format("""
                        The shortfall is against the best value found, and a solver counts as optimal in a drop
                        if it is within %.1f%% of that. A star marks a benchmark that is not wholly certified.
                        There the true mean shortfall lies between the third column and the last. A solver that
                        refuses a setting has no row.""", 100 * FieldSummary.OPTIMAL_WITHIN))
                .toString();
    }

    private static List<Table> baselines(Table benchmark) {
        return benchmark.groups("solver").stream().skip(1).toList();
    }

    private static String interval(Table row, String mean, String halfWidth, double scale) {
        return format("%.2f", scale * row.number(mean))
                + (Double.isNaN(row.number(halfWidth)) ? "" : format(" ± %.2f", scale * row.number(halfWidth)));
    }

    private static String format(String pattern, double number) {
        return String.format(Locale.ROOT, pattern, number);
    }

    static Chart chart(Table summary) {
        List<Table> benchmarks = new ArrayList<>(summary.groups("benchmark"));
        Collections.reverse(benchmarks);
        List<String> solvers = benchmarks.stream()
                .flatMap(benchmark -> baselines(benchmark).stream())
                .map(solver -> solver.text("solver"))
                .distinct()
                .toList();
        Plot plot = new Plot("Mean shortfall of the sum rate [%]", "", Plot.Legend.BELOW)
                .logarithmicX()
                .namedY(benchmarks.stream()
                        .map(own -> own.text("benchmark") + (own.number("certified") < own.number("drops") ? " *" : ""))
                        .toList());
        for (int s = 0; s < solvers.size(); s++) {
            Pen pen = Pen.of(s % Pen.COUNT);
            double[] x = new double[benchmarks.size()];
            double[] y = new double[x.length];
            for (int b = 0; b < x.length; b++) {
                Table row = benchmarks.get(b).where("solver", solvers.get(s));
                y[b] = b + 0.6 * (0.5 - (s + 0.5) / solvers.size());
                x[b] = row.size() == 0 ? Double.NaN : shown(row.number("gap"));
                if (row.size() > 0) {
                    double half = row.number("gap_ci95");
                    plot.bar(pen, shown(row.number("gap") - half), shown(row.number("gap") + half), y[b]);
                }
            }
            plot.points(solvers.get(s), pen, x, y);
        }
        return new Chart(
                "The usual baselines against the optimum",
                List.of(
                        "Lines are 95% intervals. A star: against the best value found",
                        "Anything under " + LEAST_SHOWN + "% is drawn there"),
                plot);
    }

    private static double shown(double share) {
        return Math.max(LEAST_SHOWN, 100 * share);
    }
}
