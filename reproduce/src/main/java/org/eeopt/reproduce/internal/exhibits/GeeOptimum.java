package org.eeopt.reproduce.internal.exhibits;

import java.util.Arrays;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * The powers of maximum GEE in one drop.
 *
 * @param solution the solve
 */
public record GeeOptimum(Solution solution) {
    /** Near its peak the GEE is flat, so its point needs a finer tolerance than its value. */
    private static final double POINT_TOLERANCE = 1e-6;

    public static GeeOptimum of(Problem problem, CertifiedSolver solver) {
        return new GeeOptimum(solver.withTolerance(POINT_TOLERANCE).solve(problem));
    }

    /** Returns whether the optimum was found, and some user has under 0.1% of its sum rate. */
    public boolean hasSilentUser() {
        if (!Outcome.isFinished(solution)) {
            return false;
        }
        double[] rates = solution.rates();
        return Arrays.stream(rates).min().orElseThrow()
                < Setup.MARGIN * Arrays.stream(rates).sum();
    }
}
