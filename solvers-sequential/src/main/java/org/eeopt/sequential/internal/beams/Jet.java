package org.eeopt.sequential.internal.beams;

import java.util.function.ObjDoubleConsumer;
import org.eeopt.numerics.internal.Dense;

/** A function's value and its first two derivatives at one point, built up by the chain rule. */
final class Jet {
    final double value;
    final double[] gradient;

    /** Adds a multiple of the Hessian to a matrix. Trial points never need it, so it is formed on demand. */
    final ObjDoubleConsumer<double[][]> hessian;

    private Jet(double value, double[] gradient, ObjDoubleConsumer<double[][]> hessian) {
        this.value = value;
        this.gradient = gradient;
        this.hessian = hessian;
    }

    /** Returns one of the variables. */
    static Jet variable(double[] point, int index) {
        double[] gradient = new double[point.length];
        gradient[index] = 1;
        return new Jet(point[index], gradient, (matrix, factor) -> {});
    }

    /** Returns slope · this + offset. */
    Jet affine(double slope, double offset) {
        return through(slope * value + offset, slope, 0);
    }

    /** Returns this + weight · other. */
    Jet plus(double weight, Jet other) {
        double[] sum = gradient.clone();
        Dense.add(sum, weight, other.gradient);
        return new Jet(value + weight * other.value, sum, (matrix, factor) -> {
            hessian.accept(matrix, factor);
            other.hessian.accept(matrix, factor * weight);
        });
    }

    Jet log() {
        return through(Math.log(value), 1 / value, -1 / value);
    }

    Jet log1p() {
        return through(Math.log1p(value), 1 / (1 + value), -1 / (1 + value));
    }

    Jet exp() {
        double power = Math.exp(value);
        return through(power, power, 1);
    }

    Jet sqrt() {
        double root = Math.sqrt(value);
        return through(root, 0.5 / root, -0.5 / value);
    }

    /** Returns φ(this), given φ, φ′ and φ″ / φ′. The last stays finite where φ″ would overflow. */
    private Jet through(double result, double slope, double bend) {
        double[] scaled = new double[gradient.length];
        Dense.add(scaled, slope, gradient);
        return new Jet(result, scaled, (matrix, factor) -> {
            hessian.accept(matrix, factor * slope);
            Dense.addOuter(matrix, factor * bend, gradient, scaled);
        });
    }
}
