package org.eeopt.monotonic.internal.paper.beams;

import java.util.Arrays;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.numerics.internal.Complex;
import org.eeopt.numerics.internal.Dense;

/**
 * The channels g_ki = h_ki √P_i / σ_k, under which each noise and each power limit is 1. No receiver hears a part of a
 * beam outside the span of its transmitter's K channels, so they are held in an orthonormal basis of that span.
 */
final class Channels {
    /** Shorter vectors cannot be scaled to unit norm accurately, as their squares underflow. */
    private static final double SHORTEST = 1e-140;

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
    private final double[][][] bases;

    Channels(BeamformingNetwork network, double[] maxPower) {
        this.network = network;
        this.links = network.links();
        this.length = 2 * Math.min(links, network.antennas());
        this.error = 64.0 * (network.antennas() + links) * 0x1p-52;
        this.vectors = new double[links][links][length];
        this.norms = new double[links][links];
        this.bases = new double[links][][];
        for (int i = 0; i < links; i++) {
            bases[i] = reduce(i, maxPower[i]);
        }
    }

    /** Returns a beam in the antennas' coordinates, or the network's own in place of one with no direction. */
    ComplexVector beam(int transmitter, double[] reduced) {
        double[] full = new double[2 * network.antennas()];
        for (int j = 0; j < bases[transmitter].length; j++) {
            Complex.add(full, reduced[2 * j], reduced[2 * j + 1], bases[transmitter][j]);
        }
        if (!(Dense.norm(full) > 0)) {
            return network.beams().get(transmitter);
        }
        return Interleaved.vector(full);
    }

    /** Fills in one transmitter's channels, and returns their basis. */
    private double[][] reduce(int i, double maxPower) {
        double[][] basis = new double[length / 2][];
        int rank = 0;
        for (int k = 0; k < links; k++) {
            double[] g = Interleaved.parts(network.channel(k, i));
            Dense.scale(g, Math.sqrt(maxPower) / Math.sqrt(network.noise(k)));
            norms[k][i] = Dense.norm(g);
            double[] rest = g.clone();
            Complex.orthogonalize(rest, basis, rank);
            double left = Dense.norm(rest);
            if (rank < basis.length && left > Math.max(SHORTEST, error / 4 * norms[k][i])) {
                Dense.scale(rest, 1 / left);
                basis[rank++] = rest;
            }
            for (int j = 0; j < rank; j++) {
                vectors[k][i][2 * j] = Dense.dot(basis[j], g);
                vectors[k][i][2 * j + 1] = Complex.cross(basis[j], g);
            }
        }
        return Arrays.copyOf(basis, rank);
    }
}
