package org.eeopt.core;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.PowerLevels;

/**
 * The baseline in which every link transmits at its limit, or its highest level. It fails on a broken constraint. One
 * station shares its total power among its users, in proportion to their limits.
 */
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
        double[] powers = PowerLevels.highestPowers(problem);
        if (BeamProblems.isDownlink(problem.network()) && problem.powerLevels().length == 0) {
            double total = BeamProblems.stationPower(problem);
            double sum = Arrays.stream(powers).sum();
            Arrays.setAll(powers, k -> sum > total ? powers[k] / sum * total : powers[k]);
        }
        List<String> broken = problem.violations(powers);
        if (!broken.isEmpty()) {
            return answer.message("full power breaks " + String.join("; ", broken))
                    .seconds(clock.seconds())
                    .build(Status.FAILED);
        }
        return answer.powers(powers).seconds(clock.seconds()).build(Status.FEASIBLE);
    }
}
