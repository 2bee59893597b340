package org.eeopt.benchmarks.internal.runs;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eeopt.benchmarks.internal.jmh.SolveBenchmark;
import org.eeopt.benchmarks.internal.workloads.GainStack;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.IterationResult;

/** Measures solves with {@link SolveBenchmark}. */
public final class Harness {
    private static final long ITERATION_MILLIS = 10;

    /** Java takes about this many seconds to compile {@code certified}, and 4 for another solver. */
    private static final int WARM_UP = 10;

    /** From this size on, {@code certified} runs most of its code. */
    private static final int LARGE = 10;

    private final Form form;
    private final @Nullable GainStack stack;
    private final PrintWriter log;
    private final Agreement agreement = new Agreement();

    /**
     * How thorough a run is.
     *
     * @param brief whether this is the smoke test, whose solves share one JVM
     * @param problems those of each point
     * @param limitSeconds the most time for one solve
     */
    public record Form(boolean brief, int problems, double limitSeconds) {}

    public Harness(Form form, @Nullable GainStack stack, PrintWriter log) {
        this.form = form;
        this.stack = stack;
        this.log = log;
    }

    public Form form() {
        return form;
    }

    public PrintWriter log() {
        return log;
    }

    /** Returns whether the point's solver takes its problems. */
    public boolean covers(Point point) {
        return point.isCovered(source());
    }

    /** Measures a point in a fork of its own, after so short a warm-up that only long solves are timed well. */
    public Sample hastily(Point point) throws IOException {
        boolean large = point.links() >= LARGE || point.workload() == Workload.DOWNLINK;
        return measure(List.of(point), 1, large && isCertified(point) ? 3 : 1, List.of())
                .get(0);
    }

    /** Measures points together, in one fork. */
    public List<Sample> measure(List<Point> points) throws IOException {
        return measure(points, 1, isCertified(points.get(0)) ? WARM_UP : 4, List.of());
    }

    /** Measures a point in this many forks, with further flags for Java. The smoke test forks only for such flags. */
    public Sample measure(Point point, int forks, List<String> jvmFlags) throws IOException {
        return measure(List.of(point), forks, WARM_UP, jvmFlags).get(0);
    }

    private static boolean isCertified(Point point) {
        return point.solver().matches("certified.*|without-.*");
    }

    private List<Sample> measure(List<Point> points, int forks, int warmUps, List<String> jvmFlags) throws IOException {
        int problems = stack != null && points.get(0).workload() == Workload.STACK
                ? Math.min(form.problems, stack.size())
                : form.problems;
        int used = !form.brief ? forks : jvmFlags.isEmpty() ? 0 : 1;
        Jmh run = solves(points, 0, form.limitSeconds)
                .forks(used)
                .jvmFlags(jvmFlags)
                .warmUp(warmUps, form.brief ? 30 : 1000)
                .measure(problems * points.size(), ITERATION_MILLIS);
        return read(points, 0, form.limitSeconds, used > 0, run);
    }

    /** Measures one long solve in a fork of its own, without a warm-up. */
    public Timing once(Point point, int index, double limitSeconds) throws IOException {
        Jmh run = solves(List.of(point), index, limitSeconds)
                .forks(1)
                .warmUp(0, 0)
                .measure(1, ITERATION_MILLIS);
        return read(List.of(point), index, limitSeconds, true, run)
                .get(0)
                .timings()
                .get(0);
    }

    private Jmh solves(List<Point> points, int first, double limitSeconds) {
        Jmh run = new Jmh(SolveBenchmark.class, "solve");
        Map.<String, Function<Point, Object>>of(
                        "workload", point -> point.workload().name(),
                        "objective", point -> point.objective().name(),
                        "constrained", Point::constrained,
                        "links", Point::links,
                        "antennas", Point::antennas,
                        "tolerance", Point::tolerance,
                        "absolute", Point::absolute,
                        "solver", Point::solver)
                .forEach((name, value) -> run.param(
                        name, points.stream().map(value).map(String::valueOf).collect(Collectors.joining("/"))));
        return run.param("first", first)
                .param("limitMillis", (long) Math.ceil(1e3 * limitSeconds))
                .param("stack", source());
    }

    private String source() {
        return stack == null ? "none" : stack.source();
    }

    private List<Sample> read(List<Point> points, int first, double limitSeconds, boolean forked, Jmh run)
            throws IOException {
        List<List<IterationResult>> forks = run.run().getBenchmarkResults().stream()
                .map(fork -> List.copyOf(fork.getIterationResults()))
                .toList();
        List<Sample> samples = new ArrayList<>();
        for (Point point : points) {
            int turn = samples.size();
            List<List<IterationResult>> own = forks.stream()
                    .map(all -> IntStream.iterate(turn, n -> n < all.size(), n -> n + points.size())
                            .mapToObj(all::get)
                            .toList())
                    .toList();
            samples.add(report(sample(point, first, limitSeconds, forked, own)));
        }
        return samples;
    }

    private Sample sample(
            Point point, int first, double limitSeconds, boolean forked, List<List<IterationResult>> results) {
        List<List<Timing>> forks = new ArrayList<>();
        double solving = 0;
        double compiling = 0;
        for (List<IterationResult> fork : results) {
            List<Timing> timings = new ArrayList<>();
            for (IterationResult iteration : fork) {
                ToDoubleFunction<String> counter = name -> Jmh.score(iteration.getSecondaryResults(), name);
                agreement.check(
                        point, first + timings.size(), counter.applyAsDouble("value"), counter.applyAsDouble("bound"));
                double solves = counter.applyAsDouble("solves");
                double seconds = iteration.getPrimaryResult().getScore();
                timings.add(new Timing(
                        seconds,
                        counter.applyAsDouble("unfinished") == 0,
                        counter.applyAsDouble("nodes") / solves,
                        counter.applyAsDouble("iterations") / solves,
                        counter.applyAsDouble(Jmh.ALLOCATION)));
                solving += seconds * solves;
                compiling += counter.applyAsDouble("compiler.time.profiled") / 1e3;
            }
            forks.add(timings);
        }
        List<Timing> medians = IntStream.range(0, forks.get(0).size())
                .mapToObj(n -> forks.stream()
                        .map(fork -> fork.get(n))
                        .sorted(Comparator.comparingDouble(Timing::seconds))
                        .toList()
                        .get(forks.size() / 2))
                .toList();
        List<Double> means = forks.stream()
                .map(fork ->
                        fork.stream().mapToDouble(Timing::seconds).average().orElseThrow())
                .toList();
        return new Sample(point, limitSeconds, medians, forked ? means : List.of(), compiling / solving);
    }

    private Sample report(Sample sample) {
        Point point = sample.point();
        log.printf(
                Locale.ROOT,
                "%s, %s, K = %d%s, %.0e: %s%n",
                point.family(),
                point.solver(),
                point.links(),
                point.antennas() > 0 ? ", N = " + point.antennas() : "",
                point.tolerance(),
                Double.isFinite(sample.median()) ? Sample.brief(sample.median()) + " s" : "stopped");
        log.flush();
        return sample;
    }
}
