package org.eeopt.sequential.internal;

import java.util.Arrays;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.UnsupportedProblemException;

/**
 * An objective, up to a constant factor, as the least of some ratios N_j / D_j. N_j is a weighted sum of rates, and D_j
 * is affine in x. Each link belongs to one ratio: GEE has a single one, sum rate has one with D = 1, and WMEE has one
 * for each link.
 */
final class Metric {
    private final boolean fractional;
    private final double[] weights;
    private final double[] slopes;
    private final double[] idle;

    Metric(Problem problem) {
        Objective objective = problem.objective();
        int links = problem.links();
        int ratios = switch (objective.kind()) {
            case GEE, SUM_RATE -> 1;
            case WMEE -> links;
            default -> throw new UnsupportedProblemException("sequential", "it does not cover this objective");
        };
        fractional = objective.kind().isEfficiency();
        weights = new double[links];
        slopes = new double[links];
        idle = new double[ratios];
        double heaviest = Double.MIN_NORMAL;
        for (int k = 0; k < links; k++) {
            heaviest = Math.max(heaviest, objective.weight(k));
        }
        double[] maxPower = problem.maxPower();
        for (int k = 0; k < links; k++) {
            weights[k] = objective.weight(k) / heaviest;
            if (fractional && problem.powerModel() instanceof AffinePowerModel model) {
                slopes[k] = model.amplifierInefficiency(k) * maxPower[k];
                idle[ratioOf(k)] += model.circuitPower(k);
            }
        }
        if (!fractional) {
            Arrays.fill(idle, 1);
        }
    }

    /** Returns whether the denominators are consumed powers, and not 1. */
    boolean isFractional() {
        return fractional;
    }

    int ratios() {
        return idle.length;
    }

    int ratioOf(int link) {
        return idle.length == 1 ? 0 : link;
    }

    double weight(int link) {
        return weights[link];
    }

    /** Returns the derivative by x_k of the denominator that link k belongs to. */
    double slope(int link) {
        return slopes[link];
    }

    double[] numerators(Rates rates) {
        double[] numerators = new double[ratios()];
        for (int k = 0; k < weights.length; k++) {
            numerators[ratioOf(k)] += weights[k] * rates.values()[k];
        }
        return numerators;
    }

    /** Returns an estimate of each numerator's rounding error. */
    double[] rounding(Rates rates) {
        double[] rounding = new double[ratios()];
        for (int k = 0; k < weights.length; k++) {
            rounding[ratioOf(k)] += weights[k] * rates.rounding(k);
        }
        return rounding;
    }

    double[] denominators(double[] x) {
        double[] denominators = idle.clone();
        for (int k = 0; k < x.length; k++) {
            denominators[ratioOf(k)] += slopes[k] * x[k];
        }
        return denominators;
    }

    /** Returns the least ratio. */
    double value(Rates rates) {
        double[] ratios = numerators(rates);
        double[] denominators = denominators(rates.x());
        for (int j = 0; j < ratios.length; j++) {
            ratios[j] /= denominators[j];
        }
        return Dense.least(ratios);
    }
}
