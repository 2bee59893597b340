package org.eeopt.sequential.internal;

/** The smooth functions F_j of a {@link Program} at one point. */
interface Evaluation {
    /** Returns the point. */
    double[] x();

    /** Returns every F_j. */
    double[] values();

    /** Returns each F_j's gradient. */
    double[][] gradients();

    /** Returns a new matrix: the curvature of Σ y_j F_j. */
    double[][] curvature(double[] multipliers);

    /** Returns, for each variable, the sum of the absolute values of the terms in the derivative of Σ y_j F_j. */
    double[] sizes(double[] multipliers);

    /** Returns an estimate of the rounding error in Σ y_j F_j. */
    double rounding(double[] multipliers);

    /** Returns the change in the objective that counts as 100%. */
    double scale();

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
