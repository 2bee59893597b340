package org.eeopt.sequential.internal.rates;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/** The mean of several samples' rates, whose derivatives are the means of theirs. */
final class MeanRates implements RateSample {
    private final List<RateSample> samples;
    private final double[] rates;
    private final double[] minus;
    private final double accuracy;
    private double @Nullable [][] gradients;
    private double @Nullable [][] minusGradients;
    private double @Nullable [][] plusGradients;

    MeanRates(List<RateSample> samples) {
        this.samples = samples;
        double[][] both = mean(sample -> new double[][] {sample.values(), sample.minus()});
        rates = both[0];
        minus = both[1];
        accuracy = samples.stream().mapToDouble(RateSample::accuracy).max().orElseThrow()
                + 1e-16 * Math.sqrt(samples.size());
    }

    private double[][] mean(Function<RateSample, double[][]> part) {
        double[][] mean = null;
        for (RateSample sample : samples) {
            double[][] rows = part.apply(sample);
            mean = mean == null ? Dense.zeros(rows.length, rows[0].length) : mean;
            Dense.add(mean, 1.0 / samples.size(), rows);
        }
        return Objects.requireNonNull(mean);
    }

    @Override
    public double[] x() {
        return samples.get(0).x();
    }

    @Override
    public double[] values() {
        return rates;
    }

    @Override
    public double[] minus() {
        return minus;
    }

    @Override
    public double accuracy() {
        return accuracy;
    }

    @Override
    public double[][] gradients() {
        if (gradients == null) {
            gradients = mean(RateSample::gradients);
        }
        return gradients;
    }

    @Override
    public double[][] minusGradients() {
        if (minusGradients == null) {
            minusGradients = mean(RateSample::minusGradients);
        }
        return minusGradients;
    }

    @Override
    public double[][] plusGradients() {
        if (plusGradients == null) {
            plusGradients = mean(RateSample::plusGradients);
        }
        return plusGradients;
    }

    @Override
    public double[][] plusCurvature(double[] weights) {
        return mean(sample -> sample.plusCurvature(weights));
    }

    @Override
    public double[][] curvature(double[] weights) {
        return mean(sample -> sample.curvature(weights));
    }
}
