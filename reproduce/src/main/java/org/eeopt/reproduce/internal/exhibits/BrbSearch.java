package org.eeopt.reproduce.internal.exhibits;

import java.util.List;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.sequential.SequentialSolver;

/**
 * One search of the paper's BRB on Dinkelbach's subproblem, with λ at the sequential method's GEE.
 *
 * @param sequential the sequential method's outcome, whose value is λ
 * @param steps the bounds on F(λ)
 * @param solved whether the search reached its tolerance
 */
public record BrbSearch(Outcome sequential, List<BoundsTrace.Step> steps, boolean solved) {
    public static BrbSearch of(Problem problem, BrbSolver solver) {
        Outcome sequential = Outcome.of(new SequentialSolver().solve(problem));
        BoundsTrace trace = new BoundsTrace();
        boolean solved =
                solver.subproblems(problem, trace).solve(sequential.value()).solved();
        return new BrbSearch(sequential, trace.steps(), solved);
    }
}
