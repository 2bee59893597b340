package org.eeopt.conformance.contract;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.SinrNetwork;

/** The paper's formulas, written apart from the product's. */
final class Formulas {
    private Formulas() {}

    static double bits(double sinr) {
        return Math.log1p(sinr) / Math.log(2);
    }

    /** Returns (2), or (5) if the noise includes the self-interference. */
    static double sinr(double[][] gains, double noise, int link, double[] powers) {
        double disturbance = noise;
        for (int i = 0; i < powers.length; i++) {
            disturbance += i == link ? 0 : gains[link][i] * powers[i];
        }
        return gains[link][link] * powers[link] / disturbance;
    }

    /** Returns (8) for two antennas, with the inverse of the matrix [a b; b* d] in closed form. */
    static double sinr(ComplexVector[] channels, ComplexVector self, double noise, int link, double[] powers) {
        double a = noise;
        double d = noise;
        Complex b = Complex.ZERO;
        for (int i = 0; i < powers.length; i++) {
            ComplexVector v = i == link ? self : channels[i];
            a += powers[i] * square(v, 0);
            d += powers[i] * square(v, 1);
            b = b.add(cross(v).multiply(powers[i]));
        }
        ComplexVector own = channels[link];
        double form = d * square(own, 0)
                + a * square(own, 1)
                - 2 * b.multiply(cross(own).conjugate()).getReal();
        return powers[link] * form / (a * d - b.multiply(b.conjugate()).getReal());
    }

    private static double square(ComplexVector v, int antenna) {
        return v.re(antenna) * v.re(antenna) + v.im(antenna) * v.im(antenna);
    }

    private static Complex cross(ComplexVector v) {
        return new Complex(v.re(0), v.im(0)).multiply(new Complex(v.re(1), -v.im(1)));
    }

    /** Returns an objective's value. */
    static double value(Objective.Kind kind, double[] weights, Point point, double[] consumed) {
        double[] powers = point.powers();
        double[] rates = point.rates();
        double[] earned = needsSinrs(kind) ? point.sinrs() : rates;
        IntStream links = IntStream.range(0, powers.length);
        return switch (kind) {
            case GEE -> sum(rates) / sum(consumed);
            case WMEE ->
                links.mapToDouble(k -> weights[k] * rates[k] / consumed[k])
                        .min()
                        .orElseThrow();
            case WSEE ->
                links.mapToDouble(k -> weights[k] * rates[k] / consumed[k]).sum();
            case WPEE ->
                links.mapToDouble(k -> Math.pow(rates[k] / consumed[k], weights[k]))
                        .reduce(1, (x, y) -> x * y);
            case SUM_RATE -> dot(weights, rates);
            case MIN_POWER -> sum(powers);
            case MAX_MIN_RATE, MAX_MIN_SINR ->
                links.mapToDouble(k -> weights[k] * earned[k]).min().orElseThrow();
            case RATE_PRODUCT, SINR_PRODUCT ->
                links.mapToDouble(k -> Math.pow(earned[k], weights[k])).reduce(1, (x, y) -> x * y);
        };
    }

    static boolean needsSinrs(Objective.Kind kind) {
        return kind == Objective.Kind.MAX_MIN_SINR || kind == Objective.Kind.SINR_PRODUCT;
    }

    /** Returns the objectives that a network has. */
    static List<Objective.Kind> kinds(Network network) {
        boolean sinrs = network instanceof SinrNetwork || network instanceof BeamformingNetwork;
        return Stream.of(Objective.Kind.values())
                .filter(kind -> sinrs || !needsSinrs(kind))
                .toList();
    }

    static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    /** Returns the inner product, over as many entries as the second vector has. */
    static double dot(double[] factors, double[] values) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += factors[k] * values[k];
        }
        return sum;
    }
}
