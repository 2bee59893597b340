package org.eeopt.core;

import java.util.Set;

/** A network whose rates are B log₂(1 + SINR / gap), for one of the paper's SINR models (2), (5) and (8). */
public sealed interface SinrNetwork extends DifferentiableNetwork permits ScalarNetwork, LmmseNetwork {
    /** Returns B in Hz. */
    double bandwidth();

    /** Returns σ² at a link's receiver, in W. */
    double noise(int link);

    /** Returns a link's SINR gap, as a plain ratio. It is 1 unless set. */
    double sinrGap(int link);

    /** Returns γ_k(p), as a plain ratio. The gap is no part of it. */
    double sinr(int link, double[] powers);

    @Override
    default double rate(int link, double[] powers) {
        return bandwidth() / Math.log(2) * Math.log1p(sinr(link, powers) / sinrGap(link));
    }

    @Override
    default Set<Assumption> assumptions() {
        return Set.of(Assumption.INCREASING, Assumption.CONCAVE);
    }
}
