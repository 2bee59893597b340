package org.eeopt.sequential.internal.rates;

/** Every link's rate, or a minorant of it, at one point. Rates have any one unit, and derivatives are by x. */
public interface Rates {
    /** Returns the point. */
    double[] x();

    /** Returns the rates. */
    double[] values();

    /** Returns an estimate of the rounding error in a link's rate. */
    double rounding(int link);

    /** Returns each rate's gradient. */
    double[][] gradients();

    /** Returns the sum of the absolute values of the terms of one entry of {@link #gradients()}. */
    double size(int link, int variable);

    /** Returns a new matrix: the curvature of the weighted sum of the rates. */
    double[][] curvature(double[] weights);
}
