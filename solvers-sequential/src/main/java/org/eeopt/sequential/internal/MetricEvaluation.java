package org.eeopt.sequential.internal;

import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Evaluation;
import org.eeopt.sequential.internal.rates.Rates;
import org.jspecify.annotations.Nullable;

/** Functions F_j of a metric's N_j and D_j, whose gradients are a_j ∇N_j − b_j ∇D_j, or the sum of those. */
abstract class MetricEvaluation implements Evaluation {
    final Metric metric;
    final Rates rates;
    private double @Nullable [][] gradients;

    MetricEvaluation(Metric metric, Rates rates) {
        this.metric = metric;
        this.rates = metric.earnings(rates);
    }

    /** Returns a_j. */
    abstract double byNumerator(int ratio);

    /** Returns b_j. */
    abstract double byDenominator(int ratio);

    /** Returns the size of the numbers that are added to form a function. */
    double magnitude(int function) {
        return 1 + Math.abs(values()[function]);
    }

    /** Returns the derivative by x_k of the denominator that link k belongs to. */
    final double slope(int link) {
        return metric.consumption(link).slope(x()[link]);
    }

    private int functionOf(int ratio) {
        return metric.isSummed() ? 0 : ratio;
    }

    /** Returns a new matrix: the curvature of Σ y_j (a_j N_j − b_j D_j), with a and b held fixed. */
    final double[][] innerCurvature(double[] multipliers) {
        double[][] curvature = rates.curvature(rateWeights(multipliers));
        for (int k = 0; k < curvature.length; k++) {
            int j = metric.ratioOf(k);
            curvature[k][k] += multipliers[functionOf(j)]
                    * byDenominator(j)
                    * metric.consumption(k).bend(x()[k]);
        }
        return curvature;
    }

    /** Returns the derivative of Σ y_j F_j by each link's rate. */
    final double[] rateWeights(double[] multipliers) {
        double[] weights = new double[x().length];
        for (int k = 0; k < weights.length; k++) {
            int j = metric.ratioOf(k);
            weights[k] = multipliers[functionOf(j)] * byNumerator(j) * metric.weight(k);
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
            gradients = Dense.zeros(metric.functions(), x().length);
            for (int k = 0; k < x().length; k++) {
                int j = metric.ratioOf(k);
                Dense.add(gradients[functionOf(j)], byNumerator(j) * metric.weight(k), rates.gradients()[k]);
                gradients[functionOf(j)][k] -= byDenominator(j) * slope(k);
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
            sizes[k] += multipliers[functionOf(j)] * byDenominator(j) * slope(k);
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
            int f = functionOf(j);
            sum += multipliers[f] * (byNumerator(j) * rounding[j] + 1e-15 * magnitude(f));
        }
        return sum;
    }
}
