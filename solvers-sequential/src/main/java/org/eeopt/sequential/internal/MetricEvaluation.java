package org.eeopt.sequential.internal;

import org.jspecify.annotations.Nullable;

/** Functions F_j of a metric's N_j and D_j, whose gradients are a_j ∇N_j − b_j ∇D_j. */
abstract class MetricEvaluation implements Evaluation {
    final Metric metric;
    final Rates rates;
    private double @Nullable [][] gradients;

    MetricEvaluation(Metric metric, Rates rates) {
        this.metric = metric;
        this.rates = rates;
    }

    /** Returns a_j. */
    abstract double byNumerator(int ratio);

    /** Returns b_j. */
    abstract double byDenominator(int ratio);

    /** Returns the derivative of Σ y_j F_j by each link's rate. */
    final double[] rateWeights(double[] multipliers) {
        double[] weights = new double[x().length];
        for (int k = 0; k < weights.length; k++) {
            int j = metric.ratioOf(k);
            weights[k] = multipliers[j] * byNumerator(j) * metric.weight(k);
        }
        return weights;
    }

    @Override
    public final double[] x() {
        return rates.x();
    }

    @Override
    public final double[][] gradients() {
        if (gradients == null) {
            gradients = Dense.zeros(metric.ratios(), x().length);
            for (int k = 0; k < x().length; k++) {
                int j = metric.ratioOf(k);
                Dense.add(gradients[j], byNumerator(j) * metric.weight(k), rates.gradients()[k]);
                gradients[j][k] -= byDenominator(j) * metric.slope(k);
            }
        }
        return gradients;
    }

    @Override
    public final double[] sizes(double[] multipliers) {
        double[] weights = rateWeights(multipliers);
        double[] sizes = new double[weights.length];
        for (int k = 0; k < weights.length; k++) {
            int j = metric.ratioOf(k);
            sizes[k] += multipliers[j] * byDenominator(j) * metric.slope(k);
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] += weights[k] * rates.size(k, i);
            }
        }
        return sizes;
    }

    @Override
    public final double rounding(double[] multipliers) {
        double[] rounding = metric.rounding(rates);
        double sum = 0;
        for (int j = 0; j < rounding.length; j++) {
            sum += multipliers[j] * (byNumerator(j) * rounding[j] + 1e-15 * (1 + Math.abs(values()[j])));
        }
        return sum;
    }
}
