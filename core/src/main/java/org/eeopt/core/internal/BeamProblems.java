package org.eeopt.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.UnsupportedProblemException;

/** What the solvers that choose beams have in common. */
public final class BeamProblems {
    /** The field of K transmitters' channels. */
    public static final String TRANSMIT = "transmitChannels";

    /** The field of one station's channels. */
    public static final String DOWNLINK = "downlinkChannels";

    private BeamProblems() {}

    /** Returns the field that holds the channels of a {@link BeamformingNetwork}. */
    public static String field(Network network) {
        return isDownlink(network) ? DOWNLINK : TRANSMIT;
    }

    /** Returns what messages call one channel vector. */
    public static String entry(BeamformingNetwork arrays, int receiver, int transmitter) {
        return field(arrays) + "[" + receiver + "]" + (arrays.isDownlink() ? "" : "[" + transmitter + "]");
    }

    /** Returns whether a network is one station's downlink. */
    public static boolean isDownlink(Network network) {
        return network instanceof BeamformingNetwork arrays && arrays.isDownlink();
    }

    /** Returns a downlink's least total power in W, or refuses a problem that has none. */
    public static double stationPower(Problem problem) {
        return totalPower(problem)
                .orElseThrow(() -> new InvalidProblemException(
                        DOWNLINK,
                        "needs the station's power as a totalPower constraint (--total-power on the command line)"));
    }

    /** Returns the least of a problem's total powers, in W. */
    public static OptionalDouble totalPower(Problem problem) {
        return problem.constraints().stream()
                .filter(Constraint.TotalPower.class::isInstance)
                .mapToDouble(total -> ((Constraint.TotalPower) total).limit())
                .min();
    }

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
        return restated(problem, solver.solve(problem.withNetwork(matched.fixedBeams())), found -> matched.beams());
    }

    /**
     * Solves an {@link #admit admitted} problem with prelogs as one without, which has the same values and the same
     * feasible points. The largest prelog joins the bandwidth, and what is left of each joins the link's weight and
     * divides its minimum rate.
     */
    public static Solution withoutPrelogs(Problem problem, Solver solver) {
        BeamformingNetwork arrays = (BeamformingNetwork) problem.network();
        double[] prelogs = RateField.PRELOG.of(arrays);
        double top = Arrays.stream(prelogs).max().orElseThrow();
        double[] shares = Arrays.stream(prelogs).map(prelog -> prelog / top).toArray();
        Problem plain = problem.withNetwork(arrays.withPrelog(1).withBandwidth(top * arrays.bandwidth()))
                .withObjective(weighted(problem, shares, solver.name()))
                .withConstraints(problem.constraints().stream()
                        .map(constraint -> constraint instanceof Constraint.MinRate least
                                ? Constraint.minRate(each(shares, k -> least.rate(k) / shares[k]))
                                : constraint)
                        .toList());
        return restated(problem, solver.solve(plain), Solution::beamformers);
    }

    private static Objective weighted(Problem problem, double[] shares, String solver) {
        Objective objective = problem.objective();
        Formula formula = Formula.of(problem);
        if (!formula.countsRates() || Arrays.stream(shares).allMatch(share -> share == 1)) {
            return objective;
        } else if (!formula.isWeighted() || formula.isLogarithmic()) {
            throw new UnsupportedProblemException(
                    solver,
                    objective.kind().label() + " with unequal values of prelog is not supported with "
                            + field(problem.network()) + ". Use one for all links");
        }
        return Objective.of(objective.kind(), each(shares, k -> objective.weight(k) * shares[k]));
    }

    private static double[] each(double[] links, IntToDoubleFunction value) {
        return IntStream.range(0, links.length).mapToDouble(value).toArray();
    }

    /** Returns the answer to an equivalent problem as one to this problem. */
    private static Solution restated(Problem problem, Solution found, Function<Solution, List<ComplexVector>> beams) {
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
            answer.powers(found.powers(), beams.apply(found));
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
     * Refuses all but these objectives, an affine power model, minimum rates of single links, and constraints that are
     * linear in the powers.
     */
    public static void admit(Problem problem, List<Kind> objectives, String solver) {
        obstacle(problem, objectives).ifPresent(reason -> {
            throw new UnsupportedProblemException(solver, reason);
        });
    }

    /** Returns whether {@link #admit} would take a problem. */
    public static boolean takes(Problem problem, List<Kind> objectives) {
        return obstacle(problem, objectives).isEmpty();
    }

    private static Optional<String> obstacle(Problem problem, List<Kind> objectives) {
        String refused = " is not supported with " + field(problem.network()) + ". Use ";
        Kind kind = problem.objective().kind();
        if (!objectives.contains(kind)) {
            return Optional.of(kind.label() + refused + Admission.labels(objectives, "or"));
        }
        if (kind.isEfficiency() && !(problem.powerModel() instanceof AffinePowerModel)) {
            return Optional.of("a power model that is not affine" + refused + "amplifierInefficiency and circuitPower");
        }
        for (Constraint constraint : problem.constraints()) {
            if (!Inequality.of(problem.withConstraints(List.of(constraint))).stream()
                    .allMatch(Inequality::isLinkRateOrLinear)) {
                return Optional.of("the constraint " + constraint.name() + refused
                        + "minRate, minSinr, totalPower, groupPower or interference");
            }
        }
        return Optional.empty();
    }
}
