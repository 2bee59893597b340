package org.eeopt.benchmarks.internal.suites;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eeopt.benchmarks.internal.report.ResultsFolder;
import org.eeopt.benchmarks.internal.runs.Harness;
import org.eeopt.benchmarks.internal.runs.Point;
import org.eeopt.benchmarks.internal.runs.Sample;
import org.eeopt.benchmarks.internal.runs.Timing;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Objective.Kind;

/** Each solver against K, on the workloads of the reach table. */
final class Scaling {
    private static final List<Point> FAMILIES = List.of(
            Point.of(Workload.GAUSSIAN, Kind.SUM_RATE, 2),
            Point.of(Workload.RAYLEIGH, Kind.SUM_RATE, 2),
            Point.of(Workload.D2D_ON_OFF, Kind.SUM_RATE, 2),
            Point.of(Workload.D2D, Kind.SUM_RATE, 2),
            Point.of(Workload.D2D_FAIR, Kind.SUM_RATE, 2),
            Point.of(Workload.GEOMETRIC, Kind.SUM_RATE, 2),
            Point.of(Workload.CELL_FREE, Kind.SUM_RATE, 2),
            Point.of(Workload.MIMO, Kind.GEE, 2),
            Point.of(Workload.LTE, Kind.GEE, 2),
            Point.of(Workload.RAYLEIGH, Kind.GEE, 2),
            Point.of(Workload.RAYLEIGH, Kind.WSEE, 2),
            Point.of(Workload.DOWNLINK, Kind.GEE, 2),
            Point.of(Workload.STACK, Kind.GEE, 2),
            Point.of(Workload.STACK, Kind.SUM_RATE, 2));

    private static final int MOST_LINKS = 128;

    /** The local solver has no reach to find, so it only doubles K, up to here. */
    private static final int MOST_LOCAL_LINKS = 32;

    private static final double SHORT_SOLVE = 0.15;
    private static final double MINUTE = 60;
    private static final int LONG_SOLVES = 3;
    private static final int MOST_PROBES = 4;

    private Scaling() {}

    /** Returns the ladders, and then the probes that go on from them. */
    static List<Series> all(int stackLinks) {
        List<Series> all = new ArrayList<>();
        for (Point family : FAMILIES) {
            int most = family.workload() == Workload.STACK ? stackLinks : MOST_LINKS;
            for (String solver : SolverVariants.ALL) {
                all.add(new Series.Planned(
                        "scaling/" + family.family() + "/" + solver,
                        family.stackLinks(),
                        (name, harness, results) -> ladder(name, harness, family.by(solver), most)));
            }
        }
        for (Point family : FAMILIES) {
            int most = family.workload() == Workload.STACK ? stackLinks : MOST_LINKS;
            for (String solver : SolverVariants.GLOBAL) {
                all.add(new Series.Planned(
                        "minute/" + family.family() + "/" + solver,
                        family.stackLinks(),
                        (name, harness, results) -> minute(name, harness, family.by(solver), most, results)));
            }
        }
        return all;
    }

    /**
     * Finds the largest K whose median is within half of the limit. It skips sizes while they are cheap, but no power
     * of two, and stops before a size whose median is predicted to exceed the limit.
     */
    private static List<Row> ladder(String name, Harness harness, Point family, int most) throws IOException {
        if (!harness.covers(family)) {
            return List.of();
        }
        boolean local = !SolverVariants.GLOBAL.contains(family.solver());
        double limit = harness.form().limitSeconds();
        Growth growth = new Growth(local ? Math.min(most, MOST_LOCAL_LINKS) : most);
        Map<Integer, Row> rows = new TreeMap<>();
        while (!growth.open().isEmpty()) {
            int doubled = Math.max(2, 2 * Integer.highestOneBit(growth.reached()));
            List<Integer> sizes =
                    growth.open().stream().filter(size -> size <= doubled).toList();
            boolean overshot = rows.containsKey(doubled);
            int links = local
                    ? sizes.get(sizes.size() - 1)
                    : overshot ? sizes.get((sizes.size() - 1) / 2) : growth.furthest(sizes, limit / 8);
            if (!local && growth.predicted(links) > limit && !overshot) {
                break;
            }
            Sample sample = harness.hastily(family.withLinks(links));
            rows.put(links, sample.row(name));
            growth.add(links, sample.median(), limit / 2);
            if (local && sample.median() > limit / 2) {
                break;
            }
        }
        return warmed(name, harness, family, Table.of(List.copyOf(rows.values())));
    }

    /** Measures again, in one fork after a whole warm-up, the sizes whose solves are too short to warm themselves. */
    static List<Row> warmed(String name, Harness harness, Point family, Table ladder) throws IOException {
        Map<Integer, Row> rows = new TreeMap<>();
        List<Point> again = new ArrayList<>();
        for (Table step : ladder.groups("links")) {
            int links = (int) step.number("links");
            rows.put(links, step.row(0));
            if (step.number("seconds") < SHORT_SOLVE && !harness.form().brief()) {
                again.add(family.withLinks(links));
            }
        }
        if (!again.isEmpty()) {
            harness.measure(again).forEach(sample -> rows.put(sample.point().links(), sample.row(name)));
        }
        return List.copyOf(rows.values());
    }

    /**
     * Looks for the largest K at which two of three solves end within a minute. Such solves are dear, so it tries only
     * a few sizes that the stored ladder predicts to take half as long.
     */
    private static List<Row> minute(String name, Harness harness, Point family, int most, ResultsFolder results)
            throws IOException {
        Optional<Table> ladder = results.read("scaling")
                .map(table -> table.where("series", name.replaceFirst("minute", "scaling")))
                .filter(table -> table.size() > 0);
        if (harness.form().brief() || ladder.isEmpty()) {
            return List.of();
        }
        Growth growth = new Growth(most);
        for (Table step : ladder.get().groups("links")) {
            if (Double.isFinite(step.number("seconds_median"))) {
                growth.add((int) step.number("links"), step.number("seconds_median"), MINUTE);
            }
        }
        Map<Integer, Row> rows = new TreeMap<>();
        while (rows.size() < MOST_PROBES && !growth.open().isEmpty()) {
            List<Integer> sizes = growth.open();
            boolean overshot = rows.keySet().stream().anyMatch(size -> size > growth.reached());
            int links = overshot ? sizes.get((sizes.size() - 1) / 2) : growth.furthest(sizes, MINUTE / 2);
            if (growth.predicted(links) > MINUTE / 2) {
                break;
            }
            Sample sample = probe(harness, family.withLinks(links));
            rows.put(links, sample.row(name));
            growth.add(links, sample.median(), MINUTE);
        }
        return List.copyOf(rows.values());
    }

    /** Solves problems until a majority of three have finished, or have not. */
    private static Sample probe(Harness harness, Point point) throws IOException {
        List<Timing> timings = new ArrayList<>();
        long finished = 0;
        while (2 * Math.max(finished, timings.size() - finished) < LONG_SOLVES) {
            Timing timing = harness.once(point, timings.size(), MINUTE);
            timings.add(timing);
            finished += timing.finished() ? 1 : 0;
        }
        return new Sample(
                point, MINUTE, timings, timings.stream().map(Timing::seconds).toList(), Double.NaN);
    }
}
