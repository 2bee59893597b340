package org.eeopt.benchmarks.internal.suites;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eeopt.benchmarks.internal.jmh.BatchBenchmark;
import org.eeopt.benchmarks.internal.runs.Harness;
import org.eeopt.benchmarks.internal.runs.Jmh;
import org.eeopt.benchmarks.internal.runs.Point;
import org.eeopt.benchmarks.internal.runs.Sample;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Objective.Kind;
import org.openjdk.jmh.results.RunResult;

/** One thread against two, each in several JVMs. */
final class Threads {
    private static final int FORKS = 3;

    private static final List<Point> SOLVES = List.of(
            Point.of(Workload.GAUSSIAN, Kind.SUM_RATE, 36),
            Point.of(Workload.D2D, Kind.SUM_RATE, 16),
            Point.of(Workload.D2D_ON_OFF, Kind.SUM_RATE, 40));

    private Threads() {}

    static List<Series> all() {
        List<Series> all = new ArrayList<>();
        for (Point family : SOLVES) {
            for (String solver : List.of("certified", SolverVariants.TWO_THREADS)) {
                all.add(new Series.Planned(
                        "threads/solve/" + family.family() + "/" + solver,
                        0,
                        (name, harness, results) -> List.of(harness.measure(family.by(solver), FORKS, List.of())
                                .row(name))));
            }
        }
        for (int threads : List.of(1, 2)) {
            all.add(new Series.Planned(
                    "threads/batch/" + threads, 0, (name, harness, results) -> batch(name, harness, threads)));
        }
        return all;
    }

    private static List<Row> batch(String name, Harness harness, int threads) throws IOException {
        int problems = 5 * harness.form().problems();
        Jmh jmh =
                new Jmh(BatchBenchmark.class, "batch").param("threads", threads).param("problems", problems);
        RunResult run = (harness.form().brief() ? jmh.forks(0).warmUp(1, 100).measure(1, 100) : jmh).run();
        double seconds = run.getPrimaryResult().getScore() / problems;
        harness.log().printf(Locale.ROOT, "%s: %s s%n", name, Sample.brief(seconds));
        return List.of(new Row()
                .put("series", name)
                .put("links", BatchBenchmark.LINKS)
                .put("problems", problems)
                .put("seconds", seconds)
                .put("forks", run.getParams().getForks())
                .put(
                        "fork_seconds",
                        run.getBenchmarkResults().stream()
                                .map(fork ->
                                        Sample.brief(fork.getPrimaryResult().getScore() / problems))
                                .collect(Collectors.joining(" "))));
    }
}
