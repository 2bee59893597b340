package org.eeopt.benchmarks.internal.jmh;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.eeopt.reproduce.internal.ReproduceCommand;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The paper's figures, table and report, once, in a JVM that starts cold. They are written under target/. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Thread)
public class ReproductionBenchmark {
    @Param("false")
    boolean quick;

    /** Runs the main job on two threads. */
    @Benchmark
    public void reproduce() {
        String out = "--out=" + Path.of("target", "reproduction");
        if (ReproduceCommand.commandLine().execute("--threads=2", "--quick=" + quick, out) != 0) {
            throw new IllegalStateException("the reproduction failed");
        }
    }
}
