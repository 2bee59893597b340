package org.eeopt.core.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.UnsupportedProblemException;

/** What the solvers that choose beams have in common. */
public final class BeamProblems {
    private BeamProblems() {}

    /** Returns whether the beams are a real choice, which takes several antennas and several links. */
    public static boolean hasChoice(Problem problem) {
        return problem.network() instanceof BeamformingNetwork arrays && arrays.antennas() > 1 && arrays.links() > 1;
    }

    /**
     * Solves a problem on a {@link BeamformingNetwork} without {@link #hasChoice a choice} as power control. A link
     * alone has the highest rate under its matched beam, and a single antenna has no other.
     */
    public static Solution asPowerControl(Problem problem, Solver solver) {
        BeamformingNetwork arrays = (BeamformingNetwork) problem.network();
        BeamformingNetwork matched = arrays.withBeams(matched(arrays));
        Solution found = solver.solve(problem.withNetwork(matched.fixedBeams()));
        Solution.Builder answer = Solution.builder(problem, found.solver())
                .method(found.method().orElse(null))
                .conflicts(found.conflicts())
                .iterations(found.iterations())
                .nodes(found.nodes())
                .seconds(found.seconds())
                .kktResidual(found.kktResidual().orElse(Double.NaN))
                .trace(found.trace())
                .message(found.message().orElse(null));
        if (found.hasPoint()) {
            answer.powers(found.powers(), matched.beams());
        }
        if (found.hasBound() && problem.objective().kind() == Objective.Kind.WPEE) {
            answer.logBound(found.logBound());
        } else if (found.hasBound()) {
            answer.bound(found.bound());
        }
        return answer.build(found.status());
    }

    /** Returns each link's own channel, or the network's beam where that channel is zero. */
    public static List<ComplexVector> matched(BeamformingNetwork arrays) {
        return IntStream.range(0, arrays.links())
                .mapToObj(k -> arrays.channel(k, k).normSquared() > 0
                        ? arrays.channel(k, k)
                        : arrays.beams().get(k))
                .toList();
    }

    /**
     * Refuses what no solver takes together with a choice of beams: WSEE and WPEE, a power model that is not affine, a
     * minimum sum rate, and a user's own constraint.
     */
    public static void admit(Problem problem, String solver) {
        Objective.Kind kind = problem.objective().kind();
        if (kind == Objective.Kind.WSEE || kind == Objective.Kind.WPEE) {
            throw refusal(solver, kind.label(), "Use gee, wmee, sum-rate or min-power");
        }
        if (kind.isEfficiency() && !(problem.powerModel() instanceof AffinePowerModel)) {
            throw refusal(solver, "a power model that is not affine", "Use amplifierInefficiency and circuitPower");
        }
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof Constraint.MinSumRate || constraint instanceof Constraint.Custom) {
                throw refusal(solver, "the constraint " + constraint.name(), "Use minRate, totalPower or interference");
            }
        }
    }

    private static UnsupportedProblemException refusal(String solver, String what, String remedy) {
        return new UnsupportedProblemException(solver, what + " is not supported with transmitChannels. " + remedy);
    }
}
