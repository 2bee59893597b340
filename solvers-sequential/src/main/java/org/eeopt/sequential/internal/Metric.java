package org.eeopt.sequential.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.RateField;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Evaluation;
import org.eeopt.sequential.internal.rates.Rates;
import org.eeopt.sequential.internal.rates.SinrTerms;

/**
 * An objective in terms of ratios N_j / D_j, where N_j is a weighted sum of rates and D_j a sum of powers. Each link
 * belongs to one ratio. GEE is a single one, and so is sum rate, with D = 1. The others have one for each link: a
 * minimum takes their least, and WSEE, products and min-power add up a {@link Term} of each. An objective of SINRs has
 * them in place of the rates.
 */
final class Metric {
    /** How the ratios make the objective. */
    enum Shape {
        LEAST_RATIO,
        SUM_OF_RATIOS,
        SUM_OF_LOGARITHMS,
        SUM_OF_DENOMINATORS
    }

    final Formula formula;
    final Shape shape;
    private final double[] weights;
    private final double[] idle;
    private final SmoothConsumption[] consumption;

    /** Describes a problem's objective, in terms of its feasible set's x. */
    Metric(FeasibleSet region) {
        Problem problem = region.problem;
        double[] maxPower = region.maxPower;
        Objective objective = problem.objective();
        int links = problem.links();
        formula = Formula.of(problem);
        shape = shape(formula);
        weights = new double[links];
        idle = new double[shape == Shape.LEAST_RATIO && formula.combination() != Combination.MINIMUM ? 1 : links];
        consumption = new SmoothConsumption[links];
        double[] prelogs = RateField.PRELOG.of(problem.network());
        double heaviest = Double.MIN_NORMAL;
        for (int k = 0; k < links; k++) {
            weights[k] = objective.weight(k) * formula.stake(prelogs[k]);
            heaviest = Math.max(heaviest, weights[k]);
        }
        for (int k = 0; k < links; k++) {
            weights[k] /= heaviest;
            idle[ratioOf(k)] += formula.isEfficiency() ? problem.powerModel().consumed(k, 0) : 0;
        }
        for (int k = 0; k < links; k++) {
            consumption[k] = switch (formula.term()) {
                case EFFICIENCY ->
                    SmoothConsumption.of((SmoothPowerModel) problem.powerModel(), k, maxPower[k], idle[ratioOf(k)]);
                case RATE, SINR -> new SmoothConsumption.Line(0, 0);
                case POWER -> new SmoothConsumption.Line(0, maxPower[k]);
            };
            consumption[k] = consumption[k].above(region.lowest[k]);
        }
        if (formula.term() == Formula.Term.RATE || formula.isOfSinrs()) {
            Arrays.fill(idle, 1);
        }
        if (formula.isLogarithmic()) {
            double total = Math.max(1, Arrays.stream(weights).sum());
            Arrays.setAll(weights, k -> weights[k] / total);
        }
    }

    private Metric(Metric original, double[] anchor) {
        formula = original.formula;
        shape = original.shape;
        weights = original.weights;
        idle = original.idle;
        consumption = new SmoothConsumption[weights.length];
        Arrays.setAll(consumption, k -> original.consumption[k].majorant(anchor[k]));
    }

    private static Shape shape(Formula formula) {
        return switch (formula.combination()) {
            case RATIO_OF_SUMS, MINIMUM -> Shape.LEAST_RATIO;
            case PRODUCT -> Shape.SUM_OF_LOGARITHMS;
            case SUM ->
                switch (formula.term()) {
                    case RATE, SINR -> Shape.LEAST_RATIO;
                    case EFFICIENCY -> Shape.SUM_OF_RATIOS;
                    case POWER -> Shape.SUM_OF_DENOMINATORS;
                };
        };
    }

    /** Returns this metric with each concave consumption replaced by its tangent at the anchor. */
    Metric majorized(double[] anchor) {
        return new Metric(this, anchor);
    }

    /** Returns whether the objective adds up a term for each link. */
    boolean isSummed() {
        return shape != Shape.LEAST_RATIO;
    }

    int ratios() {
        return idle.length;
    }

    /** Returns the number of functions F_j whose least is maximized. */
    int functions() {
        return isSummed() ? 1 : ratios();
    }

    int ratioOf(int link) {
        return idle.length == 1 ? 0 : link;
    }

    double weight(int link) {
        return weights[link];
    }

    /** Returns a link's part of its denominator. */
    SmoothConsumption consumption(int link) {
        return consumption[link];
    }

    /** Returns what the numerators are made of: these rates, or their SINRs. */
    Rates earnings(Rates rates) {
        return formula.isOfSinrs() ? SinrTerms.of(rates) : rates;
    }

    double[] numerators(Rates rates) {
        double[] earned = earnings(rates).values();
        double[] numerators = new double[ratios()];
        for (int k = 0; k < weights.length; k++) {
            numerators[ratioOf(k)] += weights[k] * earned[k];
        }
        return numerators;
    }

    /** Returns an estimate of each numerator's rounding error. */
    double[] rounding(Rates rates) {
        Rates earned = earnings(rates);
        double[] rounding = new double[ratios()];
        for (int k = 0; k < weights.length; k++) {
            rounding[ratioOf(k)] += weights[k] * earned.rounding(k);
        }
        return rounding;
    }

    double[] denominators(double[] x) {
        double[] denominators = idle.clone();
        for (int k = 0; k < x.length; k++) {
            denominators[ratioOf(k)] += consumption[k].value(x[k]);
        }
        return denominators;
    }

    /**
     * Returns a number that is not negative and rises as the objective improves: the objective up to a factor, or for a
     * product a weighted geometric mean, or for min-power the reciprocal.
     */
    double value(Rates rates) {
        double[] ratios = numerators(rates);
        double[] denominators = denominators(rates.x());
        for (int j = 0; j < ratios.length; j++) {
            ratios[j] /= denominators[j];
        }
        return switch (shape) {
            case LEAST_RATIO -> Dense.least(ratios);
            case SUM_OF_RATIOS -> Arrays.stream(ratios).sum();
            case SUM_OF_DENOMINATORS -> 1 / Arrays.stream(denominators).sum();
            case SUM_OF_LOGARITHMS -> {
                double[] earned = earnings(rates).values();
                Arrays.setAll(ratios, k -> weights[k] == 0 ? 0 : Math.log(earned[k] / denominators[k]));
                yield Math.exp(Dense.dot(weights, ratios));
            }
        };
    }

    /** Returns the true objective with no unit, given a constant λ near its {@link #value}. */
    Evaluation original(Rates rates, double lambda) {
        if (isSummed()) {
            return new TermSum(this, rates, Term.exact(this, lambda));
        }
        return lambda > 0
                ? new LogRatios(this, rates, lambda)
                : new Parametric(this, rates, 0, denominators(rates.x()));
    }

    /** Returns whether links that have neither a rate nor a gradient hold the objective at zero. */
    boolean isHeldAtZero(Rates rates) {
        IntPredicate silent = k ->
                rates.values()[k] == 0 && Arrays.stream(rates.gradients()[k]).allMatch(slope -> slope == 0);
        return formula.isHeldAtZero(weights.length, this::weight, silent);
    }
}
