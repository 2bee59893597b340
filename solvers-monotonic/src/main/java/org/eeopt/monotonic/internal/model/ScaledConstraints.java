package org.eeopt.monotonic.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.core.internal.Inequality;
import org.eeopt.numerics.internal.Dense;

/** A problem's constraints in scaled units, sorted by kind. Where several limit the same rate, the highest stands. */
public final class ScaledConstraints {
    private final double[] minRates;
    private final List<double[]> budgets = new ArrayList<>();
    private final List<Inequality.Custom> customs = new ArrayList<>();
    private final List<Inequality> lattice = new ArrayList<>();
    private final double[] ceilings;
    private double minSumRate;

    /** Sorts a problem's constraints. */
    public ScaledConstraints(ScaledProblem problem) {
        int links = problem.links();
        minRates = new double[links];
        ceilings = new double[links];
        for (int k = 0; k < links; k++) {
            ceilings[k] = problem.maxPower(k) > 0 ? 1 : 0;
        }
        for (Inequality inequality : problem.inequalities()) {
            if (inequality instanceof Inequality.Rate rate && rate.link() == Inequality.Rate.ALL) {
                minSumRate = Math.max(minSumRate, rate.rate() / problem.rateUnit());
            } else if (inequality instanceof Inequality.Rate rate) {
                minRates[rate.link()] = Math.max(minRates[rate.link()], rate.rate() / problem.rateUnit());
                lattice.add(rate);
            } else if (inequality instanceof Inequality.Linear linear) {
                lattice.add(linear);
                addBudget(linear, problem);
            } else {
                customs.add((Inequality.Custom) inequality);
            }
        }
    }

    private void addBudget(Inequality.Linear linear, ScaledProblem problem) {
        double[] shares = new double[ceilings.length];
        for (int k = 0; k < shares.length; k++) {
            double load = linear.gains().get(k) * problem.maxPower(k);
            if (load > 0 && linear.limit() == 0) {
                ceilings[k] = 0;
            } else if (load > 0) {
                shares[k] = Math.min(load / linear.limit(), 1e300);
            }
        }
        budgets.add(shares);
    }

    /** Returns a link's minimum rate, which may be zero. */
    public double minRate(int link) {
        return minRates[link];
    }

    /** Returns the minimum sum rate, which may be zero. */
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
            if (x[k] > ceilings[k]) {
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
