package org.eeopt.monotonic.internal.paper.beams;

import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.numerics.internal.ChannelBasis;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * The channels g_ki = h_ki √P_i / σ_k, under which each noise and each power limit is 1. They are held in their
 * transmitter's {@link ChannelBasis}.
 */
final class ReducedChannels {
    final int links;
    /** The doubles in a channel or a beam: 2 min(N, K). */
    final int length;
    /** A bound on the relative error of a channel, and of a sum of K multiples of channels. */
    final double error;
    /** g_ki, by receiver and transmitter. */
    final double[][][] vectors;
    /** ‖g_ki‖. */
    final double[][] norms;

    private final BeamformingNetwork network;
    private final ChannelBasis[] bases;

    ReducedChannels(BeamformingNetwork network, double[] maxPower) {
        this.network = network;
        this.links = network.links();
        this.length = 2 * Math.min(links, network.antennas());
        this.vectors = new double[links][links][];
        this.norms = new double[links][links];
        this.bases = new ChannelBasis[links];
        double worst = 0;
        for (int i = 0; i < links; i++) {
            double[][] full = new double[links][];
            for (int k = 0; k < links; k++) {
                full[k] = ChannelBasis.normalized(network, k, i, maxPower[i]);
                norms[k][i] = Dense.norm(full[k]);
            }
            bases[i] = new ChannelBasis(full, ChannelBasis.ROUNDING);
            for (int k = 0; k < links; k++) {
                vectors[k][i] = bases[i].channel(k);
            }
            worst = Math.max(worst, bases[i].error());
        }
        // One half covers the basis, and the other the rounding in a sum and its norm.
        this.error = 2 * Math.max(worst, 32.0 * (network.antennas() + links) * Numerics.EPSILON);
    }

    /** Returns a beam in the antennas' coordinates, or the network's own in place of one with no direction. */
    ComplexVector beam(int transmitter, double[] reduced) {
        return Dense.norm(reduced) > 0
                ? bases[transmitter].beam(reduced)
                : network.beams().get(transmitter);
    }
}
