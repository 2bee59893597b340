package org.eeopt.sequential.internal;

import org.eeopt.sequential.internal.rates.Rates;

/**
 * Dinkelbach's subproblem at the ratio λ of a reference point r:
 *
 * <pre>F_j(x) = (N_j(x) − λ D_j(x)) / (λ D_j(r))</pre>
 *
 * <p>The divisor removes the unit. With several ratios it also gives Dinkelbach's algorithm its superlinear rate.
 */
final class Parametric extends MetricEvaluation {
    private final double lambda;
    private final double[] reference;
    private final double[] values;

    /** Evaluates the functions, given every D_j(r). */
    Parametric(Metric metric, Rates rates, double lambda, double[] reference) {
        super(metric, rates);
        this.lambda = lambda;
        this.reference = reference;
        values = metric.numerators(rates);
        double[] denominators = metric.denominators(rates.x());
        for (int j = 0; j < values.length; j++) {
            values[j] = (values[j] - lambda * denominators[j]) * byNumerator(j);
        }
    }

    @Override
    double byNumerator(int ratio) {
        return lambda > 0 ? 1 / (lambda * reference[ratio]) : 1;
    }

    @Override
    double byDenominator(int ratio) {
        return lambda > 0 ? 1 / reference[ratio] : 0;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] curvature(double[] multipliers) {
        return innerCurvature(multipliers);
    }

    @Override
    public double scale() {
        return (lambda > 0 ? 1 : 0) + Math.abs(value());
    }
}
