package org.eeopt.numerics.internal.convex;

import org.eeopt.numerics.internal.Dense;
import org.ejml.data.DMatrixRMaj;

/** The smooth functions F_j of a {@link Program} at one point. */
public interface Evaluation {
    /** Returns the point. */
    double[] x();

    /** Returns every F_j. */
    double[] values();

    /** Returns each F_j's gradient. */
    double[][] gradients();

    /** Returns a new matrix: the curvature of Σ y_j F_j. */
    double[][] curvature(double[] multipliers);

    /** Returns, for each variable, the sum of the absolute values of the terms in the derivative of Σ y_j F_j. */
    default double[] sizes(double[] multipliers) {
        double[][] gradients = gradients();
        double[] sizes = new double[x().length];
        for (int j = 0; j < gradients.length; j++) {
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] += multipliers[j] * Math.abs(gradients[j][i]);
            }
        }
        return sizes;
    }

    /** Returns an estimate of the rounding error in Σ y_j F_j. */
    double rounding(double[] multipliers);

    /** Returns the point this far along a direction, kept within the box. */
    default double[] moved(double length, double[] direction) {
        return Dense.move(x(), length, direction);
    }

    /** Adds a multiple of the metric in which a step of length 1 is a large one: 1 / x_i² on the diagonal. */
    default void addMetric(DMatrixRMaj matrix, double factor) {
        double[] x = x();
        for (int i = 0; i < x.length; i++) {
            matrix.add(i, i, factor / (x[i] * x[i]));
        }
    }

    /** Returns the change in the objective that counts as 100%. */
    default double scale() {
        return 1;
    }

    /** Returns the objective, min F_j. */
    default double value() {
        return Dense.least(values());
    }

    /** Returns the multipliers that put all weight on the least F_j. */
    default double[] bottleneck() {
        double[] multipliers = new double[values().length];
        multipliers[Dense.indexOfLeast(values())] = 1;
        return multipliers;
    }
}
