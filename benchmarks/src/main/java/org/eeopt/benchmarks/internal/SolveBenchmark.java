package org.eeopt.benchmarks.internal;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.internal.search.Settings;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Whole solves. One operation solves every problem of a fixed set, since single solves differ by orders of magnitude.
 */
@State(Scope.Thread)
public class SolveBenchmark {
    @Param("RAYLEIGH")
    Workload workload = Workload.RAYLEIGH;

    @Param("GEE")
    Objective.Kind objective = Objective.Kind.GEE;

    @Param("false")
    boolean constrained;

    @Param("4")
    int links;

    @Param("0")
    int antennas;

    @Param("1e-4")
    double tolerance;

    @Param("certified")
    String solver = "certified";

    @Param("5")
    int problems;

    @Param("100")
    long limitMillis;

    @Param("none")
    String stack = "";

    private List<Problem> set = List.of();
    private Function<Problem, Solution> method = SolverVariants.named(solver, Settings.DEFAULT);

    /** Totals that JMH reports beside the time. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Counters {
        /** Solves. */
        public long solves;

        /** Boxes or vertices. */
        public long nodes;

        /** Outer iterations, which are Dinkelbach's for the paper's global methods. */
        public long iterations;

        /** Solves that hit a limit, or otherwise did not finish. */
        public long unfinished;
    }

    /** Draws the problems, outside the timing. */
    @Setup(Level.Trial)
    public void prepare() {
        set = workload.problems(objective, links, antennas, problems, stack).stream()
                .map(problem -> constrained ? Workload.constrain(problem) : problem)
                .toList();
        method = SolverVariants.named(
                solver, new Settings(tolerance, Double.NaN, Duration.ofMillis(limitMillis), Long.MAX_VALUE));
    }

    /** Solves the set. */
    @Benchmark
    public void solve(Counters counters) {
        for (Problem problem : set) {
            Solution solution = method.apply(problem);
            counters.solves++;
            counters.nodes += solution.nodes();
            counters.iterations += solution.iterations();
            counters.unfinished += SolverVariants.finished(solution) ? 0 : 1;
        }
    }
}
