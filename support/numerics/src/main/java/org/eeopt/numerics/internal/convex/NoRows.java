package org.eeopt.numerics.internal.convex;

import org.eeopt.numerics.internal.Dense;

/** The constraints of a problem that has none. */
public final class NoRows implements Evaluation {
    private final double[] x;

    public NoRows(double[] x) {
        this.x = x;
    }

    @Override
    public double[] x() {
        return x;
    }

    @Override
    public double[] values() {
        return new double[0];
    }

    @Override
    public double[][] gradients() {
        return new double[0][];
    }

    @Override
    public double[][] curvature(double[] multipliers) {
        return Dense.zeros(x.length, x.length);
    }

    @Override
    public double rounding(double[] multipliers) {
        return 0;
    }

    @Override
    public double value() {
        return Double.POSITIVE_INFINITY;
    }
}
