package org.eeopt.monotonic.internal.baseline.beams;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.internal.Covariance;

/**
 * One transmitter's channels to the other receivers, and the beams that avoid them. All work is done in the span of its
 * K channels, so it grows only in proportion to N.
 */
public final class Leakage {
    /** At this ratio of amplitude to noise, the regularized beam has reached its limit to within rounding. */
    private static final double LOUD = 1e20;

    /** A cap on the ratio of two such amplitudes, so that their squares fit a double. */
    private static final double WIDEST = 1e60;

    /** The unit vector along h_jk, and ‖h_jk‖ / σ_j. */
    private record Victim(ComplexVector direction, double amplitude) {}

    private final List<Victim> victims;
    private final ComplexVector own;
    private final Span span = new Span();
    private final boolean canNull;

    /** Takes a transmitter's channels. If its own is zero, no beam helps, and the network's beam stands in for it. */
    public Leakage(BeamformingNetwork arrays, int link) {
        victims = IntStream.range(0, arrays.links())
                .filter(j -> j != link && Span.norm(arrays.channel(j, link)) > 0)
                .mapToObj(j -> new Victim(
                        Span.normalized(arrays.channel(j, link)),
                        Span.norm(arrays.channel(j, link)) / Math.sqrt(arrays.noise(j))))
                .sorted(Comparator.comparingDouble(Victim::amplitude).reversed())
                .toList();
        ComplexVector channel = arrays.channel(link, link);
        own = Span.norm(channel) > 0 ? Span.normalized(channel) : arrays.beams().get(link);
        for (Victim victim : victims) {
            span.add(victim.direction());
        }
        canNull = span.add(own);
    }

    /** Returns the direction of (I + Σ_{j≠k} (p / σ_j²) h_jk h_jkᴴ)⁻¹ h_kk, for a power p. */
    public ComplexVector regularized(double power) {
        return power == 0 ? own : solve(amplitude -> amplitude * Math.sqrt(power));
    }

    /** Returns the limit of {@link #regularized} as p grows: h_kk projected off the others, unless that is zero. */
    public ComplexVector zeroForcing() {
        if (canNull) {
            return span.newest();
        }
        double weakest = Math.max(victims.get(victims.size() - 1).amplitude(), Double.MIN_VALUE);
        return solve(amplitude -> amplitude > weakest ? LOUD * Math.min(amplitude / weakest, WIDEST) : LOUD);
    }

    private ComplexVector solve(DoubleUnaryOperator scaling) {
        List<ComplexVector> directions = victims.stream()
                .map(victim -> span.coordinates(victim.direction()))
                .toList();
        double[] weights = victims.stream()
                .mapToDouble(victim -> Math.pow(scaling.applyAsDouble(victim.amplitude()), 2))
                .toArray();
        return span.vector(new Covariance(span.dimension(), directions, weights).direction(span.coordinates(own)));
    }
}
