package org.eeopt.monotonic.internal;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.tree.Incumbent;

/**
 * Narrows an infeasible problem's constraints down to those that conflict. Constraints are dropped, in ever smaller
 * groups, whenever the rest is still proved infeasible. The result is always a proved conflict, and none of it can be
 * spared unless the effort ran out first.
 */
final class Conflicts {
    private static final int TRIALS = 120;
    private static final int NODES_PER_TRIAL = 500;

    /** From this many constraints on, one linear program is cheaper than the trials that it saves. */
    private static final int WORTH_A_PROGRAM = 16;

    private final Problem problem;
    private final Budget budget;
    private int trials;

    private Conflicts(Problem problem, Budget budget) {
        this.problem = problem.withObjective(Objective.minPower());
        this.budget = budget;
    }

    /** Returns the names of conflicting constraints, for a problem that is proved infeasible. */
    static List<String> of(ScaledProblem problem, Budget budget) {
        Conflicts conflicts = new Conflicts(problem.original(), budget);
        List<Inequality> kept = problem.inequalities();
        if (kept.size() >= WORTH_A_PROGRAM
                && problem.original().network() instanceof ScalarNetwork
                && !budget.expired()) {
            List<Inequality> suspects = FarkasMultipliers.support(problem);
            kept = !suspects.isEmpty() && conflicts.infeasible(suspects) ? suspects : kept;
        }
        return conflicts.narrow(kept).stream().map(Inequality::name).toList();
    }

    private List<Inequality> narrow(List<Inequality> conflict) {
        List<Inequality> kept = conflict;
        for (int group = Integer.highestOneBit(kept.size() / 2); group >= 1; group /= 2) {
            int from = 0;
            while (from < kept.size() && trials < TRIALS && !budget.expired()) {
                List<Inequality> rest = new ArrayList<>(kept);
                rest.subList(from, Math.min(from + group, rest.size())).clear();
                if (!rest.isEmpty() && infeasible(rest)) {
                    kept = rest;
                } else {
                    from += group;
                }
            }
        }
        return kept;
    }

    private boolean infeasible(List<Inequality> inequalities) {
        trials++;
        Incumbent first = new Incumbent(problem.links(), score -> Double.POSITIVE_INFINITY);
        new Strategy(new ScaledProblem(problem, inequalities), Tuning.DEFAULT, budget.aside(NODES_PER_TRIAL))
                .run(first);
        return first.bound() == Double.NEGATIVE_INFINITY;
    }
}
