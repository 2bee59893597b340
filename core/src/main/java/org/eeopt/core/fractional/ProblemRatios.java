package org.eeopt.core.fractional;

import java.util.Arrays;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.GeometricMean;

/** The program that {@link FractionalProgram#of(Problem)} describes. */
final class ProblemRatios implements FractionalProgram {
    private final Problem problem;
    private final Formula formula;
    private final GeometricMean mean;

    ProblemRatios(Problem problem) {
        this.problem = problem;
        this.formula = Formula.of(problem);
        this.mean = new GeometricMean(problem);
    }

    @Override
    public double[] numerators(double[] powers) {
        return switch (formula.combination()) {
            case RATIO_OF_SUMS -> one(Arrays.stream(above(powers)).sum());
            case MINIMUM -> weighted(above(powers));
            case SUM -> one(score(powers) * product(powers));
            case PRODUCT -> one(mean.of(above(powers)));
        };
    }

    @Override
    public double[] denominators(double[] powers) {
        return switch (formula.combination()) {
            case RATIO_OF_SUMS -> one(Arrays.stream(below(powers)).sum());
            case MINIMUM -> below(powers);
            case SUM -> one(product(powers));
            case PRODUCT -> one(mean.of(below(powers)));
        };
    }

    /** The product that (44) multiplies through by underflows with many links, and the ratio must not. */
    @Override
    public double ratio(double[] powers) {
        return formula.combination() == Combination.SUM ? score(powers) : FractionalProgram.super.ratio(powers);
    }

    private double score(double[] powers) {
        return formula.isMinimized() ? -problem.value(powers) : problem.value(powers);
    }

    private double product(double[] powers) {
        double[] below = below(powers);
        double[] full = below(problem.maxPower());
        double product = 1;
        for (int k = 0; k < full.length; k++) {
            product *= below[k] / full[k];
        }
        return product;
    }

    private double[] above(double[] powers) {
        double[] terms = formula.earnings(problem, powers, problem.network().rates(powers));
        Arrays.setAll(terms, k -> formula.numerator(terms[k], formula.watts(problem, k, powers[k])));
        return terms;
    }

    private double[] below(double[] powers) {
        double[] terms = formula.watts(problem, powers);
        Arrays.setAll(terms, k -> formula.denominator(terms[k]));
        return terms;
    }

    private double[] weighted(double[] terms) {
        Arrays.setAll(terms, k -> problem.objective().weight(k) * terms[k]);
        return terms;
    }

    private static double[] one(double value) {
        return new double[] {value};
    }
}
