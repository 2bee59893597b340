package org.eeopt.benchmarks.internal.suites;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eeopt.benchmarks.internal.jmh.ReproductionBenchmark;
import org.eeopt.benchmarks.internal.runs.Harness;
import org.eeopt.benchmarks.internal.runs.Jmh;
import org.eeopt.benchmarks.internal.runs.Point;
import org.eeopt.benchmarks.internal.runs.Sample;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Objective.Kind;
import org.eeopt.files.internal.Names;

/** Single sizes that the ladders do not have: other objectives and constraints, and the methods without a tree. */
final class Cases {
    private static final double FINE = 1e-4;

    private Cases() {}

    static List<Series> all() {
        List<Series> all = new ArrayList<>();
        Stream.of(
                        Point.of(Workload.GAUSSIAN_ON_OFF, Kind.SUM_RATE, 50),
                        Point.of(Workload.GAUSSIAN_BUDGET, Kind.SUM_RATE, 20),
                        Point.of(Workload.D2D_CAPPED, Kind.SUM_RATE, 12),
                        Point.of(Workload.ONE_STATION, Kind.SUM_RATE, 4),
                        Point.of(Workload.ONE_STATION, Kind.SUM_RATE, 8),
                        Point.of(Workload.MIMO, Kind.GEE, 16),
                        Point.of(Workload.RAYLEIGH, Kind.WSEE, 8))
                .forEach(point -> all.add(single(point)));
        Stream.of(
                        Point.of(Workload.RAYLEIGH, Kind.GEE, 100),
                        Point.of(Workload.MIMO, Kind.GEE, 8),
                        Point.of(Workload.MIMO, Kind.SUM_RATE, 8),
                        Point.of(Workload.MIMO_STRONG, Kind.GEE, 8),
                        Point.of(Workload.MIMO_STRONG, Kind.SUM_RATE, 8),
                        Point.of(Workload.LTE_STRONG, Kind.GEE, 8),
                        Point.of(Workload.RAYLEIGH, Kind.WMEE, 200),
                        Point.of(Workload.RAYLEIGH, Kind.WPEE, 200),
                        Point.of(Workload.MIMO, Kind.WMEE, 200),
                        Point.of(Workload.MIMO, Kind.WPEE, 200),
                        Point.of(Workload.LTE, Kind.WMEE, 50),
                        Point.of(Workload.D2D, Kind.MAX_MIN_RATE, 200),
                        Point.of(Workload.D2D, Kind.RATE_PRODUCT, 200))
                .forEach(point -> all.add(single(point.withTolerance(FINE))));
        for (Workload workload : List.of(Workload.RAYLEIGH, Workload.MIMO)) {
            all.add(new Series.Fixed(
                    "cases/sequential/" + Names.label(workload),
                    "cases/sequential",
                    Stream.of(100, 200)
                            .map(links -> Point.of(workload, Kind.GEE, links).by("sequential"))
                            .toList()));
        }
        Point hardest = Comparison.published(Kind.SUM_RATE, 20);
        all.add(new Series.Planned(
                "cases/memory",
                hardest.links(),
                (name, harness, results) ->
                        List.of(harness.measure(hardest, 1, List.of("-Xmx64m")).row(name))));
        all.add(new Series.Planned("cases/reproduction", 0, (name, harness, results) -> reproduction(name, harness)));
        return all;
    }

    private static Series single(Point point) {
        // The tree over powers runs the same code for either objective.
        boolean priced = point.links() <= 16
                && List.of(Workload.MIMO, Workload.MIMO_STRONG).contains(point.workload());
        String name = "cases/" + point.family() + "/" + point.links();
        return new Series.Fixed(name, priced ? "cases/mimo" : "cases/" + point.family(), List.of(point));
    }

    private static List<Row> reproduction(String name, Harness harness) throws IOException {
        double seconds = new Jmh(ReproductionBenchmark.class, "reproduce")
                .param("quick", harness.form().brief())
                .run()
                .getPrimaryResult()
                .getScore();
        harness.log().printf(Locale.ROOT, "%s: %s s%n", name, Sample.brief(seconds));
        return List.of(new Row().put("series", name).put("seconds", seconds).put("forks", 1));
    }
}
