package org.eeopt.sequential.internal;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Evaluation;

/**
 * {@link Margins} with each rate's margin m replaced by log(1 + m), which has the same sign. A rate that is short by
 * many orders of magnitude then still has a slope to follow.
 */
final class LogMargins implements Evaluation {
    private final Evaluation margins;
    private final double[] values;
    private final double[] factors;
    private final int rates;

    /** Transforms this many margins, counted from the first. */
    LogMargins(Evaluation margins, int rates) {
        this.margins = margins;
        this.rates = rates;
        values = margins.values().clone();
        factors = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            factors[j] = j < rates ? 1 / (1 + values[j]) : 1;
            values[j] = j < rates ? Math.log1p(values[j]) : values[j];
        }
    }

    @Override
    public double[] x() {
        return margins.x();
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] gradients() {
        double[][] gradients = Dense.zeros(values.length, x().length);
        for (int j = 0; j < values.length; j++) {
            Dense.add(gradients[j], factors[j], margins.gradients()[j]);
        }
        return gradients;
    }

    @Override
    public double[][] curvature(double[] multipliers) {
        double[] weights = weights(multipliers);
        double[][] curvature = margins.curvature(weights);
        for (int j = 0; j < rates; j++) {
            Dense.addOuter(curvature, weights[j] * factors[j], margins.gradients()[j], margins.gradients()[j]);
        }
        return curvature;
    }

    @Override
    public double rounding(double[] multipliers) {
        return margins.rounding(weights(multipliers));
    }

    private double[] weights(double[] multipliers) {
        double[] weights = new double[values.length];
        Arrays.setAll(weights, j -> multipliers[j] * factors[j]);
        return weights;
    }
}
