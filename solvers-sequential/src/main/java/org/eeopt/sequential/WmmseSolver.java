package org.eeopt.sequential;

import java.time.Duration;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.sequential.internal.WmmseIteration;
import org.jspecify.annotations.Nullable;

/**
 * The weighted minimum mean-square error method, the field's usual baseline for the weighted sum rate under SINR (2).
 * It starts from full power, and stops when its KKT residual is at most 1e-6, or after 100,000 iterations by default.
 * It takes no constraints.
 */
public final class WmmseSolver implements Solver {
    private static final double RESIDUAL = 1e-6;

    private final @Nullable Duration timeLimit;
    private final long iterationLimit;

    /** Creates the solver. */
    public WmmseSolver() {
        this(null, 100_000);
    }

    private WmmseSolver(@Nullable Duration timeLimit, long iterationLimit) {
        this.timeLimit = timeLimit;
        this.iterationLimit = iterationLimit;
    }

    /** Returns this solver with a limit on each solve's time. */
    public WmmseSolver withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InvalidProblemException("timeLimit", "must not be negative, but is " + limit);
        }
        return new WmmseSolver(limit, iterationLimit);
    }

    /** Returns this solver with a limit on each solve's iterations. */
    public WmmseSolver withIterationLimit(long limit) {
        Checks.positive("iterationLimit", (double) limit);
        return new WmmseSolver(timeLimit, limit);
    }

    @Override
    public String name() {
        return "wmmse";
    }

    @Override
    public Solution solve(Problem problem) {
        Budget budget = new Budget(timeLimit, Long.MAX_VALUE);
        WmmseIteration method = new WmmseIteration(problem, admit(problem.validate()));
        long iterations = 0;
        double residual = method.receive();
        while (residual > RESIDUAL && iterations < iterationLimit && !budget.expired()) {
            method.transmit();
            iterations++;
            residual = method.receive();
        }
        Solution.Builder answer = Solution.builder(problem, name())
                .powers(method.powers())
                .iterations(iterations)
                .kktResidual(residual)
                .seconds(budget.seconds());
        if (residual <= RESIDUAL) {
            return answer.build(Status.STATIONARY);
        }
        String reason = budget.reason();
        return answer.message(reason == null ? "the iteration limit was reached" : reason)
                .build(Status.LIMIT);
    }

    private ScalarNetwork admit(Problem problem) {
        Feature.refuse(problem, name(), Feature.PRELOG);
        if (problem.objective().kind() != Objective.Kind.SUM_RATE
                || !problem.constraints().isEmpty()) {
            throw new UnsupportedProblemException(name(), "it covers only sum-rate, with no constraints");
        }
        if (SinrGaps.folded(problem).network() instanceof ScalarNetwork network
                && IntStream.range(0, network.links()).allMatch(k -> network.selfInterference(k) == 0)) {
            return network;
        }
        throw new UnsupportedProblemException(name(), "it covers only SINR (2): gains, with no self-interference");
    }
}
