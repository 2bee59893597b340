package org.eeopt.benchmarks.internal.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eeopt.benchmarks.internal.runs.Sample;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Plot;

/**
 * The performance profile of Dolan and Moré: the share of problems that a solver certifies within a factor of the
 * fastest solver's time. The problems are those of every workload at a few sizes. One that a solver refuses, does not
 * finish, or never met because its ladder had ended, counts as unsolved.
 */
final class PerformanceProfile {
    private static final List<String> SIZES = List.of("2", "4", "8", "16");

    private PerformanceProfile() {}

    static Map<String, Chart> charts(Table scaling) {
        Map<String, double[]> ratios = ratios(scaling);
        double widest = ratios.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        if (Double.isNaN(widest)) {
            return Map.of();
        }
        Plot plot = new Plot("Time over that of the fastest solver", "Problems certified [%]", Plot.Legend.BELOW)
                .logarithmicX()
                .fromZero()
                .spanning(new double[0], new double[] {100});
        ratios.forEach((solver, own) -> {
            double[] solved =
                    Arrays.stream(own).filter(Double::isFinite).sorted().toArray();
            double[] x = new double[2 * solved.length + 2];
            double[] y = new double[x.length];
            Arrays.setAll(x, n -> n == 0 ? 1 : n == x.length - 1 ? 2 * widest : solved[(n - 1) / 2]);
            Arrays.setAll(y, n -> 100.0 * Math.floorDiv(n, 2) / own.length);
            plot.line(solver, SuiteCharts.pen(solver), x, y);
        });
        int problems = ratios.values().iterator().next().length;
        List<String> notes = List.of(
                String.format(
                        Locale.ROOT,
                        "%,d problems: all workloads, as far as measured at K = %s",
                        problems,
                        String.join(", ", SIZES)),
                "A problem that a solver refuses counts as not certified");
        return Map.of("profile", new Chart("Performance profile", notes, plot));
    }

    /** Returns each global solver's time over the least, for each problem. It is +∞ or NaN if that is unsolved. */
    static Map<String, double[]> ratios(Table scaling) {
        Map<String, Map<String, Double>> problems = new LinkedHashMap<>();
        for (Table ladder : scaling.groups("series")) {
            for (Table step : ladder.groups("links")) {
                if (SIZES.contains(step.text("links"))
                        && SolverVariants.GLOBAL.contains(step.text("solver"))
                        && !step.text("times").isEmpty()) {
                    String[] times = step.text("times").split(" ", -1);
                    for (int n = 0; n < times.length; n++) {
                        String key = step.text("workload") + step.text("objective") + step.text("links") + "/" + n;
                        boolean stopped = times[n].startsWith(Sample.STOPPED);
                        problems.computeIfAbsent(key, unused -> new HashMap<>())
                                .put(
                                        step.text("solver"),
                                        stopped ? Double.POSITIVE_INFINITY : Double.parseDouble(times[n]));
                    }
                }
            }
        }
        Map<String, double[]> ratios = new LinkedHashMap<>();
        for (String solver : SolverVariants.GLOBAL) {
            if (scaling.texts("solver").contains(solver)) {
                ratios.put(
                        solver,
                        problems.values().stream()
                                .mapToDouble(times -> times.getOrDefault(solver, Double.POSITIVE_INFINITY)
                                        / Collections.min(times.values()))
                                .toArray());
            }
        }
        return ratios;
    }
}
