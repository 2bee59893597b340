package org.eeopt.monotonic.internal.certified.fixedpoint;

import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether minimum rates and linear constraints can hold together. The least powers that give the rates are the
 * best candidate for every linear constraint, since those only limit powers from above. So they are feasible if
 * anything is, and they also solve min-power.
 */
public final class LeastPowers {
    private LeastPowers() {}

    /**
     * Returns a point below every one that meets those constraints and close to the least, or null if there is none.
     */
    public static double @Nullable [] find(ScaledProblem problem, ScaledConstraints limits, Budget budget) {
        double[] x = new double[problem.links()];
        Demand demand = new Demand() {
            @Override
            public double rate(int link, double power) {
                return limits.minRate(link);
            }

            @Override
            public double slope(int link, double power) {
                return 0;
            }
        };
        return new LeastPoint(problem.kernel(), limits, budget).climb(demand, x, 0) == LeastPoint.Outcome.EMPTY
                ? null
                : x;
    }
}
