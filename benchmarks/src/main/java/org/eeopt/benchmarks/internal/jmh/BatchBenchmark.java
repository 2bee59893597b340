package org.eeopt.benchmarks.internal.jmh;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.CertifiedSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A batch of problems, shared among threads as the commands share them. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(3)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 2, time = 1)
@State(Scope.Thread)
public class BatchBenchmark {
    /** The links of each problem. */
    public static final int LINKS = 20;

    @Param({"1", "2"})
    int threads;

    @Param("100")
    int problems;

    private final CertifiedSolver solver = new CertifiedSolver().withTolerance(1e-3);
    private List<Problem> batch = List.of();

    /** Draws the problems. */
    @Setup
    public void prepare() {
        batch = IntStream.range(0, problems)
                .mapToObj(index -> Workload.GAUSSIAN.problem(Kind.SUM_RATE, LINKS, index))
                .toList();
    }

    /** Solves them all. */
    @Benchmark
    public List<Solution> batch() {
        return new ParallelRunner(threads, Progress.silent()).map("batch", problems, n -> solver.solve(batch.get(n)));
    }
}
