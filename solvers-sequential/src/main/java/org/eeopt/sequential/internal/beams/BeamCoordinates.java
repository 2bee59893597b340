package org.eeopt.sequential.internal.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.numerics.internal.Dense;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter's channels, in an orthonormal basis of their span. Power outside the span reaches nobody, so a beam
 * has at most K complex coordinates, whatever N is. A complex vector is held as its real and imaginary parts in turn.
 *
 * <p>The basis takes the strongest cross channel first and the link's own channel last. A null is then a coordinate
 * near zero, which keeps its digits at any SNR, and not a difference of large terms.
 */
final class BeamCoordinates {
    /** A channel adds no direction if the earlier ones leave less than this share of its length. */
    private static final double DEPENDENT = 1e-14;

    /** For each receiver, the row that gives Re(hᴴv). */
    final double[][] real;

    /** For each receiver, the row that gives Im(hᴴv). */
    final double[][] imaginary;

    private final int own;
    private final List<double[]> basis = new ArrayList<>();

    /** Takes the channels to every receiver, of which the transmitter's own is not zero. */
    BeamCoordinates(double[][] channels, int own) {
        this.own = own;
        double[][] rows = new double[channels.length][];
        IntStream.range(0, channels.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> k == own ? 1 : -length(channels[k])))
                .forEachOrdered(k -> {
                    extend(channels[k]);
                    rows[k] = coordinates(channels[k]);
                });
        real = Arrays.stream(rows).map(row -> Arrays.copyOf(row, basis.size())).toArray(double[][]::new);
        imaginary = Arrays.stream(real).map(BeamCoordinates::timesJ).toArray(double[][]::new);
    }

    private void extend(double[] channel) {
        double[] rest = channel.clone();
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(axis -> Dense.add(rest, -Dense.dot(axis, rest), axis));
        }
        double left = length(rest);
        if (left > DEPENDENT * length(channel) && basis.size() < channel.length) {
            basis.add(scaled(1 / left, rest));
            basis.add(timesJ(scaled(1 / left, rest)));
        }
    }

    /** Returns the number of real coordinates. */
    int size() {
        return basis.size();
    }

    /** Returns the coordinates of a vector's projection on the span. */
    double[] coordinates(double[] vector) {
        return basis.stream().mapToDouble(axis -> Dense.dot(axis, vector)).toArray();
    }

    /** Returns the direction at the antennas that these coordinates stand for. */
    ComplexVector beam(double[] v) {
        return Interleaved.vector(Dense.combine(v, basis.toArray(double[][]::new)));
    }

    /** Returns v in the phase that makes its own receiver's amplitude real and positive, which changes no rate. */
    double[] aligned(double[] v) {
        double phase = Math.atan2(Dense.dot(imaginary[own], v), Dense.dot(real[own], v));
        double[] turned = scaled(Math.cos(phase), v);
        Dense.add(turned, -Math.sin(phase), timesJ(v));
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
        return Dense.solve(new DMatrixRMaj(form(ridge, prices)), real[own].clone());
    }

    static double[] scaled(double factor, double[] v) {
        return Arrays.stream(v).map(part -> factor * part).toArray();
    }

    static double length(double[] v) {
        return Math.sqrt(Dense.dot(v, v));
    }

    private static double[] timesJ(double[] v) {
        double[] turned = new double[v.length];
        Arrays.setAll(turned, n -> n % 2 == 0 ? -v[n + 1] : v[n - 1]);
        return turned;
    }
}
