package org.eeopt.benchmarks.internal.jmh;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Numerics;
import org.eeopt.numerics.internal.linear.LinearProgram;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Hand-written numerics, each beside the library call that it replaces. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class NumericsBenchmark {
    private static final int ARGUMENTS = 256;
    private static final int VARIABLES = 8;
    private static final int ROWS = 16;

    private final Random random = new Random(1);
    private final double[] arguments =
            random.doubles(ARGUMENTS, -8, 8).map(Math::exp).toArray();
    private final double[] costs = random.doubles(VARIABLES).toArray();
    private final double[][] rows = new double[ROWS][];
    private final LinearProgram program = new LinearProgram(VARIABLES, ROWS, Budget.unlimited());

    /** Draws the data. */
    public NumericsBenchmark() {
        Arrays.setAll(rows, r -> random.doubles(VARIABLES, -0.5, 1).toArray());
    }

    /** One logarithm. */
    @Benchmark
    @OperationsPerInvocation(ARGUMENTS)
    public double log1p() {
        double sum = 0;
        for (double x : arguments) {
            sum += Numerics.log1p(x);
        }
        return sum;
    }

    /** One logarithm, by the JDK. */
    @Benchmark
    @OperationsPerInvocation(ARGUMENTS)
    public double log1pReference() {
        double sum = 0;
        for (double x : arguments) {
            sum += Math.log1p(x);
        }
        return sum;
    }

    /** Builds and solves a linear program of a node's size. */
    @Benchmark
    public double linearProgram() {
        for (int j = 0; j < VARIABLES; j++) {
            program.variable(j, 1, costs[j]);
        }
        program.start();
        for (double[] row : rows) {
            for (int j = 0; j < VARIABLES; j++) {
                program.term(j, row[j]);
            }
            program.atMost(1, 0);
        }
        return program.solve();
    }

    /** The same program, by ojAlgo. */
    @Benchmark
    public double linearProgramReference() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (double cost : costs) {
            model.addVariable().lower(0).upper(1).weight(cost);
        }
        for (double[] row : rows) {
            Expression expression = model.addExpression().upper(1);
            for (int j = 0; j < VARIABLES; j++) {
                expression.set(j, row[j]);
            }
        }
        return model.maximise().getValue();
    }
}
