package org.eeopt.benchmarks.internal.jmh;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.internal.search.Settings;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * Whole solves. Each measured iteration has a problem of its own, and solves it at least once, so JMH's iterations show
 * the spread over problems. The warm-up goes through other problems, under a short limit.
 *
 * <p>Java needs several seconds to compile a solver, which is far more than small problems take to measure. So one fork
 * can serve several points: a parameter may list a value for each, with slashes between them. The iterations then go
 * through the points in turn.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 20, time = 10, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
public class SolveBenchmark {
    private static final int FIRST_FOR_WARMING = 1050;
    private static final int WARMING_PROBLEMS = 20;
    private static final long WARMING_LIMIT_MILLIS = 300;

    @Param("GAUSSIAN")
    String workload = "";

    @Param("SUM_RATE")
    String objective = "";

    @Param("false")
    String constrained = "";

    @Param("10")
    String links = "";

    @Param("0")
    String antennas = "";

    @Param("1e-3")
    String tolerance = "";

    /** Whether the tolerance is in the objective's unit. */
    @Param("false")
    String absolute = "";

    @Param("certified")
    String solver = "";

    /** The problem of the first measured iteration. */
    @Param("0")
    int first;

    @Param("2000")
    long limitMillis;

    @Param("none")
    String stack = "";

    private @Nullable Supplier<Solution> next;
    private int measured;

    /** What JMH reports beside the time, for each iteration. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Counters {
        /** Solves. */
        public long solves;

        /** Their boxes or vertices. */
        public long nodes;

        /** Their outer iterations, which are Dinkelbach's for the paper's global methods. */
        public long iterations;

        /** Solves that hit a limit, or otherwise did not finish. */
        public long unfinished;

        /** The last solve's value, or 0 if it has no point. */
        public double value;

        /** The last solve's bound, or −1 if it has none. */
        public double bound;
    }

    /** Draws the iteration's problems, outside the timing. */
    @Setup(Level.Iteration)
    public void prepare(IterationParams iteration) {
        int points = Stream.of(workload, objective, constrained, links, antennas, tolerance, absolute, solver)
                .mapToInt(values -> values.split("/", -1).length)
                .max()
                .orElseThrow();
        if (iteration.getType() == IterationType.MEASUREMENT) {
            next = draw(measured % points, first + measured / points, limitMillis);
            measured++;
        } else if (next == null) {
            next = warming(points);
        }
    }

    /** Each point gets the same time, since the code around a short solve is compiled only after thousands of calls. */
    private Supplier<Solution> warming(int points) {
        List<Supplier<Solution>> solves = IntStream.range(0, points * WARMING_PROBLEMS)
                .mapToObj(n -> draw(
                        n / WARMING_PROBLEMS,
                        FIRST_FOR_WARMING + n % WARMING_PROBLEMS,
                        Math.min(limitMillis, WARMING_LIMIT_MILLIS)))
                .toList();
        long[] spent = new long[points];
        int[] turns = new int[points];
        return () -> {
            int point = 0;
            for (int other = 1; other < points; other++) {
                point = spent[other] < spent[point] ? other : point;
            }
            turns[point] = (turns[point] + 1) % WARMING_PROBLEMS;
            long start = System.nanoTime();
            Solution solution =
                    solves.get(point * WARMING_PROBLEMS + turns[point]).get();
            spent[point] += System.nanoTime() - start;
            return solution;
        };
    }

    private Supplier<Solution> draw(int point, int index, long millis) {
        UnaryOperator<String> own = values -> values.contains("/") ? values.split("/", -1)[point] : values;
        Problem free = Workload.valueOf(own.apply(workload))
                .problem(
                        Kind.valueOf(own.apply(objective)),
                        Integer.parseInt(own.apply(links)),
                        Integer.parseInt(own.apply(antennas)),
                        index,
                        stack);
        Problem problem = Boolean.parseBoolean(own.apply(constrained)) ? Workload.constrain(free) : free;
        double gap = Double.parseDouble(own.apply(tolerance));
        boolean inUnits = Boolean.parseBoolean(own.apply(absolute));
        Function<Problem, Solution> method = SolverVariants.named(
                own.apply(solver),
                new Settings(
                        inUnits ? Double.NaN : gap,
                        inUnits ? gap : Double.NaN,
                        Duration.ofMillis(millis),
                        Long.MAX_VALUE));
        return () -> method.apply(problem);
    }

    /** One whole call, with the checks of its input and the building of its answer. */
    @Benchmark
    public void solve(Counters counters) {
        Solution solution = Objects.requireNonNull(next).get();
        counters.solves++;
        counters.nodes += solution.nodes();
        counters.iterations += solution.iterations();
        counters.unfinished += SolverVariants.finished(solution) ? 0 : 1;
        counters.value = solution.hasPoint() ? solution.value() : 0;
        counters.bound = solution.hasBound() ? solution.bound() : -1;
    }
}
