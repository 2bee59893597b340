package org.eeopt.benchmarks.internal.suites;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eeopt.benchmarks.internal.report.ResultsFolder;
import org.eeopt.benchmarks.internal.runs.Harness;
import org.eeopt.benchmarks.internal.runs.Point;
import org.eeopt.benchmarks.internal.runs.Sample;
import org.eeopt.campaigns.internal.Table.Row;

/**
 * Measurements that are stored and replaced together. Their name is what a filter matches, such as
 * scaling/rayleigh/gee/mmp. Its first part names the suite and its table.
 */
public sealed interface Series {
    String name();

    /** Returns the links that it needs of the user's stack, or 0 if it needs no stack. */
    int stackLinks();

    default String suite() {
        return name().split("/", -1)[0];
    }

    /** Points that are known beforehand. Those of series with the same group share a fork. */
    record Fixed(String name, String group, List<Point> points) implements Series {
        Fixed(String name, Point point) {
            this(name, name, List.of(point));
        }

        @Override
        public int stackLinks() {
            return points.get(0).stackLinks();
        }
    }

    /** A series that is measured in a way of its own. */
    record Planned(String name, int stackLinks, Plan plan) implements Series {}

    /** How a series is measured. */
    @FunctionalInterface
    interface Plan {
        /** Returns the rows of the series with this name, which are none if it does not apply. */
        List<Row> run(String name, Harness harness, ResultsFolder results) throws IOException;
    }

    /** Measures these series, and stores each as soon as it is done. */
    static void measure(List<Series> all, Harness harness, ResultsFolder results) throws IOException {
        Map<String, List<Series>> groups = all.stream()
                .collect(Collectors.groupingBy(
                        series -> series instanceof Fixed fixed ? fixed.group : series.name(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Series> group : groups.values()) {
            List<Row> rows = group.get(0) instanceof Planned planned
                    ? planned.plan.run(planned.name, harness, results)
                    : together(group.stream().map(Fixed.class::cast).toList(), harness);
            if (!rows.isEmpty()) {
                results.update(group.get(0).suite(), rows);
            }
        }
    }

    private static List<Row> together(List<Fixed> group, Harness harness) throws IOException {
        List<Sample> samples = harness.measure(
                group.stream().flatMap(series -> series.points.stream()).toList());
        List<Row> rows = new ArrayList<>();
        for (Fixed series : group) {
            series.points.forEach(point -> rows.add(samples.get(rows.size()).row(series.name)));
        }
        return rows;
    }
}
