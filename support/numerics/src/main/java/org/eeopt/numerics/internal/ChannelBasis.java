package org.eeopt.numerics.internal;

import java.util.Arrays;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.internal.Interleaved;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter's K channels, in an orthonormal basis of their span. The part of a beam outside the span reaches no
 * receiver, so a beam has at most K {@link Complex} coordinates, whatever the number N of antennas.
 *
 * <p>The basis comes from Gram-Schmidt, run twice on each channel in turn. EJML's complex QR would give a dependent
 * channel an arbitrary direction, and then could not tell whether a later one lies in the span of those before it. No
 * proof trusts the process, since {@link #error} measures its outcome.
 */
public final class ChannelBasis {
    /** The share of a channel's length that rounding may leave outside a span in which it lies. */
    public static final double ROUNDING = 1e-14;

    /** The channels, each divided by a power of two so that its squares neither overflow nor underflow. */
    private final double[][] units;

    private final int[] exponents;
    private final double[][] coordinates;
    private final double[][] axes;
    private final double[] @Nullable [] directions;
    private int rank;

    /** NaN until it is measured. */
    private double error;

    /**
     * Takes the channels in this order, so that each is exactly zero on the axes that later ones add.
     *
     * @param dependent a channel adds no axis if the earlier ones leave no more than this share of its length
     */
    public ChannelBasis(double[][] channels, double dependent) {
        this(channels, dependent, false);
    }

    private ChannelBasis(double[][] channels, double dependent, boolean standard) {
        error = standard ? 4 * Numerics.EPSILON : Double.NaN;
        units = new double[channels.length][];
        exponents = new int[channels.length];
        directions = new double[channels.length][];
        axes = new double[Math.min(channels.length, channels[0].length / 2)][];
        coordinates = new double[channels.length][];
        for (; standard && rank < axes.length; rank++) {
            axes[rank] = new double[2 * axes.length];
            axes[rank][2 * rank] = 1;
        }
        for (int j = 0; j < channels.length; j++) {
            exponents[j] = Math.getExponent(Dense.largest(channels[j]));
            units[j] = Dense.scaled(Math.scalb(1.0, -exponents[j]), channels[j]);
            if (rank < axes.length) {
                extend(j, dependent);
            }
            coordinates[j] = Arrays.copyOf(coordinates(units[j]), 2 * axes.length);
        }
    }

    /** Returns the basis with the least {@link #error}, which is the antennas themselves if N ≤ K. */
    public static ChannelBasis mostAccurate(double[][] channels) {
        return new ChannelBasis(channels, ROUNDING, channels[0].length <= 2 * channels.length);
    }

    /** Returns h √power / σ, the channel under which the noise and this power are both 1. */
    public static double[] normalized(BeamformingNetwork network, int receiver, int transmitter, double power) {
        return Dense.scaled(
                Math.sqrt(power) / Math.sqrt(network.noise(receiver)),
                Interleaved.parts(network.channel(receiver, transmitter)));
    }

    private void extend(int index, double dependent) {
        double[] rest = units[index].clone();
        Complex.orthogonalize(rest, axes, rank);
        double left = Dense.norm(rest);
        if (left > dependent * Dense.norm(units[index])) {
            Dense.scale(rest, 1 / left);
            axes[rank++] = rest;
            directions[index] = rest;
        }
    }

    /** Returns the number of axes. */
    public int rank() {
        return rank;
    }

    /** Returns the axis that a channel added, which is its part outside the span of those before it, or null. */
    public @Nullable ComplexVector direction(int index) {
        double[] axis = directions[index];
        return axis == null ? null : Interleaved.vector(axis);
    }

    /** Returns a channel's min(N, K) coordinates, of which those past the rank are zero. */
    public double[] channel(int index) {
        return Dense.scaled(Math.scalb(1.0, exponents[index]), coordinates[index]);
    }

    /** Returns a coordinate for each axis: those of a vector's projection on the span. */
    public double[] coordinates(double[] vector) {
        double[] parts = new double[2 * rank];
        for (int i = 0; i < rank; i++) {
            parts[2 * i] = Dense.dot(axes[i], vector);
            parts[2 * i + 1] = Complex.cross(axes[i], vector);
        }
        return parts;
    }

    /** Returns the vector at the antennas that has these coordinates. Any past the rank are ignored. */
    public ComplexVector beam(double[] parts) {
        return Interleaved.vector(lift(parts));
    }

    private double[] lift(double[] parts) {
        double[] vector = new double[units[0].length];
        for (int i = 0; i < rank; i++) {
            Complex.add(vector, parts[2 * i], parts[2 * i + 1], axes[i]);
        }
        return vector;
    }

    /**
     * Returns an e such that, for some exactly orthonormal U, every channel g and its coordinates c have
     *
     * <pre>‖g − Uc‖ ≤ e · min(‖g‖, ‖c‖)</pre>
     *
     * <p>So ‖Σ z_j g_j‖ and ‖Σ z_j c_j‖ differ by at most e Σ |z_j| ‖c_j‖. Besides, an entry that underflows may err by
     * {@link Double#MIN_VALUE}.
     *
     * <p>Let the r axes be the columns of Q, and U be Q with its singular values σ set to 1. As |σ − 1| ≤ |σ² − 1|,
     *
     * <pre>‖g − Uc‖ ≤ ‖g − Qc‖ + ‖QᴴQ − I‖_F ‖c‖</pre>
     *
     * <p>Both terms are computed. With ε = 2⁻⁵², rounding hides at most (r + 1) √(2r) ε ‖c‖ of the first, and √2 N ε of
     * each of the r² entries in the second, so the two hide less than 3rNε + 2rε. A further 4ε covers the four
     * roundings in {@link #normalized}, and the factor 1.01 those in the norms and every product of two errors.
     */
    public double error() {
        if (Double.isNaN(error)) {
            error = measure();
        }
        return error;
    }

    private double measure() {
        double missed = 0;
        for (int j = 0; j < units.length; j++) {
            double[] rest = lift(coordinates[j]);
            Dense.add(rest, -1, units[j]);
            double length = Math.min(Dense.norm(units[j]), Dense.norm(coordinates[j]));
            missed = Math.max(missed, Dense.norm(rest) / Math.max(length, Double.MIN_NORMAL));
        }
        double skew = 0;
        for (int i = 0; i < rank; i++) {
            double[] column = coordinates(axes[i]);
            column[2 * i] -= 1;
            skew += Dense.dot(column, column);
        }
        return 1.01 * (missed + Math.sqrt(skew) + (rank * (1.5 * units[0].length + 2) + 4) * Numerics.EPSILON);
    }
}
