package org.eeopt.monotonic.internal.certified;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Tuning;

/**
 * Narrows an infeasible problem's constraints down to those that conflict. Constraints are dropped, in ever smaller
 * groups, whenever the rest is still proved infeasible. The result is always a proved conflict, and none of it can be
 * spared unless the effort ran out first. Minimum powers are named only if the constraints need them to conflict.
 */
public final class Conflicts {
    private static final int TRIALS = 120;
    private static final int NODES_PER_TRIAL = 500;

    /** From this many constraints on, one linear program is cheaper than the trials that it saves. */
    private static final int WORTH_A_PROGRAM = 16;

    private Conflicts() {}

    /** Returns the names of conflicting constraints, for a problem of power control that is proved infeasible. */
    static List<String> of(ScaledProblem problem, Budget budget) {
        Problem given = problem.original().withObjective(Objective.minPower());
        Problem free = given.withMinPower(0);
        List<Inequality> kept = problem.inequalities();
        boolean minimaMatter = problem.hasMinPower() && !isInfeasible(free, kept, budget);
        Predicate<List<Inequality>> infeasible = some -> isInfeasible(minimaMatter ? given : free, some, budget);
        if (kept.size() >= WORTH_A_PROGRAM
                && problem.original().network() instanceof ScalarNetwork
                && !budget.expired()) {
            List<Inequality> suspects = FarkasMultipliers.support(problem);
            kept = !suspects.isEmpty() && infeasible.test(suspects) ? suspects : kept;
        }
        List<Inequality> conflict = narrowed(kept, budget, infeasible);
        List<String> names =
                new ArrayList<>(conflict.stream().map(Inequality::name).toList());
        if (minimaMatter) {
            minima(given, conflict, budget).forEach(link -> names.add("minPower of link " + link));
        }
        return names;
    }

    /** Returns the links whose minimum powers it takes to make these constraints conflict. */
    private static List<Integer> minima(Problem problem, List<Inequality> conflict, Budget budget) {
        double[] watts = problem.minPower();
        List<Integer> links = IntStream.range(0, watts.length)
                .filter(k -> watts[k] > 0)
                .boxed()
                .toList();
        return narrowed(links, budget, some -> {
            double[] kept = new double[watts.length];
            some.forEach(k -> kept[k] = watts[k]);
            return isInfeasible(problem.withMinPower(kept), conflict, budget);
        });
    }

    private static boolean isInfeasible(Problem problem, List<Inequality> inequalities, Budget budget) {
        Incumbent first = new Incumbent(problem.links(), score -> Double.POSITIVE_INFINITY);
        Methods.search(new ScaledProblem(problem, inequalities), Tuning.DEFAULT, budget.aside(NODES_PER_TRIAL))
                .run(first);
        return first.bound() == Double.NEGATIVE_INFINITY;
    }

    /** Returns the names of a part of a conflict, given the test of whether some inequalities are proved infeasible. */
    public static List<String> of(List<Inequality> conflict, Budget budget, Predicate<List<Inequality>> infeasible) {
        return narrowed(conflict, budget, infeasible).stream()
                .map(Inequality::name)
                .toList();
    }

    private static <T> List<T> narrowed(List<T> conflict, Budget budget, Predicate<List<T>> infeasible) {
        List<T> kept = conflict;
        int trials = 0;
        for (int group = Integer.highestOneBit(kept.size() / 2); group >= 1; group /= 2) {
            for (int from = 0; from < kept.size() && trials < TRIALS && !budget.expired(); trials++) {
                List<T> rest = new ArrayList<>(kept);
                rest.subList(from, Math.min(from + group, rest.size())).clear();
                if (!rest.isEmpty() && infeasible.test(rest)) {
                    kept = rest;
                } else {
                    from += group;
                }
            }
        }
        return kept;
    }
}
