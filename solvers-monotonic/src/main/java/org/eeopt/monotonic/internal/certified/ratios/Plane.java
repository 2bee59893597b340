package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/** An affine function of a {@link Region}'s variables, which keeps count of how much rounding may have changed it. */
final class Plane {
    /** No tangent of a logarithm is taken below this share of a plane's terms, where it would be all rounding. */
    static final double STEEPEST = 1e-9;

    final double[] slopes;
    private final Region region;
    private double constant;

    /** The size of all terms on the region, before any cancelled. */
    private double magnitude;

    private double error;

    Plane(Region region, double constant) {
        this.region = region;
        slopes = new double[region.variables];
        plus(constant);
    }

    /** Returns a plane under log Σ exp(term), by Jensen's inequality, that touches it at a point. */
    static Plane underLogSum(Region region, List<Plane> terms, double[] point) {
        double[] values = terms.stream().mapToDouble(term -> term.at(point)).toArray();
        double top = Arrays.stream(values).max().orElseThrow();
        double logSum =
                top + Math.log(Arrays.stream(values).map(v -> Math.exp(v - top)).sum());
        Plane sum = new Plane(region, 0);
        for (int n = 0; n < values.length; n++) {
            double share = Math.exp(values[n] - logSum);
            sum.plus(share, terms.get(n)).plus(share * (logSum - values[n]));
        }
        // The shares sum to 1 only as closely as the logarithms are known.
        sum.error += 4 * Numerics.EPSILON * (values.length + Math.abs(logSum)) * (1 + sum.magnitude);
        return sum;
    }

    Plane plus(double value) {
        constant += value;
        return count(Math.abs(value));
    }

    /** Adds slope · (variable − from). */
    Plane plus(int variable, double slope, double from) {
        slopes[variable] += slope;
        constant -= slope * from;
        double reach = Math.max(Math.abs(region.low(variable)), Math.abs(region.high(variable)));
        return count(Math.abs(slope) * (reach + Math.abs(from)));
    }

    Plane plus(double scale, Plane other) {
        Dense.add(slopes, scale, other.slopes);
        constant += scale * other.constant;
        error += Math.abs(scale) * other.error;
        return count(Math.abs(scale) * other.magnitude);
    }

    /** A new term may be a few ulps off, and the sum one. */
    private Plane count(double term) {
        magnitude += term;
        error += Numerics.EPSILON * (magnitude + 4 * term);
        return this;
    }

    double at(double[] point) {
        return constant + Dense.dot(slopes, point);
    }

    /** Returns a bound on the rounding error of this plane, and of its value at any point of the region. */
    double error() {
        return error + slopes.length * Numerics.EPSILON * magnitude;
    }

    /** Returns a plane over the logarithm of this one, which touches it where this one has about the given value. */
    Plane logarithm(double near) {
        double touch = Math.max(near, STEEPEST * magnitude);
        return new Plane(region, Math.log(touch)).plus(-1).plus(1 / touch, this);
    }

    /** Returns a plane over f(u), for a convex, rising and positive f, and any u in [from, to] under this plane. */
    Plane chord(DoubleUnaryOperator f, double from, double to) {
        double first = f.applyAsDouble(from);
        double last = f.applyAsDouble(to);
        double slope = to > from ? Math.max(0, (last - first) / (to - from)) : 0;
        Plane chord = new Plane(region, first).plus(slope, this).plus(-slope * from);
        chord.error += 8 * Numerics.EPSILON * last;
        return chord;
    }
}
