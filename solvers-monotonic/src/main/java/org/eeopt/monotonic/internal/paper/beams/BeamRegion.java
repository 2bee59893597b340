package org.eeopt.monotonic.internal.paper.beams;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.core.internal.SortedConstraints;

/** A problem's channels and constraints, with each power as a share x_i of the most that its link may send. */
final class BeamRegion {
    /** The share by which limits are loosened, so that the rounding of their conversion excludes no point. */
    static final double SLACK = 1e-12;

    final ReducedChannels channels;
    /** B / ln 2. */
    final double bitsPerNat;
    /** The most that each link may send in W, under its own limit and the shared ones. */
    final double[] maxPower;
    /** The minimum rates in bit/s. */
    final double[] minRate;
    /** The limits on power as rows a · x ≤ 1. The first K are the links' own. */
    final List<double[]> rows = new ArrayList<>();

    /** Takes minimum rates of single links and linear limits, in place of the problem's own constraints. */
    BeamRegion(Problem problem, List<Inequality> inequalities) {
        BeamformingNetwork network =
                (BeamformingNetwork) SinrGaps.folded(problem).network();
        this.bitsPerNat = network.bandwidth() / Math.log(2);
        SortedConstraints sorted = SortedConstraints.of(inequalities);
        this.maxPower = sorted.reach(problem.maxPower(), 1);
        this.minRate = sorted.minRates(maxPower.length, 1);
        for (int k = 0; k < maxPower.length; k++) {
            rows.add(new double[maxPower.length]);
            rows.get(k)[k] = 1;
        }
        rows.addAll(sorted.loads(maxPower));
        this.channels = new ReducedChannels(network, maxPower);
    }

    /** Returns the SINR that a rate needs, rounded down. */
    double sinr(double rate) {
        return Math.expm1(rate / bitsPerNat * (1 - SLACK));
    }

    /** Returns a link's SINR at full power with no interference, rounded up. */
    double highestSinr(int link) {
        return channels.norms[link][link] * channels.norms[link][link] * (1 + channels.error);
    }
}
