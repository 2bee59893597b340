package org.eeopt.monotonic;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.baseline.beams.Leakage;

/**
 * A baseline on a {@link BeamformingNetwork}: beams by a fixed rule, and then certified power control under them. It
 * takes every objective, power model and constraint that power control takes.
 *
 * <p>Other beams may do better, so it ends {@code FEASIBLE} with no bound, and {@code FAILED} if no powers meet the
 * constraints under its beams.
 */
public final class FixedBeamSolver implements Solver {
    /** The rule for transmitter k's beam, which is then scaled to unit norm. */
    public enum Beams {
        /** Its own channel h_kk. */
        MATCHED,
        /**
         * The projection of h_kk off its channels h_jk to the other receivers. Where that is zero, as is usual with
         * fewer antennas than links, it is (Σ_{j≠k} h_jk h_jkᴴ / σ_j²)⁺ h_kk. Each is the limit of the regularized beam
         * as Pmax_k grows.
         */
        ZERO_FORCING,
        /**
         * (I + Σ_{j≠k} (Pmax_k / σ_j²) h_jk h_jkᴴ)⁻¹ h_kk. In a downlink, a K-th of the total power takes the place of
         * Pmax_k where it is less.
         */
        REGULARIZED
    }

    private final Beams rule;
    private final CertifiedSolver powerControl;

    /** Creates the baseline, with the default tolerance and no limits. */
    public FixedBeamSolver(Beams rule) {
        this(rule, new CertifiedSolver());
    }

    /** Creates the baseline, with the tolerance and limits of this solver for the powers. */
    public FixedBeamSolver(Beams rule, CertifiedSolver powerControl) {
        this.rule = rule;
        this.powerControl = powerControl;
    }

    @Override
    public String name() {
        return rule.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public Solution solve(Problem problem) {
        Budget clock = Budget.unlimited();
        if (!(problem.validate().network() instanceof BeamformingNetwork arrays)) {
            throw new UnsupportedProblemException(
                    name(),
                    "it sets transmit beams, so it needs transmitChannels or downlinkChannels."
                            + " Use certified for this network");
        }
        BeamformingNetwork steered = arrays.withBeams(beams(arrays, usualPowers(problem)));
        Solution found = after(clock).solve(problem.withNetwork(steered.fixedBeams()));
        Solution.Builder answer = Solution.builder(problem, name())
                .iterations(found.iterations())
                .nodes(found.nodes())
                .message(found.message().orElse(null));
        if (found.hasPoint()) {
            answer.powers(found.powers(), steered.beams());
        }
        answer.seconds(clock.seconds());
        return switch (found.status()) {
            case OPTIMAL -> answer.build(Status.FEASIBLE);
            case INFEASIBLE -> answer.message(shortfall(found.conflicts())).build(Status.FAILED);
            default -> answer.build(found.status());
        };
    }

    /** Returns the solver for the powers, with the time that the beams have left it. */
    private CertifiedSolver after(Budget clock) {
        Duration limit = powerControl.settings.timeLimit();
        if (limit == null) {
            return powerControl;
        }
        Duration left = limit.minusNanos(Math.round(1e9 * clock.seconds()));
        return powerControl.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }

    private String shortfall(List<String> conflicts) {
        String what = conflicts.isEmpty() ? "the constraints" : String.join("; ", conflicts);
        return "under " + name() + " beams, no powers meet " + what + ". Other beams may";
    }

    private static double[] usualPowers(Problem problem) {
        double share = BeamProblems.isDownlink(problem.network())
                ? BeamProblems.stationPower(problem) / problem.links()
                : Double.POSITIVE_INFINITY;
        return Arrays.stream(problem.maxPower())
                .map(limit -> Math.min(limit, share))
                .toArray();
    }

    private List<ComplexVector> beams(BeamformingNetwork arrays, double[] maxPower) {
        IntStream links = IntStream.range(0, arrays.links());
        return switch (rule) {
            case MATCHED -> BeamProblems.matched(arrays);
            case ZERO_FORCING ->
                links.mapToObj(k -> new Leakage(arrays, k).zeroForcing()).toList();
            case REGULARIZED ->
                links.mapToObj(k -> new Leakage(arrays, k).regularized(maxPower[k]))
                        .toList();
        };
    }
}
