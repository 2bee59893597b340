package org.eeopt.core;

import java.util.List;
import org.eeopt.core.internal.Budget;

/** The baseline in which every link transmits at its limit. It fails if that breaks a constraint. */
public final class FullPowerSolver implements Solver {
    /** Creates the baseline. */
    public FullPowerSolver() {}

    @Override
    public String name() {
        return "full-power";
    }

    @Override
    public Solution solve(Problem problem) {
        Budget clock = Budget.unlimited();
        Solution.Builder answer = Solution.builder(problem.validate(), name());
        List<String> broken = problem.violations(problem.maxPower());
        if (!broken.isEmpty()) {
            return answer.message("full power breaks " + String.join("; ", broken))
                    .seconds(clock.seconds())
                    .build(Status.FAILED);
        }
        return answer.powers(problem.maxPower()).seconds(clock.seconds()).build(Status.FEASIBLE);
    }
}
