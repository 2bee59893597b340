package org.eeopt.core.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.UnsupportedProblemException;

/** What the solvers that choose beams have in common. */
public final class BeamProblems {
    private static final List<Kind> OBJECTIVES = List.of(Kind.GEE, Kind.WMEE, Kind.SUM_RATE, Kind.MIN_POWER);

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
        if (found.hasBound() && Formula.of(problem).isLogarithmic()) {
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
     * Refuses all but what every solver takes with a choice of beams: the listed objectives, an affine power model,
     * minimum rates of single links, and constraints that are linear in the powers.
     */
    public static void admit(Problem problem, String solver) {
        Kind kind = problem.objective().kind();
        if (!OBJECTIVES.contains(kind)) {
            throw refusal(solver, kind.label(), "Use " + Admission.labels(OBJECTIVES, "or"));
        }
        if (kind.isEfficiency() && !(problem.powerModel() instanceof AffinePowerModel)) {
            throw refusal(solver, "a power model that is not affine", "Use amplifierInefficiency and circuitPower");
        }
        for (Constraint constraint : problem.constraints()) {
            List<Inequality> forms = Inequality.of(constraint.name(), constraint, problem.links());
            if (!forms.stream().allMatch(Inequality::isLinkRateOrLinear)) {
                throw refusal(
                        solver,
                        "the constraint " + constraint.name(),
                        "Use minRate, totalPower, groupPower or interference");
            }
        }
    }

    private static UnsupportedProblemException refusal(String solver, String what, String remedy) {
        return new UnsupportedProblemException(solver, what + " is not supported with transmitChannels. " + remedy);
    }
}
