package org.eeopt.sequential;

import java.time.Duration;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Assumption;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Checks;
import org.eeopt.sequential.internal.SequentialRun;
import org.jspecify.annotations.Nullable;

/**
 * Sequential fractional programming (Propositions 6 and 7), for GEE, WMEE and weighted sum rate. From full power, it
 * replaces each q⁻ by its tangent, solves the resulting concave fractional problem, and repeats. The objective never
 * falls. This is a local method, and proves no bound.
 *
 * <p>The status is {@code STATIONARY} when the KKT residual is small (see {@link StoppingRule}), {@code LIMIT} when a
 * limit or an interruption comes first, and otherwise {@code FEASIBLE}, with a message. Every answer has a point, its
 * residual and a trace.
 */
public final class SequentialSolver implements Solver {
    private final StoppingRule rule;
    private final @Nullable Duration timeLimit;
    private final long iterationLimit;

    /** Creates the solver with {@link StoppingRule#convergence()}, at most 10,000 iterations, and no time limit. */
    public SequentialSolver() {
        this(StoppingRule.convergence(), null, 10_000);
    }

    private SequentialSolver(StoppingRule rule, @Nullable Duration timeLimit, long iterationLimit) {
        this.rule = rule;
        this.timeLimit = timeLimit;
        this.iterationLimit = iterationLimit;
    }

    /** Returns this solver with another stopping rule. */
    public SequentialSolver withStoppingRule(StoppingRule other) {
        return new SequentialSolver(other, timeLimit, iterationLimit);
    }

    /** Returns this solver with a limit on each solve's time. */
    public SequentialSolver withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InvalidProblemException("timeLimit", "must not be negative, but is " + limit);
        }
        return new SequentialSolver(rule, limit, iterationLimit);
    }

    /** Returns this solver with a limit on the approximate problems of each solve. */
    public SequentialSolver withIterationLimit(long limit) {
        Checks.positive("iterationLimit", (double) limit);
        return new SequentialSolver(rule, timeLimit, limit);
    }

    @Override
    public String name() {
        return "sequential";
    }

    @Override
    public Solution solve(Problem problem) {
        Budget budget = new Budget(timeLimit, Long.MAX_VALUE);
        problem.validate();
        if (!problem.network().assumptions().contains(Assumption.CONCAVE)) {
            throw new UnsupportedProblemException(
                    name(), "the network does not state that q⁺ and q⁻ are concave (Assumption 4)");
        }
        if (problem.objective().kind().isEfficiency() && !(problem.powerModel() instanceof AffinePowerModel)) {
            throw new UnsupportedProblemException(name(), "the power model is not the affine one, μp + Ψ");
        }
        return new SequentialRun(problem, rule.termination, budget).solve(name(), iterationLimit);
    }
}
