package org.eeopt.sequential.internal;

import org.eeopt.numerics.internal.Dense;
import org.eeopt.sequential.internal.rates.Rates;

/** The original problem with no unit: F_j = log(N_j / (λ D_j)), for a constant λ near the objective. */
final class LogRatios extends MetricEvaluation {
    private final double[] numerators;
    private final double[] denominators;
    private final double[] values;

    LogRatios(Metric metric, Rates rates, double lambda) {
        super(metric, rates);
        numerators = metric.numerators(rates);
        denominators = metric.denominators(rates.x());
        values = new double[numerators.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = Math.log(numerators[j] / denominators[j] / lambda);
        }
    }

    @Override
    double byNumerator(int ratio) {
        return 1 / numerators[ratio];
    }

    @Override
    double byDenominator(int ratio) {
        return 1 / denominators[ratio];
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] curvature(double[] multipliers) {
        // −∇²F = −∇²N / N + ∇²D / D + u uᵀ − v vᵀ, with v = ∇D / D and u = ∇N / N = ∇F + v
        double[][] curvature = innerCurvature(multipliers);
        for (int j = 0; j < values.length; j++) {
            double[] v = new double[curvature.length];
            for (int k = 0; k < v.length; k++) {
                v[k] = metric.ratioOf(k) == j ? slope(k) / denominators[j] : 0;
            }
            double[] u = gradients()[j].clone();
            Dense.add(u, 1, v);
            Dense.addOuter(curvature, multipliers[j], u, u);
            Dense.addOuter(curvature, -multipliers[j], v, v);
        }
        return curvature;
    }
}
