package org.eeopt.core;

import org.eeopt.core.internal.Budget;

/** The baseline in which every link transmits at its limit. */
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
        return Solution.builder(problem.validate(), name())
                .powers(problem.maxPower())
                .seconds(clock.seconds())
                .build(Status.FEASIBLE);
    }
}
