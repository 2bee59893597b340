package org.eeopt.monotonic.internal.model;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SortedConstraints;
import org.eeopt.numerics.internal.Dense;

/** A problem's {@link SortedConstraints} in scaled units. */
public final class ScaledConstraints {
    private final double[] minRates;
    private final double minSumRate;
    private final List<double[]> budgets;
    private final List<Inequality.Custom> customs;
    private final List<Inequality> lattice;
    private final double[] ceilings;
    private final double[] maxPower;

    /** Scales a problem's constraints. */
    public ScaledConstraints(ScaledProblem problem) {
        SortedConstraints sorted = SortedConstraints.of(problem.inequalities());
        maxPower = problem.original().maxPower();
        minRates = sorted.minRates(problem.links(), problem.rateUnit());
        Arrays.setAll(minRates, k -> minRates[k] / problem.prelog(k));
        minSumRate = sorted.minSumRate() / problem.rateUnit();
        budgets = sorted.linears().stream().map(row -> row.shares(maxPower)).toList();
        customs = sorted.customs();
        lattice = problem.inequalities().stream()
                .filter(Inequality::isLinkRateOrLinear)
                .toList();
        ceilings = Arrays.stream(sorted.reach(maxPower, 1)).map(Math::signum).toArray();
    }

    /** Returns a link's minimum rate, which may be zero. */
    public double minRate(int link) {
        return minRates[link];
    }

    /** Returns the minimum on the sum of the rates times their prelogs, which may be zero. */
    public double minSumRate() {
        return minSumRate;
    }

    /** Returns the linear constraints, each as the g ≥ 0 of g·x ≤ 1. */
    public List<double[]> budgets() {
        return budgets;
    }

    /** Returns 0 for a link that must be silent, and otherwise 1. */
    public double ceiling(int link) {
        return ceilings[link];
    }

    /** Returns the user's own constraints. */
    public List<Inequality.Custom> customs() {
        return customs;
    }

    /** Returns whether the least of two feasible points is feasible too, given that interference only harms. */
    public boolean closedUnderMinimum() {
        return minSumRate == 0 && customs.isEmpty();
    }

    /** Returns the constraints that are closed under the minimum: all but the sum rate and the user's own. */
    public List<Inequality> lattice() {
        return lattice;
    }

    /** Returns whether x, and so every point below it, is proved to reach no power limit and no linear constraint. */
    public boolean leavesRoomAbove(double[] x, double roundoff) {
        for (double power : x) {
            if (power >= 1) {
                return false;
            }
        }
        for (int n = 0; n < budgets.size(); n++) {
            if (Dense.dot(budgets.get(n), x) >= 1 - roundoff) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether x, and so every point above it, is proved to break a linear constraint. */
    public boolean exceeded(double[] x, double roundoff) {
        for (int k = 0; k < x.length; k++) {
            // Under a limit of 0 W, every share is silence.
            if (x[k] > ceilings[k] && maxPower[k] > 0) {
                return true;
            }
        }
        for (int n = 0; n < budgets.size(); n++) {
            if (Dense.dot(budgets.get(n), x) > 1 + roundoff) {
                return true;
            }
        }
        return false;
    }
}
