package org.eeopt.core.internal;

import org.eeopt.core.Objective;
import org.eeopt.core.Problem;

/**
 * What an objective means: what each link contributes, and how the links combine. Solvers ask this, and not the
 * objective's name. They switch over its two parts without a default, or name the formulas that they cover.
 *
 * @param term what each link contributes
 * @param combination how the weighted terms make one number
 */
public record Formula(Term term, Combination combination) {
    /** What link k contributes, given its rate R_k and its {@link #watts} P_k. */
    public enum Term {
        /** R_k. */
        RATE,
        /** R_k / P_k, where P_k is the consumed power. */
        EFFICIENCY,
        /** P_k, the transmit power. It is the only term of which less is better. */
        POWER
    }

    /** How terms t_k with weights w_k combine. */
    public enum Combination {
        /** Σ w_k t_k. */
        SUM,
        /** min w_k t_k. */
        MINIMUM,
        /** Π t_k^w_k, in which a link of weight zero is left out. */
        PRODUCT,
        /** The sum of the terms' numerators over the sum of their denominators. */
        RATIO_OF_SUMS
    }

    /** Returns the description of an objective. */
    public static Formula of(Objective.Kind kind) {
        return switch (kind) {
            case GEE -> new Formula(Term.EFFICIENCY, Combination.RATIO_OF_SUMS);
            case WMEE -> new Formula(Term.EFFICIENCY, Combination.MINIMUM);
            case WSEE -> new Formula(Term.EFFICIENCY, Combination.SUM);
            case WPEE -> new Formula(Term.EFFICIENCY, Combination.PRODUCT);
            case SUM_RATE -> new Formula(Term.RATE, Combination.SUM);
            case MIN_POWER -> new Formula(Term.POWER, Combination.SUM);
        };
    }

    /** Returns the description of a problem's objective. */
    public static Formula of(Problem problem) {
        return of(problem.objective().kind());
    }

    /** Returns whether this is the formula with these two parts. */
    public boolean is(Term otherTerm, Combination otherCombination) {
        return term == otherTerm && combination == otherCombination;
    }

    /** Returns whether the formula needs a power model. */
    public boolean isEfficiency() {
        return term == Term.EFFICIENCY;
    }

    /** Returns whether a lower value is better. */
    public boolean isMinimized() {
        return term == Term.POWER;
    }

    /** Returns whether the value is worked with, and also reported, as its logarithm. */
    public boolean isLogarithmic() {
        return combination == Combination.PRODUCT;
    }

    /** Returns P_k at a transmit power: what the link consumes for an efficiency, and otherwise that power. */
    public double watts(Problem problem, int link, double power) {
        return isEfficiency() ? problem.powerModel().consumed(link, power) : power;
    }

    /**
     * Returns the number to maximize: the value, its negative if that is minimized, or the logarithm of a product.
     *
     * @param watts each link's {@link #watts}
     */
    public double score(Objective weights, double[] rates, double[] watts) {
        double sum = 0;
        double denominator = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rates.length; k++) {
            double weight = weights.weight(k);
            double above = term == Term.POWER ? watts[k] : rates[k];
            double below = isEfficiency() ? watts[k] : 1;
            sum += switch (combination) {
                case SUM, MINIMUM -> weight * (above / below);
                case PRODUCT -> weight == 0 ? 0 : weight * (Math.log(above) - Math.log(below));
                case RATIO_OF_SUMS -> weight * above;
            };
            denominator += below;
            least = Math.min(least, weight * (above / below));
        }
        double value = switch (combination) {
            case SUM, PRODUCT -> sum;
            case MINIMUM -> least;
            case RATIO_OF_SUMS -> sum / denominator;
        };
        return isMinimized() ? -value : value;
    }

    /** Returns |bound − value| / |value|, given the two, or their logarithms if the formula {@link #isLogarithmic}. */
    public double gap(double value, double bound) {
        return value == bound ? 0 : Math.abs(isLogarithmic() ? Math.expm1(bound - value) : (bound - value) / value);
    }

    /** Returns the objective's value at a {@link #score}. */
    public double value(double score) {
        double signed = isMinimized() ? -score : score;
        return isLogarithmic() ? Math.exp(signed) : signed;
    }
}
