package org.eeopt.benchmarks.internal.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eeopt.benchmarks.internal.runs.Point;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.core.Objective.Kind;
import org.eeopt.monotonic.internal.search.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Every series, in the order of a run.
 *
 * <p>In {@code scaling}, K rises from 2 to 128, skipping sizes while solves are cheap, until the median passes half of
 * the limit or is predicted to pass all of it. Each size has a fork with a warm-up of 1 to 3 s, and those with a mean
 * under 0.15 s are measured again after a whole warm-up. {@code minute} extrapolates from that table, and tries up to
 * four sizes that are predicted to take at most 30 s. Each of its solves has a fork of its own and no warm-up.
 *
 * <p>Each suite writes a table of its name, with these columns:
 *
 * <ul>
 *   <li>{@code seconds}, {@code nodes}, {@code iterations} and allocated {@code bytes}: means for one solve, in which a
 *       stopped one counts with what it had used. The iterations of {@code brb} and {@code polyblock} are Dinkelbach's.
 *   <li>{@code seconds_deviation}: the standard deviation over the problems.
 *   <li>{@code _q1}, {@code _median}, {@code _q3}: quartiles, in which a stopped solve counts as endless. An endless
 *       one is empty.
 *   <li>{@code unfinished}: the share of solves that were stopped.
 *   <li>{@code times}: each problem's seconds, after {@code >} if it was stopped.
 *   <li>{@code fork_seconds}: each fork's mean.
 *   <li>{@code compiling}: the time that Java's compiler worked during the measurement, over that of the solves. Above
 *       about 0.3, the times are still too high.
 * </ul>
 */
public final class Suites {
    /** The suites that measure whole workloads at single sizes. */
    public static final Set<String> WHOLE_WORKLOADS = Set.of("comparison", "cases", "threads");

    private static final double FINE = 1e-4;

    private Suites() {}

    /**
     * Returns the series.
     *
     * @param stackLinks the links of the user's stack, or 0 if there is none
     * @param outside an outside program's times, if there are any
     */
    public static List<Series> all(int stackLinks, @Nullable Table outside) {
        List<Series> all = new ArrayList<>(Scaling.all(stackLinks));
        all.addAll(Comparison.all(outside));
        all.addAll(Threads.all());
        all.addAll(Cases.all());
        List.of(Workload.RAYLEIGH, Workload.MIMO, Workload.LTE).forEach(workload -> addObjectives(all, workload));
        Point small = Point.of(Workload.RAYLEIGH, Kind.GEE, 3);
        all.add(tolerances(small, 1e-8));
        all.add(tolerances(small.by("mmp"), 1e-4));
        all.add(tolerances(small.by("brb"), 1e-3));
        all.add(tolerances(Point.of(Workload.MIMO, Kind.GEE, 8), 1e-8));
        all.add(tolerances(Point.of(Workload.LTE, Kind.GEE, 8), 1e-8));
        addAblation(all, Point.of(Workload.RAYLEIGH, Kind.GEE, 32));
        addAblation(all, Point.of(Workload.RAYLEIGH, Kind.SUM_RATE, 12));
        addAblation(all, Point.of(Workload.MIMO_STRONG, Kind.GEE, 8));
        addAblation(all, Point.of(Workload.LTE_STRONG, Kind.GEE, 5));
        Point beams = Point.of(Workload.DOWNLINK, Kind.GEE, 3).withAntennas(4);
        all.add(steps("beams-links", Stream.of(2, 4, 6).map(beams::withLinks)));
        all.add(steps("beams-antennas", Stream.of(2, 4, 16, 64, 256).map(beams::withAntennas)));
        all.addAll(Kernels.all());
        return all;
    }

    private static Series steps(String suite, Stream<Point> steps) {
        List<Point> points = steps.toList();
        String name = name(suite, points.get(0));
        return new Series.Fixed(name, name, points);
    }

    private static String name(String suite, Point point) {
        return suite + "/" + point.family() + "/" + point.solver();
    }

    private static void addObjectives(List<Series> all, Workload workload) {
        for (Kind objective : Kind.values()) {
            // Without constraints, the least power is zero.
            for (boolean constrained : objective.isMinimized() ? List.of(true) : List.of(false, true)) {
                Point point =
                        Point.of(workload, objective, 4).withTolerance(FINE).withConstraints(constrained);
                for (Point own : List.of(point, point.by("sequential"))) {
                    all.add(new Series.Fixed(
                            name("objectives", own), "objectives/" + workload + own.solver(), List.of(own)));
                }
            }
        }
    }

    private static Series tolerances(Point point, double finest) {
        return steps(
                "tolerances",
                Stream.of(1e-1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8)
                        .filter(own -> own >= finest)
                        .map(point::withTolerance));
    }

    private static void addAblation(List<Series> all, Point point) {
        Stream.concat(
                        Stream.of("certified"),
                        Technique.OF_THE_PRICED_TREE.stream().map(SolverVariants::without))
                .map(point.withTolerance(FINE)::by)
                .forEach(own ->
                        all.add(new Series.Fixed(name("ablation", own), "ablation/" + own.family(), List.of(own))));
    }
}
