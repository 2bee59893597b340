package org.eeopt.sequential.internal;

import org.eeopt.numerics.internal.Dense;
import org.eeopt.sequential.internal.rates.Rates;

/** The single function F = Σ φ_k(N_k, D_k) of WSEE, a product or min-power. */
final class TermSum extends MetricEvaluation {
    private final Term[] terms;
    private final double[] values = new double[1];

    TermSum(Metric metric, Rates rates, Term.Form form) {
        super(metric, rates);
        double[] numerators = metric.numerators(rates);
        double[] denominators = metric.denominators(rates.x());
        terms = new Term[numerators.length];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = form.of(k, numerators[k], denominators[k]);
            values[0] += terms[k].value();
        }
    }

    @Override
    double byNumerator(int ratio) {
        return terms[ratio].byNumerator();
    }

    @Override
    double byDenominator(int ratio) {
        return terms[ratio].byDenominator();
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] curvature(double[] multipliers) {
        if (metric.formula.isMinimized()) {
            return Dense.zeros(terms.length, terms.length);
        }
        double[][] curvature = innerCurvature(multipliers);
        for (int k = 0; k < terms.length; k++) {
            double[] gradient = rates.gradients()[k];
            double weight = metric.weight(k);
            double slope = slope(k);
            double mixed = multipliers[0] * terms[k].nd() * weight * slope;
            Dense.addOuter(curvature, multipliers[0] * terms[k].nn() * weight * weight, gradient, gradient);
            for (int i = 0; i < terms.length; i++) {
                curvature[k][i] += mixed * gradient[i];
                curvature[i][k] += mixed * gradient[i];
            }
            curvature[k][k] += multipliers[0] * terms[k].dd() * slope * slope;
        }
        return curvature;
    }

    @Override
    public double scale() {
        return switch (metric.shape) {
            case SUM_OF_DENOMINATORS -> -values[0];
            case SUM_OF_RATIOS -> Math.max(1, values[0]);
            case SUM_OF_LOGARITHMS -> 1;
            case LEAST_RATIO -> throw metric.formula.uncovered();
        };
    }

    @Override
    double magnitude(int function) {
        return metric.formula.isMinimized() ? -values[0] : super.magnitude(function);
    }
}
