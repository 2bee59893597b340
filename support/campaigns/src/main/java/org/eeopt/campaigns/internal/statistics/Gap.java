package org.eeopt.campaigns.internal.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;

/**
 * How far feasible powers fall short of the optimum, as a share between 0 and 1: 1 − value / optimum where the
 * objective is maximized, and 1 − optimum / value where it is minimized. Either grows as the optimum gets better, and
 * the optimum lies between a feasible value and a proved bound, so toValue ≤ true gap ≤ toBound. Logarithms keep this
 * accurate where WPEE overflows.
 *
 * @param toValue the gap to the best point known, these powers included, or NaN if the solver found none
 * @param toBound the gap to the proved bound, or NaN if there is none
 */
public record Gap(double toValue, double toBound) {
    /** Powers may pass a bound by this much, since they need to meet their constraints only to a tolerance. */
    private static final double SLACK = 1e-7;

    /** Returns the gap of powers, along beams if there are any, on a solution's problem, or nothing if infeasible. */
    public static Optional<Gap> of(double[] powers, List<ComplexVector> beams, Solution optimum) {
        Problem problem = optimum.problem().withBeams(beams);
        if (!problem.violations(powers).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(of(
                problem.objective().kind().isMinimized(),
                problem.logValue(powers),
                optimum.hasPoint() ? optimum.logValue() : Double.NaN,
                optimum.hasBound() ? optimum.logBound() : Double.NaN));
    }

    /** Returns the gap from the logarithms of a value, of the best value and of the bound. NaN stands for none. */
    public static Gap of(boolean minimized, double logValue, double logBest, double logBound) {
        double toBound = share(minimized, logValue, logBound);
        return new Gap(Math.max(0, share(minimized, logValue, logBest)), toBound < 0 && toBound > -SLACK ? 0 : toBound);
    }

    /** Returns the solution with the tightest bound among these solutions of one problem. */
    public static Optional<Solution> tightest(List<Solution> solutions) {
        return solutions.stream()
                .filter(Solution::hasBound)
                .min(Comparator.comparingDouble(solution -> sign(solution.problem()) * solution.logBound()));
    }

    private static double share(boolean minimized, double logValue, double logOptimum) {
        return logValue == logOptimum ? 0 : -Math.expm1((minimized ? -1 : 1) * (logValue - logOptimum));
    }

    private static int sign(Problem problem) {
        return problem.objective().kind().isMinimized() ? -1 : 1;
    }
}
