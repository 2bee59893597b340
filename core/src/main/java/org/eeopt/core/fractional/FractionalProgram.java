package org.eeopt.core.fractional;

import java.util.Arrays;
import java.util.function.Function;
import org.eeopt.core.Problem;

/** The objective of a generalized fractional program (20): the least of one or more ratios f_k(x) / g_k(x). */
public interface FractionalProgram {
    /** Returns every f_k(x). */
    double[] numerators(double[] x);

    /** Returns every g_k(x), each of them positive. */
    double[] denominators(double[] x);

    /** Returns min f_k(x) / g_k(x). */
    default double ratio(double[] x) {
        double[] f = numerators(x);
        double[] g = denominators(x);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < f.length; k++) {
            least = Math.min(least, f[k] / g[k]);
        }
        return least;
    }

    /** Returns min f_k(x) − λ g_k(x), the objective of the subproblem (22). */
    default double auxiliary(double[] x, double lambda) {
        double[] f = numerators(x);
        double[] g = denominators(x);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < f.length; k++) {
            least = Math.min(least, f[k] - lambda * g[k]);
        }
        return least;
    }

    /** Returns the program with these numerators and denominators. */
    static FractionalProgram of(Function<double[], double[]> numerators, Function<double[], double[]> denominators) {
        return new FractionalProgram() {
            @Override
            public double[] numerators(double[] x) {
                return numerators.apply(x);
            }

            @Override
            public double[] denominators(double[] x) {
                return denominators.apply(x);
            }
        };
    }

    /**
     * Returns a problem's objective as ratios of its powers: one for GEE, whose subproblem is (25), and one for each
     * link for WMEE, whose subproblem is (40) with the weights kept. Any other objective stands over a denominator of
     * 1.
     */
    static FractionalProgram of(Problem problem) {
        return switch (problem.objective().kind()) {
            case GEE -> of(p -> total(problem.network().rates(p)), p -> total(problem.consumed(p)));
            case WMEE -> of(p -> weightedRates(problem, p), problem::consumed);
            default -> of(p -> new double[] {problem.value(p)}, p -> new double[] {1});
        };
    }

    private static double[] total(double[] terms) {
        return new double[] {Arrays.stream(terms).sum()};
    }

    private static double[] weightedRates(Problem problem, double[] powers) {
        double[] rates = problem.network().rates(powers);
        Arrays.setAll(rates, k -> problem.objective().weight(k) * rates[k]);
        return rates;
    }
}
