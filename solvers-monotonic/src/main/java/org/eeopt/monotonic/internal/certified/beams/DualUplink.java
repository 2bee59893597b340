package org.eeopt.monotonic.internal.certified.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.core.internal.RateField;
import org.eeopt.numerics.internal.ChannelBasis;
import org.eeopt.numerics.internal.Dense;

/**
 * The uplink that is dual to one station's downlink: user k sends q_k over g_k = h_k / σ_k, and the station receives it
 * with the filter b_k, under a noise of 1.
 *
 * <p>Fix the beams, and let G_ki = |g_kᴴ b_i|². The downlink's powers p and the uplink's q give the same SINRs if
 *
 * <pre>p_k (1 + Σ_{i≠k} G_ik q_i) − q_k Σ_{i≠k} G_ki p_i = q_k</pre>
 *
 * <p>In p, this system has no positive entry off its diagonal, and each column sums to 1. So it has a solution p ≥ 0,
 * and Σp = Σq. The same holds with the two exchanged. Both directions therefore reach the same SINRs at the same total
 * power, and in the uplink no filters beat the LMMSE ones. That leaves power control under SINR (8), for any problem
 * that sees the powers only through the SINRs and their sum.
 *
 * <p>The uplink is written in a {@link ChannelBasis} of error e. By the least squares form in {@link Transmitter}, that
 * changes a SINR's root by a factor of at most 1 + 2e √(1 + S), where S bounds the received power. Each user's own
 * channel is raised by this factor, so that every bound on the uplink holds for the downlink.
 */
final class DualUplink {
    private final Problem problem;
    private final BeamformingNetwork station;
    private final ChannelBasis basis;
    private final double lift;
    private final LmmseNetwork uplink;

    /** Takes a valid problem for which duality {@link #holds}. */
    DualUplink(Problem problem) {
        this.problem = problem;
        station = (BeamformingNetwork) problem.network();
        int users = station.links();
        double total = BeamProblems.stationPower(problem);
        // With the noise at this power, the channels are free of units.
        double unit = total > 0 ? total : 1;
        double[][] channels = new double[users][];
        Arrays.setAll(channels, k -> ChannelBasis.normalized(station, k, k, unit));
        basis = ChannelBasis.mostAccurate(channels);
        double loudest = Arrays.stream(channels).mapToDouble(Dense::norm).reduce(0, Math::max);
        lift = total > 0 ? 1 + 2 * basis.error() * Math.hypot(1, loudest) : 1;
        ComplexVector[] heard = new ComplexVector[users];
        Arrays.setAll(heard, k -> Interleaved.vector(basis.channel(k)));
        ComplexVector[][] rows = new ComplexVector[users][];
        for (int k = 0; k < users; k++) {
            rows[k] = heard.clone();
            rows[k][k] = Interleaved.vector(Dense.scaled(lift, basis.channel(k)));
        }
        Network network = LmmseNetwork.of(rows, unit).withBandwidth(station.bandwidth());
        for (RateField field : RateField.values()) {
            network = field.set(network, field.of(station));
        }
        uplink = (LmmseNetwork) network;
    }

    /** Returns whether a problem is a downlink that sees its powers only through the SINRs and their sum. */
    static boolean holds(Problem problem) {
        if (!BeamProblems.isDownlink(problem.network())
                || !Set.of(Feature.MAX_SINR, Feature.PRELOG).containsAll(Feature.of(problem))) {
            return false;
        }
        double total = BeamProblems.stationPower(problem);
        return Arrays.stream(problem.maxPower()).allMatch(limit -> limit >= total)
                && Inequality.of(problem).stream().allMatch(form -> carriesOver(form, problem.links(), total))
                && objectiveCarriesOver(problem);
    }

    /** A limit on the powers must weigh them all alike, or follow from the total. */
    private static boolean carriesOver(Inequality form, int users, double total) {
        if (form instanceof Inequality.Linear linear) {
            double[] gains = linear.gains().toArray(users);
            return Arrays.stream(gains).allMatch(gain -> gain == gains[0])
                    || Arrays.stream(gains).allMatch(gain -> gain * total <= linear.limit());
        }
        return form instanceof Inequality.Rate;
    }

    private static boolean objectiveCarriesOver(Problem problem) {
        Formula formula = Formula.of(problem);
        return switch (formula.term()) {
            case RATE, SINR, POWER -> true;
            case EFFICIENCY ->
                formula.combination() == Combination.RATIO_OF_SUMS
                        && problem.powerModel() instanceof AffinePowerModel model
                        && IntStream.range(0, problem.links())
                                .allMatch(k -> model.amplifierInefficiency(k) == model.amplifierInefficiency(0));
        };
    }

    /** Returns the problem on the uplink. */
    Problem problem() {
        return problem.withNetwork(uplink).withMaxPower(BeamProblems.stationPower(problem));
    }

    /** Returns a bound on the share by which a SINR of the uplink exceeds the true one. */
    double error() {
        return Math.pow(lift, 4) - 1;
    }

    /** Returns the beams for the uplink's powers, which are its LMMSE filters. */
    List<ComplexVector> beams(double[] powers) {
        List<ComplexVector> beams = new ArrayList<>(station.beams());
        for (int k = 0; k < powers.length; k++) {
            ComplexVector beam = basis.beam(Interleaved.parts(uplink.receiver(k, powers)));
            if (beam.normSquared() > 0) {
                beams.set(k, beam);
            }
        }
        return beams;
    }

    /** Returns the downlink's powers that have the SINRs of the uplink's, under these beams. */
    double[] down(double[] powers, List<ComplexVector> beams) {
        ScalarNetwork fixed = station.withBeams(beams).fixedBeams();
        return mirrored(powers, (k, i) -> fixed.gain(k, i) / fixed.noise(k));
    }

    /** Returns the uplink's powers whose SINRs are at least those of the downlink's under matched beams. */
    double[] up(double[] powers) {
        ScalarNetwork fixed = station.withBeams(BeamProblems.matched(station)).fixedBeams();
        return mirrored(powers, (k, i) -> fixed.gain(i, k) / fixed.noise(i));
    }

    /**
     * Solves the system above. Each pivot is rebuilt from its column's sum, so nothing is ever subtracted, and each
     * power is accurate to a few roundings however ill-conditioned the system is. A library's LU would lose that.
     */
    private static double[] mirrored(double[] q, ToDoubleBiFunction<Integer, Integer> gains) {
        int size = q.length;
        double[][] leak = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < size; i++) {
                leak[k][i] = q[k] * gains.applyAsDouble(k, i);
            }
        }
        double[] sums = new double[size];
        Arrays.fill(sums, 1);
        double[] pivots = new double[size];
        double[] p = q.clone();
        for (int j = 0; j < size; j++) {
            pivots[j] = sums[j];
            for (int k = j + 1; k < size; k++) {
                pivots[j] += leak[k][j];
            }
            for (int k = j + 1; k < size; k++) {
                sums[k] += sums[j] / pivots[j] * leak[j][k];
                p[k] += leak[k][j] / pivots[j] * p[j];
                Dense.add(leak[k], leak[k][j] / pivots[j], leak[j]);
            }
        }
        for (int j = size - 1; j >= 0; j--) {
            for (int i = j + 1; i < size; i++) {
                p[j] += leak[j][i] * p[i];
            }
            p[j] /= pivots[j];
        }
        return p;
    }
}
