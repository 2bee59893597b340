package org.eeopt.core.fractional;

import java.util.Arrays;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.GeometricMean;

/** The program that {@link FractionalProgram#of(Problem)} describes. */
final class ProblemRatios implements FractionalProgram {
    private final Problem problem;
    private final Objective.Kind kind;
    private final GeometricMean mean;

    ProblemRatios(Problem problem) {
        this.problem = problem;
        this.kind = problem.objective().kind();
        this.mean = new GeometricMean(problem);
    }

    @Override
    public double[] numerators(double[] powers) {
        return switch (kind) {
            case GEE -> one(Arrays.stream(problem.network().rates(powers)).sum());
            case WMEE -> weightedRates(powers);
            case WSEE -> one(problem.value(powers) * product(powers));
            case WPEE -> one(mean.of(problem.network().rates(powers)));
            case SUM_RATE -> one(problem.value(powers));
            case MIN_POWER -> one(-problem.value(powers));
        };
    }

    @Override
    public double[] denominators(double[] powers) {
        return switch (kind) {
            case GEE -> one(Arrays.stream(problem.consumed(powers)).sum());
            case WMEE -> problem.consumed(powers);
            case WSEE -> one(product(powers));
            case WPEE -> one(mean.of(problem.consumed(powers)));
            case SUM_RATE, MIN_POWER -> one(1);
        };
    }

    /** The product that (44) multiplies through by underflows with many links, and the ratio must not. */
    @Override
    public double ratio(double[] powers) {
        return kind == Objective.Kind.WSEE ? problem.value(powers) : FractionalProgram.super.ratio(powers);
    }

    private double product(double[] powers) {
        double[] consumed = problem.consumed(powers);
        double[] full = problem.consumed(problem.maxPower());
        double product = 1;
        for (int k = 0; k < full.length; k++) {
            product *= consumed[k] / full[k];
        }
        return product;
    }

    private double[] weightedRates(double[] powers) {
        double[] rates = problem.network().rates(powers);
        Arrays.setAll(rates, k -> problem.objective().weight(k) * rates[k]);
        return rates;
    }

    private static double[] one(double value) {
        return new double[] {value};
    }
}
