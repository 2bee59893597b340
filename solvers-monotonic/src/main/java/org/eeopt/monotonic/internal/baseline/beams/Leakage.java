package org.eeopt.monotonic.internal.baseline.beams;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.internal.Covariance;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.numerics.internal.ChannelBasis;

/**
 * One transmitter's channels to the other receivers, and the beams that avoid them. All work is done in the span of its
 * K channels, so it grows only in proportion to N.
 */
public final class Leakage {
    /** At this ratio of amplitude to noise, the regularized beam has reached its limit to within rounding. */
    private static final double LOUD = 1e20;

    /** A cap on the ratio of two such amplitudes, so that their squares fit a double. */
    private static final double WIDEST = 1e60;

    /** A unit vector this close to the span of others counts as lying in it. */
    private static final double DEPENDENT = 1e-12;

    /** The unit vector along h_jk, and ‖h_jk‖ / σ_j. */
    private record Victim(ComplexVector direction, double amplitude) {}

    private final List<Victim> victims;
    private final ComplexVector own;
    private final ChannelBasis basis;

    /** Takes a transmitter's channels. If its own is zero, no beam helps, and the network's beam stands in for it. */
    public Leakage(BeamformingNetwork arrays, int link) {
        victims = IntStream.range(0, arrays.links())
                .filter(j -> j != link && norm(arrays.channel(j, link)) > 0)
                .mapToObj(j -> new Victim(
                        unit(arrays.channel(j, link)), norm(arrays.channel(j, link)) / Math.sqrt(arrays.noise(j))))
                .sorted(Comparator.comparingDouble(Victim::amplitude).reversed())
                .toList();
        ComplexVector channel = arrays.channel(link, link);
        own = norm(channel) > 0 ? unit(channel) : arrays.beams().get(link);
        basis = new ChannelBasis(
                Stream.concat(victims.stream().map(Victim::direction), Stream.of(own))
                        .map(Interleaved::parts)
                        .toArray(double[][]::new),
                DEPENDENT);
    }

    /** Returns ‖x‖, even where its square would underflow. */
    private static double norm(ComplexVector x) {
        return Arrays.stream(Interleaved.parts(x)).reduce(0, Math::hypot);
    }

    private static ComplexVector unit(ComplexVector x) {
        double norm = norm(x);
        return Interleaved.vector(
                Arrays.stream(Interleaved.parts(x)).map(part -> part / norm).toArray());
    }

    /** Returns the direction of (I + Σ_{j≠k} (p / σ_j²) h_jk h_jkᴴ)⁻¹ h_kk, for a power p. */
    public ComplexVector regularized(double power) {
        return power == 0 ? own : solve(amplitude -> amplitude * Math.sqrt(power));
    }

    /** Returns the limit of {@link #regularized} as p grows: h_kk projected off the others, unless that is zero. */
    public ComplexVector zeroForcing() {
        ComplexVector projected = basis.direction(victims.size());
        if (projected != null) {
            return projected;
        }
        double weakest = Math.max(victims.get(victims.size() - 1).amplitude(), Double.MIN_VALUE);
        return solve(amplitude -> amplitude > weakest ? LOUD * Math.min(amplitude / weakest, WIDEST) : LOUD);
    }

    private ComplexVector solve(DoubleUnaryOperator scaling) {
        List<ComplexVector> directions =
                victims.stream().map(victim -> reduced(victim.direction())).toList();
        double[] weights = victims.stream()
                .mapToDouble(victim -> Math.pow(scaling.applyAsDouble(victim.amplitude()), 2))
                .toArray();
        return basis.beam(Interleaved.parts(new Covariance(basis.rank(), directions, weights).direction(reduced(own))));
    }

    private ComplexVector reduced(ComplexVector x) {
        return Interleaved.vector(basis.coordinates(Interleaved.parts(x)));
    }
}
