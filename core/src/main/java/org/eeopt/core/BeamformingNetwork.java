package org.eeopt.core;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eeopt.core.internal.BeamProblems;

/**
 * K transmitters with N antennas each, and receivers with one. Transmitter i sends the power p_i along the unit-norm
 * beam b_i:
 *
 * <pre>γ_k = p_k |h_kkᴴ b_k|² / (σ_k² + Σ_{i≠k} p_i |h_kiᴴ b_i|²)</pre>
 *
 * <p>Solvers choose the beams as well as the powers, and return them as {@link Solution#beamformers()}. The network
 * holds beams of its own only so that powers alone can be evaluated, as by {@link Problem#value}. They are matched to
 * each link's own channel until {@link #withBeams} sets others. To optimize the powers alone, solve over
 * {@link #fixedBeams()}.
 *
 * <p>In a {@link #downlink}, all K beams leave from one station.
 */
public final class BeamformingNetwork implements Network {
    /** In a downlink, each row repeats one vector, which is stored once. */
    private record Channels(List<List<ComplexVector>> rows, boolean downlink) {}

    private final Channels channels;
    private final List<ComplexVector> beams;
    private final ScalarNetwork fixed;

    private BeamformingNetwork(
            Channels channels, List<ComplexVector> beams, double[] noise, double bandwidth, RateCurve curve) {
        this.channels = channels;
        this.beams = beams;
        double[][] gains = new double[beams.size()][beams.size()];
        for (int k = 0; k < gains.length; k++) {
            for (int i = 0; i < gains.length; i++) {
                gains[k][i] = channels.rows.get(k).get(i).gain(beams.get(i));
            }
        }
        this.fixed = ScalarNetwork.of(gains, noise).withBandwidth(bandwidth).withCurve(curve);
    }

    /**
     * Returns a network with a bandwidth of 1 Hz.
     *
     * @param channels K × K vectors of N amplitudes; {@code channels[k][i]} is h_ki, from transmitter i to receiver k
     * @param noise σ² in W, per link
     */
    public static BeamformingNetwork of(ComplexVector[][] channels, double... noise) {
        List<List<ComplexVector>> rows = ChannelMatrix.rows(BeamProblems.TRANSMIT, channels);
        List<ComplexVector> matched = IntStream.range(0, channels.length)
                .mapToObj(k -> channels[k][k].unit())
                .toList();
        return of(new Channels(rows, false), matched, noise);
    }

    /**
     * Returns one station that sends a beam to each of K users, with a bandwidth of 1 Hz. User k gets h_kᴴ b_i √p_i of
     * beam i. A problem on it needs {@link Constraint#totalPower}, which is also the default of its power limits.
     *
     * @param channels each user's h_k, of N amplitudes
     * @param noise σ² in W, per user
     */
    public static BeamformingNetwork downlink(ComplexVector[] channels, double... noise) {
        List<ComplexVector> users = ChannelMatrix.users(BeamProblems.DOWNLINK, channels);
        List<List<ComplexVector>> rows =
                users.stream().map(h -> Collections.nCopies(users.size(), h)).toList();
        List<ComplexVector> matched = users.stream().map(ComplexVector::unit).toList();
        return of(new Channels(rows, true), matched, noise);
    }

    private static BeamformingNetwork of(Channels channels, List<ComplexVector> matched, double[] noise) {
        return new BeamformingNetwork(channels, matched, noise, 1, RateCurve.CAPACITY);
    }

    /** Returns this network with the bandwidth B, in Hz. */
    public BeamformingNetwork withBandwidth(double hertz) {
        return new BeamformingNetwork(channels, beams, noises(), hertz, fixed.curve());
    }

    /** Returns this network with SINR gaps, per link and as plain ratios, so that a rate is B log₂(1 + γ / gap). */
    public BeamformingNetwork withSinrGap(double... perLink) {
        return withCurve(fixed.curve().withGaps(perLink));
    }

    /**
     * Returns this network with caps on the SINR that a rate counts, per link and as plain ratios. A cap applies before
     * the gap, and +∞ is none.
     */
    public BeamformingNetwork withMaxSinr(double... perLink) {
        return withCurve(fixed.curve().withCaps(perLink));
    }

    /** Returns this network with the factors in front of its rates, per link, such as the share of time for data. */
    public BeamformingNetwork withPrelog(double... perLink) {
        return withCurve(fixed.curve().withPrelogs(perLink));
    }

    private BeamformingNetwork withCurve(RateCurve curve) {
        return new BeamformingNetwork(channels, beams, noises(), bandwidth(), curve);
    }

    /** Returns this network with other beams, one for each transmitter. Each is scaled to unit norm. */
    public BeamformingNetwork withBeams(List<ComplexVector> directions) {
        String first = BeamProblems.entry(this, 0, 0);
        List<ComplexVector> checked = ChannelMatrix.row("beamformers", directions, links(), antennas(), first);
        for (int k = 0; k < checked.size(); k++) {
            if (checked.get(k).largestPart() == 0) {
                throw new InvalidProblemException("beamformers[" + k + "]", "is zero, so it has no direction");
            }
        }
        return new BeamformingNetwork(
                channels, checked.stream().map(ComplexVector::unit).toList(), noises(), bandwidth(), fixed.curve());
    }

    private double[] noises() {
        return IntStream.range(0, links()).mapToDouble(this::noise).toArray();
    }

    /** Returns whether this is a {@link #downlink}, in which a receiver has one channel from all transmitters. */
    public boolean isDownlink() {
        return channels.downlink;
    }

    /** Returns N, the number of antennas at each transmitter. */
    public int antennas() {
        return beams.get(0).size();
    }

    /** Returns h_ki, the channel from a transmitter to a receiver. */
    public ComplexVector channel(int receiver, int transmitter) {
        return channels.rows.get(receiver).get(transmitter);
    }

    /** Returns this network's own unit-norm beams. */
    public List<ComplexVector> beams() {
        return beams;
    }

    /** Returns the network of the gains |h_kiᴴ b_i|² under this network's own beams, with the same rates. */
    public ScalarNetwork fixedBeams() {
        return fixed;
    }

    /** Returns B in Hz. */
    public double bandwidth() {
        return fixed.bandwidth();
    }

    /** Returns σ² at a link's receiver, in W. */
    public double noise(int link) {
        return fixed.noise(link);
    }

    /** Returns a link's SINR gap, as a plain ratio. It is 1 unless set. */
    public double sinrGap(int link) {
        return fixed.sinrGap(link);
    }

    /** Returns the cap on the SINR that a link's rate counts, as a plain ratio. It is +∞ unless set. */
    public double maxSinr(int link) {
        return fixed.maxSinr(link);
    }

    /** Returns the factor in front of a link's rate. It is 1 unless set. */
    public double prelog(int link) {
        return fixed.prelog(link);
    }

    @Override
    public int links() {
        return beams.size();
    }

    @Override
    public double qPlus(int link, double[] powers) {
        return fixed.qPlus(link, powers);
    }

    @Override
    public double qMinus(int link, double[] powers) {
        return fixed.qMinus(link, powers);
    }

    @Override
    public double rate(int link, double[] powers) {
        return fixed.rate(link, powers);
    }

    /** Returns none, so that a solver that knows only of powers refuses the network, and proves no false bound. */
    @Override
    public Set<Assumption> assumptions() {
        return Set.of();
    }
}
