package org.eeopt.core;

import java.util.Set;

/**
 * A network whose rates are prelog · B log₂(1 + min(SINR, cap) / gap), for one of the paper's SINR models: power gains,
 * with or without self-interference, or channel vectors with LMMSE receivers.
 */
public sealed interface SinrNetwork extends DifferentiableNetwork permits ScalarNetwork, LmmseNetwork {
    /** Returns B in Hz. */
    double bandwidth();

    /** Returns σ² at a link's receiver, in W. */
    double noise(int link);

    /** Returns a link's SINR gap, as a plain ratio. It is 1 unless set. */
    double sinrGap(int link);

    /** Returns the cap on the SINR that a link's rate counts, as a plain ratio. It is +∞ unless set. */
    double maxSinr(int link);

    /** Returns the factor in front of a link's rate. It is 1 unless set. */
    double prelog(int link);

    /** Returns γ_k(p), as a plain ratio. The gap and the cap are no part of it. */
    double sinr(int link, double[] powers);

    @Override
    default double rate(int link, double[] powers) {
        double counted = Math.min(sinr(link, powers), maxSinr(link));
        return prelog(link) * bandwidth() / Math.log(2) * Math.log1p(counted / sinrGap(link));
    }

    @Override
    default Set<Assumption> assumptions() {
        return Set.of(Assumption.INCREASING, Assumption.CONCAVE);
    }
}
