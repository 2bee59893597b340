package org.eeopt.core.internal;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;

/**
 * What an objective means: what each link contributes, and how the links combine. Solvers ask this, and not the
 * objective's name. They switch over its two parts without a default, or name the formulas that they cover.
 *
 * <p>A method takes a new formula only once its argument holds for it. These are the places:
 *
 * <ul>
 *   <li>{@code certified} lists what it covers in each method's {@code covers}, and in {@code Goal.of} for the most
 *       general one. That method, or its {@code Goal}, reads the formula.
 *   <li>{@code sequential} lists it in {@code Multistart}, and reads it in {@code Metric}.
 *   <li>{@code brb} and {@code polyblock} list it in {@code CanonicalSolver}, and read it in {@code Subproblem} and
 *       {@code ProblemRatios}.
 *   <li>With beams, the lists are in {@code BeamSearch}, {@code DualUplink}, {@code BeamStarts} and
 *       {@code CanonicalSolver}, and the readers are {@code BeamModel}, {@code Balancing}, {@code BeamPrograms} and
 *       {@code RateForm}. They call the methods for power control, so extend those first.
 *   <li>Certificates have a list in {@code CertificateScope}, and the checker has a list and a formula of its own.
 * </ul>
 *
 * @param term what each link contributes
 * @param combination how the weighted terms make one number
 */
public record Formula(Term term, Combination combination) {
    /** What link k contributes, given its rate R_k or its SINR γ_k, and its {@link #watts} P_k. */
    public enum Term {
        /** R_k. */
        RATE,
        /** γ_k itself, without a gap or a cap. */
        SINR,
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

    /** Refuses a pairing that has no meaning. */
    public Formula {
        boolean meaningful = switch (term) {
            case RATE -> combination != Combination.RATIO_OF_SUMS;
            case SINR -> combination == Combination.MINIMUM || combination == Combination.PRODUCT;
            case EFFICIENCY -> true;
            case POWER -> combination == Combination.SUM;
        };
        if (!meaningful) {
            throw new IllegalArgumentException("there is no " + combination + " of the term " + term);
        }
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
            case MAX_MIN_RATE -> new Formula(Term.RATE, Combination.MINIMUM);
            case MAX_MIN_SINR -> new Formula(Term.SINR, Combination.MINIMUM);
            case RATE_PRODUCT -> new Formula(Term.RATE, Combination.PRODUCT);
            case SINR_PRODUCT -> new Formula(Term.SINR, Combination.PRODUCT);
        };
    }

    /** Returns the description of a problem's objective. */
    public static Formula of(Problem problem) {
        return of(problem.objective().kind());
    }

    /** Returns the name of an objective's values, as on an axis. */
    public static String title(Objective.Kind kind) {
        return switch (kind) {
            case GEE, WMEE, WSEE, WPEE -> kind.name();
            case SUM_RATE -> "Sum rate";
            case MIN_POWER -> "Total power";
            case MAX_MIN_RATE -> "Least rate";
            case MAX_MIN_SINR -> "Least SINR";
            case RATE_PRODUCT -> "Product of rates";
            case SINR_PRODUCT -> "Product of SINRs";
        };
    }

    /** Returns the unit of the value. It is empty for a SINR, and for a product, where it depends on the weights. */
    public String unit() {
        String ofTerm = switch (term) {
            case RATE -> "bit/s";
            case SINR -> "";
            case EFFICIENCY -> "bit/J";
            case POWER -> "W";
        };
        return isLogarithmic() ? "" : ofTerm;
    }

    /** Returns whether this is the formula with these two parts. */
    public boolean is(Term otherTerm, Combination otherCombination) {
        return term == otherTerm && combination == otherCombination;
    }

    /** Returns whether the formula needs a power model. */
    public boolean isEfficiency() {
        return term == Term.EFFICIENCY;
    }

    /** Returns whether the objective is made of rates, so that prelogs and caps change it. */
    public boolean countsRates() {
        return term == Term.RATE || term == Term.EFFICIENCY;
    }

    /** Returns whether the formula needs a network that has SINRs. */
    public boolean isOfSinrs() {
        return term == Term.SINR;
    }

    /** Returns the factor that a link's prelog puts on its weight. In a product it is a constant, and puts none. */
    public double stake(double prelog) {
        return countsRates() && !isLogarithmic() ? prelog : 1;
    }

    /** Returns whether a lower value is better. */
    public boolean isMinimized() {
        return term == Term.POWER;
    }

    /** Returns whether a user may give weights. Otherwise they are 1. */
    public boolean isWeighted() {
        return !isMinimized() && combination != Combination.RATIO_OF_SUMS;
    }

    /** Returns whether the value is worked with, and also reported, as its logarithm. */
    public boolean isLogarithmic() {
        return combination == Combination.PRODUCT;
    }

    /** Returns P_k at a transmit power: what the link consumes for an efficiency, and otherwise that power. */
    public double watts(Problem problem, int link, double power) {
        return isEfficiency() ? problem.powerModel().consumed(link, power) : power;
    }

    /** Returns a new array of every link's {@link #watts}. */
    public double[] watts(Problem problem, double[] powers) {
        return isEfficiency() ? problem.consumed(powers) : powers.clone();
    }

    /** Returns what each link earns at a problem's powers, given the rates there: those rates, or else the SINRs. */
    public double[] earnings(Problem problem, double[] powers, double[] rates) {
        return isOfSinrs() ? Sinrs.of(problem.network(), powers) : rates;
    }

    /** Returns what a link earns where log(1 + γ) is so many nats: that rate, or else γ. */
    public double earned(double nats) {
        return isOfSinrs() ? Math.expm1(nats) : nats;
    }

    /** Returns the inverse of {@link #earned}. */
    public double nats(double earned) {
        return isOfSinrs() ? Math.log1p(earned) : earned;
    }

    /** Returns the numerator of a link's term, given its {@link #earnings}. */
    public double numerator(double earned, double watts) {
        return switch (term) {
            case RATE, SINR, EFFICIENCY -> earned;
            case POWER -> watts;
        };
    }

    /** Returns the denominator of a link's term. */
    public double denominator(double watts) {
        return isEfficiency() ? watts : 1;
    }

    /** Returns whether links whose terms are always zero, or that have no weight, hold the value at zero. */
    public boolean isHeldAtZero(int links, IntToDoubleFunction weight, IntPredicate silent) {
        IntPredicate worthless = k -> weight.applyAsDouble(k) == 0 || silent.test(k);
        IntStream all = IntStream.range(0, links);
        return switch (combination) {
            case SUM, RATIO_OF_SUMS -> all.allMatch(worthless);
            case MINIMUM -> all.anyMatch(worthless);
            case PRODUCT -> all.anyMatch(k -> weight.applyAsDouble(k) > 0 && silent.test(k));
        };
    }

    /** Returns the {@link #score} of a problem's powers, given the rates there. */
    public double score(Problem problem, double[] powers, double[] rates) {
        return score(problem.objective(), earnings(problem, powers, rates), watts(problem, powers));
    }

    /**
     * Returns the number to maximize: the value, its negative if that is minimized, or the logarithm of a product. It
     * never falls as a rate rises, and never rises with the watts. Bounds on boxes rely on both.
     *
     * @param earned each link's {@link #earnings}
     * @param watts each link's {@link #watts}
     */
    public double score(Objective weights, double[] earned, double[] watts) {
        double total = combination == Combination.MINIMUM ? Double.POSITIVE_INFINITY : 0;
        double denominator = 0;
        for (int k = 0; k < earned.length; k++) {
            double weight = weights.weight(k);
            double above = numerator(earned[k], watts[k]);
            double below = denominator(watts[k]);
            total = switch (combination) {
                case SUM -> total + weight * (above / below);
                case MINIMUM -> Math.min(total, weight * (above / below));
                case PRODUCT -> weight == 0 ? total : total + weight * logRatio(above, below);
                case RATIO_OF_SUMS -> total + weight * above;
            };
            denominator += below;
        }
        double value = combination == Combination.RATIO_OF_SUMS ? total / denominator : total;
        return isMinimized() ? -value : value;
    }

    /** Takes one logarithm, or two where the quotient would leave the range of doubles. */
    private static double logRatio(double above, double below) {
        double ratio = above / below;
        return ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE
                ? Math.log(ratio)
                : Math.log(above) - Math.log(below);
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

    /** Returns the entry of an answer's trace for these powers: the value, or the logarithm of a product. */
    public double traced(Problem problem, double[] powers) {
        return isLogarithmic() ? problem.logValue(powers) : problem.value(powers);
    }

    /** Returns the error of a method that meets a formula which its list of objectives should have kept out. */
    public IllegalStateException uncovered() {
        return new IllegalStateException("this method does not cover the " + combination + " of the term " + term);
    }
}
