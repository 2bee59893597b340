package org.eeopt.core.internal;

import java.util.List;
import org.eeopt.core.Assumption;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.UnsupportedProblemException;

/** The check that a problem lies within a solver's assumptions. */
public final class Admission {
    private Admission() {}

    /** Checks that the objective is one that a method covers, and names both if it is not. */
    public static void require(List<Objective.Kind> covered, Problem problem, String solver) {
        Objective.Kind kind = problem.objective().kind();
        if (!covered.contains(kind)) {
            throw new UnsupportedProblemException(
                    solver, "it covers " + labels(covered, "and") + ", but not " + kind.label());
        }
    }

    /** Checks that a problem is the sum rate without constraints, which is all that the usual baselines take. */
    public static void requireFreeSumRate(Problem problem, String solver) {
        if (problem.objective().kind() != Objective.Kind.SUM_RATE
                || !problem.constraints().isEmpty()) {
            throw new UnsupportedProblemException(solver, "it covers only sum-rate, with no constraints");
        }
    }

    /** Returns two or more objectives as in "gee, wmee or wsee". */
    static String labels(List<Objective.Kind> kinds, String conjunction) {
        List<String> labels = kinds.stream().map(Objective.Kind::label).toList();
        int last = labels.size() - 1;
        return String.join(", ", labels.subList(0, last)) + " " + conjunction + " " + labels.get(last);
    }

    /** Checks that the network and every constraint state an assumption, and names the first that does not. */
    public static void require(Assumption assumption, Problem problem, String solver) {
        String property = assumption == Assumption.INCREASING ? "increasing (Assumption 3)" : "concave (Assumption 4)";
        if (problem.network() instanceof BeamformingNetwork) {
            throw new UnsupportedProblemException(
                    solver,
                    "it does not choose the beams of " + BeamProblems.field(problem.network())
                            + " here. Use certified");
        }
        if (!problem.network().assumptions().contains(assumption)) {
            throw new UnsupportedProblemException(solver, "the network does not state that q⁺ and q⁻ are " + property);
        }
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof Constraint.Custom custom
                    && !custom.function().assumptions().contains(assumption)) {
                throw new UnsupportedProblemException(
                        solver, "the constraint " + custom.name() + " does not state that c⁺ and c⁻ are " + property);
            }
        }
    }
}
