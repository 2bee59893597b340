package org.eeopt.sequential.internal.beams;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.numerics.internal.ChannelBasis;
import org.eeopt.numerics.internal.Cholesky;
import org.eeopt.numerics.internal.Complex;
import org.eeopt.numerics.internal.Dense;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter's beam as real variables: its coordinates in a {@link ChannelBasis}.
 *
 * <p>The basis takes the strongest cross channel first and the link's own channel last. A null is then a coordinate
 * near zero, which keeps its digits at any SNR, and not a difference of large terms.
 */
final class BeamCoordinates {
    /** For each receiver, the row that gives Re(hᴴv). */
    final double[][] real;

    /** For each receiver, the row that gives Im(hᴴv). */
    final double[][] imaginary;

    private final int own;
    private final ChannelBasis basis;

    /** Takes the channels to every receiver, of which the transmitter's own is not zero. */
    BeamCoordinates(double[][] channels, int own) {
        this.own = own;
        List<Integer> order = IntStream.range(0, channels.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> k == own ? 1 : -Dense.norm(channels[k])))
                .toList();
        basis = new ChannelBasis(order.stream().map(k -> channels[k]).toArray(double[][]::new), ChannelBasis.ROUNDING);
        real = new double[channels.length][];
        Arrays.setAll(real, k -> Arrays.copyOf(basis.channel(order.indexOf(k)), size()));
        imaginary = Arrays.stream(real).map(Complex::timesJ).toArray(double[][]::new);
    }

    /** Returns the number of real coordinates. */
    int size() {
        return 2 * basis.rank();
    }

    /** Returns the coordinates of a vector's projection on the span. */
    double[] coordinates(double[] vector) {
        return basis.coordinates(vector);
    }

    /** Returns the direction at the antennas that these coordinates stand for. */
    ComplexVector beam(double[] v) {
        return basis.beam(v);
    }

    /** Returns v in the phase that makes its own receiver's amplitude real and positive, which changes no rate. */
    double[] aligned(double[] v) {
        double phase = Math.atan2(Dense.dot(imaginary[own], v), Dense.dot(real[own], v));
        double[] turned = new double[v.length];
        Complex.add(turned, Math.cos(phase), -Math.sin(phase), v);
        return turned;
    }

    /** Returns the matrix of the quadratic form ridge · ‖v‖² + Σ prices_k |h_kᴴv|², over the other receivers k. */
    double[][] form(double ridge, double[] prices) {
        double[][] form = Dense.zeros(size(), size());
        for (int k = 0; k < real.length; k++) {
            if (k != own) {
                Dense.addOuter(form, prices[k], real[k], real[k]);
                Dense.addOuter(form, prices[k], imaginary[k], imaginary[k]);
            }
        }
        for (int n = 0; n < form.length; n++) {
            form[n][n] += ridge;
        }
        return form;
    }

    /** Returns the beam with the most signal for a given value of {@link #form}, or null if rounding hides it. */
    double @Nullable [] cheapest(double ridge, double[] prices) {
        return Cholesky.solve(new DMatrixRMaj(form(ridge, prices)), real[own].clone());
    }
}
