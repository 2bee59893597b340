package org.eeopt.benchmarks.internal.jmh;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.PricedBound;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.SinrKernel;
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
import org.openjdk.jmh.infra.Blackhole;

/** Rates, gradients and one bound. The reference is the network of {@code core}, which uses EJML under LMMSE. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class KernelBenchmark {
    static final int LINKS = 8;

    @Param({"MIMO", "LTE"})
    Workload workload = Workload.MIMO;

    private final double[] low = new Random(1).doubles(LINKS, 0.1, 0.5).toArray();
    private final double[] high = Arrays.stream(low).map(x -> 2 * x).toArray();
    private final double[] values = new double[LINKS];
    private final double[][] jacobian = new double[LINKS][LINKS];
    private SinrNetwork network;
    private SinrKernel kernel;
    private PricedBound bound;
    private double[] watts;
    private double threshold;

    /** Draws the network. */
    @Setup
    @Initializer
    public void prepare() {
        Problem problem = workload.problem(Objective.Kind.GEE, LINKS, 0);
        ScaledProblem scaled = new ScaledProblem(problem);
        network = (SinrNetwork) problem.network();
        kernel = scaled.kernel();
        bound = new PricedBound(kernel, Additive.of(scaled), true);
        watts = scaled.powers(low);
        threshold = problem.value(watts) / scaled.rateUnit();
    }

    /** All rates, by the search's kernel. */
    @Benchmark
    public double[] rates() {
        kernel.rates(low, values);
        return values;
    }

    /** All rates, by the network. */
    @Benchmark
    public double[] ratesReference() {
        return network.rates(watts);
    }

    /** How every link's interference changes with every power, by the search's kernel. */
    @Benchmark
    public double[][] gradients() {
        kernel.disturbance(low, values, jacobian);
        return jacobian;
    }

    /** The same K × K derivatives by the network, as the gradients (49) and (50). */
    @Benchmark
    public void gradientsReference(Blackhole sink) {
        for (int k = 0; k < LINKS; k++) {
            sink.consume(network.qMinusGradient(k, watts));
        }
    }

    /** The priced bound on one box. */
    @Benchmark
    public double bound() {
        return bound.surplus(low, high, threshold);
    }
}
