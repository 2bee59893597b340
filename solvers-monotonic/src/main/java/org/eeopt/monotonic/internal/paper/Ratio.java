package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.GeometricMean;
import org.eeopt.monotonic.internal.model.Tolerance;

/**
 * The ratio that Dinkelbach's algorithm maximizes, and its translation to the user's objective and tolerance. They
 * differ for min-power, whose ratio is negated, and for a product, whose ratio is its W-th root.
 */
final class Ratio {
    final FractionalProgram program;
    /** D(0), the least denominator at any powers. */
    final double leastDenominator;

    private final Problem problem;
    private final Formula formula;
    private final Tolerance tolerance;
    private final GeometricMean mean;

    Ratio(Problem problem, Tolerance tolerance) {
        this.problem = problem;
        this.formula = Formula.of(problem);
        this.tolerance = tolerance;
        this.mean = new GeometricMean(problem);
        this.program = FractionalProgram.of(problem);
        this.leastDenominator = Arrays.stream(program.denominators(new double[problem.links()]))
                .min()
                .orElseThrow();
    }

    /** Returns the bound from each link's highest rate and least consumption. It is exactly zero if the ratio is. */
    double coarseBound(Domain domain) {
        if (formula.isLogarithmic()) {
            return mean.totalWeight() == 0 ? 1 : mean.of(domain.rateLimits) / leastDenominator * (1 + 1e-11);
        }
        return formula.score(problem, domain.origin, domain.rateLimits) * (1 + 1e-11);
    }

    /**
     * Returns the bound that F(λ) ≤ U proves. At any p, some k has f_k − λ g_k ≤ U, so the least ratio is at most λ +
     * max(0, U) / D(0).
     */
    double bound(double lambda, double upper) {
        double bound = upper <= 0 ? lambda : lambda + upper / leastDenominator * (1 + 1e-11);
        return bound + 4 * Math.ulp(1.0) * Math.abs(bound);
    }

    /** Returns how far above this ratio a bound may lie. */
    double gap(double ratio) {
        if (!formula.isLogarithmic() || mean.totalWeight() == 0) {
            return tolerance.gap(ratio);
        }
        double weight = mean.totalWeight();
        if (ratio == 0) {
            return Math.pow(tolerance.absolute(), 1 / weight);
        }
        return ratio * Math.expm1(tolerance.logGap(weight * Math.log(ratio)) / weight);
    }

    /** Returns whether the objective at these powers, and a bound on the ratio, meet the tolerance. */
    boolean closed(double[] powers, double bound) {
        if (!formula.isLogarithmic()) {
            double value = formula.isMinimized() ? -problem.value(powers) : problem.value(powers);
            return tolerance.accepts(value, Math.max(value, bound));
        }
        double log = problem.logValue(powers);
        return log == Double.NEGATIVE_INFINITY
                ? logBound(bound) <= Math.log(tolerance.absolute())
                : logBound(bound) - log <= tolerance.logGap(log);
    }

    /** Returns the entry of a solution's trace for these powers. */
    double traced(double[] powers) {
        return formula.traced(problem, powers);
    }

    /** Sets an answer's bound, given one on the ratio and the last entry of the trace, or NaN if there is no point. */
    void report(Solution.Builder answer, double bound, double traced) {
        double own = Double.isNaN(traced) ? Double.NEGATIVE_INFINITY : traced;
        if (formula.isLogarithmic()) {
            answer.logBound(Math.max(own, logBound(bound)));
        } else if (formula.isMinimized()) {
            answer.bound(Math.max(0, Double.isNaN(traced) ? -bound : Math.min(traced, -bound)));
        } else {
            answer.bound(Math.max(own, bound));
        }
    }

    private double logBound(double bound) {
        double log = Math.log(bound);
        if (mean.totalWeight() == 0 || Double.isInfinite(log)) {
            return mean.totalWeight() == 0 ? 0 : log;
        }
        return mean.totalWeight() * (log + 4 * Math.ulp(1.0) * Math.abs(log));
    }
}
