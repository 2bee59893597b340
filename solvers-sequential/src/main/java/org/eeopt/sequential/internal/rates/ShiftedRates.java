package org.eeopt.sequential.internal.rates;

import java.util.Arrays;
import java.util.function.Function;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/** Rates as functions of x in [0, 1], from those at z = from + (1 − from) x, so that x = 0 is the minimum power. */
final class ShiftedRates implements RateSample {
    private final RateSample inner;
    private final double[] from;
    private final double[] x;
    private double @Nullable [][] gradients;
    private double @Nullable [][] minusGradients;
    private double @Nullable [][] plusGradients;

    ShiftedRates(Function<double[], RateSample> sampler, double[] from, double[] x) {
        this.from = from;
        this.x = x;
        double[] z = new double[x.length];
        Arrays.setAll(z, k -> from[k] + (1 - from[k]) * x[k]);
        inner = sampler.apply(z);
    }

    @Override
    public double[] x() {
        return x;
    }

    @Override
    public double[] values() {
        return inner.values();
    }

    @Override
    public double[] minus() {
        return inner.minus();
    }

    @Override
    public double accuracy() {
        return inner.accuracy();
    }

    @Override
    public double rounding(int link) {
        return inner.rounding(link);
    }

    @Override
    public double size(int link, int variable) {
        return inner.size(link, variable) * (1 - from[variable]);
    }

    @Override
    public double[][] gradients() {
        if (gradients == null) {
            gradients = scaled(inner.gradients());
        }
        return gradients;
    }

    @Override
    public double[][] minusGradients() {
        if (minusGradients == null) {
            minusGradients = scaled(inner.minusGradients());
        }
        return minusGradients;
    }

    @Override
    public double[][] plusGradients() {
        if (plusGradients == null) {
            plusGradients = scaled(inner.plusGradients());
        }
        return plusGradients;
    }

    @Override
    public double[][] curvature(double[] weights) {
        return scaledTwice(inner.curvature(weights));
    }

    @Override
    public double[][] plusCurvature(double[] weights) {
        return scaledTwice(inner.plusCurvature(weights));
    }

    private double[][] scaled(double[][] rows) {
        double[][] scaled = new double[rows.length][x.length];
        for (int k = 0; k < rows.length; k++) {
            for (int i = 0; i < x.length; i++) {
                scaled[k][i] = rows[k][i] * (1 - from[i]);
            }
        }
        return scaled;
    }

    private double[][] scaledTwice(double[][] matrix) {
        double[][] scaled = scaled(matrix);
        for (int k = 0; k < x.length; k++) {
            Dense.scale(scaled[k], 1 - from[k]);
        }
        return scaled;
    }
}
