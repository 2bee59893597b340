package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.internal.Checks;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.cuts.DifferenceCuts;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.linear.LinearProgram;
import org.jspecify.annotations.Nullable;

/** The part of the linear relaxation for the constraints and the needed rates: they shrink a box, and give it rows. */
final class ConstraintRows {
    private final ScaledProblem problem;
    private final ScaledConstraints limits;
    private final BoxProgram master;
    private final @Nullable SinrTargets targets;
    private final DifferenceCuts[] customs;
    private final double[] slopes;

    ConstraintRows(ScaledProblem problem, ScaledConstraints limits, BoxProgram master) {
        this.problem = problem;
        this.limits = limits;
        this.master = master;
        targets = problem.hasKernel() ? new SinrTargets(problem.kernel(), master) : null;
        slopes = new double[problem.links()];
        // A constraint may be made of the network's own q⁺ and q⁻, in which a deep null loses digits.
        customs = limits.customs().stream()
                .map(custom -> new DifferenceCuts(
                        x -> Checks.finite(custom.name(), custom.function().plus(problem.powers(x))),
                        x -> Checks.finite(custom.name(), custom.function().minus(problem.powers(x))),
                        custom.function().assumptions().contains(Assumption.CONCAVE),
                        problem.links(),
                        problem.roundoff()))
                .toArray(DifferenceCuts[]::new);
    }

    /** Shrinks the master's box to what may be feasible, and returns false if nothing is. */
    boolean tighten() {
        if (targets != null && !targets.tighten()) {
            return false;
        }
        for (int n = 0; n < limits.budgets().size(); n++) {
            double[] shares = limits.budgets().get(n);
            double slack = 1 + 2 * master.roundoff - Dense.dot(shares, master.low);
            if (slack < 0) {
                return false;
            }
            for (int k = 0; k < shares.length; k++) {
                if (shares[k] * (master.high[k] - master.low[k]) > slack) {
                    master.high[k] = Math.min(master.high[k], master.low[k] + slack / shares[k]);
                }
            }
        }
        for (DifferenceCuts custom : customs) {
            custom.enclose(master.low, master.high);
            if (custom.most() < 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds the rows that do not depend on a vertex. */
    void open() {
        LinearProgram program = master.program;
        for (int n = 0; n < limits.budgets().size(); n++) {
            double[] shares = limits.budgets().get(n);
            for (int k = 0; k < shares.length; k++) {
                program.term(k, shares[k]);
            }
            program.atMost(1 + 2 * master.roundoff - Dense.dot(shares, master.low), BoxProgram.UNTAGGED);
        }
        if (limits.minSumRate() > 0) {
            double sum = 0;
            for (int k = 0; k < master.links; k++) {
                program.term(master.rate(k), -problem.prelog(k));
                sum += problem.prelog(k) * master.least[k];
            }
            program.atMost(
                    sum * (1 + master.roundoff) - limits.minSumRate() * (1 - master.roundoff), BoxProgram.UNTAGGED);
        }
        if (targets != null) {
            targets.addRows();
        }
    }

    /** Returns by how much the last vertex misses the row of a link's needed rate, weighted by its multiplier. */
    double targetError(int link, double trueRate) {
        return targets == null ? 0 : targets.error(link, trueRate);
    }

    /** Adds the cuts of the user's constraints near x. */
    void cut(double[] x) {
        for (int n = 0; n < customs.length; n++) {
            if (customs[n].hasCuts() && customs[n].least() < 0) {
                double constant = customs[n].cut(x, slopes);
                for (int i = 0; i < slopes.length; i++) {
                    master.program.term(i, -slopes[i]);
                }
                master.program.atMost(constant, tag(n));
            }
        }
    }

    /** Returns whether x meets the user's constraints, which a vertex may miss by far since their rows relax them. */
    boolean allow(double[] x) {
        double[] powers = problem.powers(x);
        return limits.customs().stream()
                .allMatch(custom -> custom.violation(powers, master.rates) <= Constraint.TOLERANCE);
    }

    /** Blames the variables for each of the user's constraints that the last vertex breaks. */
    void blame(double surplus, double[] blame) {
        for (int n = 0; n < customs.length; n++) {
            double shortfall = -customs[n].value(master.x);
            if (shortfall > 0) {
                double multiplier = master.program.multiplier(tag(n));
                customs[n].suspects(master.x, slopes);
                Dense.share(multiplier > 0 ? multiplier * shortfall : surplus, slopes, blame);
            }
        }
    }

    private static int tag(int custom) {
        return BoxProgram.UNTAGGED - 1 - custom;
    }
}
