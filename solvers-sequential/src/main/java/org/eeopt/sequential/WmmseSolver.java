package org.eeopt.sequential;

import java.time.Duration;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Feature;
import org.eeopt.sequential.internal.WmmseIteration;
import org.jspecify.annotations.Nullable;

/**
 * The weighted minimum mean-square error method, the field's usual baseline for the weighted sum rate on power gains
 * without self-interference. It starts from full power, and stops when its KKT residual is at most 1e-6, or after
 * 100,000 iterations by default. It takes no constraints.
 */
public final class WmmseSolver implements Solver {
    private static final double RESIDUAL = 1e-6;
    private static final int USUAL_ITERATIONS = 100;
    private static final double USUAL_GAIN = 1e-3;

    private final @Nullable Duration timeLimit;
    private final long iterationLimit;
    private final boolean usual;

    /** Creates the solver. */
    public WmmseSolver() {
        this(null, 100_000, false);
    }

    private WmmseSolver(@Nullable Duration timeLimit, long iterationLimit, boolean usual) {
        this.usual = usual;
        this.timeLimit = timeLimit;
        this.iterationLimit = iterationLimit;
    }

    /** Returns this solver with a limit on each solve's time. */
    public WmmseSolver withTimeLimit(Duration limit) {
        Checks.timeLimit(limit);
        return new WmmseSolver(limit, iterationLimit, usual);
    }

    /** Returns this solver with a limit on each solve's iterations. */
    public WmmseSolver withIterationLimit(long limit) {
        Checks.positive("iterationLimit", (double) limit);
        return new WmmseSolver(timeLimit, limit, usual);
    }

    /**
     * Returns this solver with the stopping rule that most papers use: it also ends after 100 iterations, or after one
     * that gains at most 0.001 bit/s/Hz. Its status is then {@code feasible}, and its name is {@code wmmse-usual}.
     */
    public WmmseSolver withUsualStop() {
        return new WmmseSolver(timeLimit, iterationLimit, true);
    }

    @Override
    public String name() {
        return usual ? "wmmse-usual" : "wmmse";
    }

    @Override
    public Solution solve(Problem problem) {
        Budget budget = new Budget(timeLimit, Long.MAX_VALUE);
        Feature.refuse(problem.validate(), name(), Feature.PRELOG);
        WmmseIteration method = WmmseIteration.of(problem, name());
        long iterations = 0;
        double residual = method.receive();
        boolean settled = false;
        while (residual > RESIDUAL && !settled && iterations < iterationLimit && !budget.expired()) {
            double before = usual ? method.spectralEfficiency() : 0;
            method.transmit();
            iterations++;
            residual = method.receive();
            settled = usual && (iterations == USUAL_ITERATIONS || method.spectralEfficiency() - before <= USUAL_GAIN);
        }
        Solution.Builder answer = Solution.builder(problem, name())
                .powers(method.powers())
                .iterations(iterations)
                .kktResidual(residual)
                .seconds(budget.seconds());
        if (residual <= RESIDUAL || settled) {
            return answer.build(residual <= RESIDUAL ? Status.STATIONARY : Status.FEASIBLE);
        }
        String reason = budget.reason();
        return answer.message(reason == null ? "the iteration limit was reached" : reason)
                .build(Status.LIMIT);
    }
}
