package org.eeopt.monotonic.internal.certified.fixedpoint;

import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.MMatrix;

/**
 * Climbs from below to the least powers at which every link meets its {@link Demand}, or proves that none exist.
 *
 * <p>The climb keeps a point l that lies below every solution, and at which every link that has moved strictly fails.
 * It starts at the minimum powers. A link may meet its demand there, and then rests until the others make it fail.
 *
 * <p><b>Why a step is safe.</b> Suppose that every link with d_k &gt; 0 fails on the whole segment l + s d, 0 ≤ s ≤ 1.
 * For a solution x ≥ l, let s be the least (x_k − l_k)/d_k. If s ≤ 1, that link k has the same power at x as at l + s
 * d, and no less interference, so it fails at x too. Hence x ≥ l + d, and there is no solution if l + d reaches a
 * limit.
 *
 * <p>{@link SinrShortfall} and {@link ErgodicShortfall} prove such a failure from the segment's two ends.
 *
 * <p><b>The step</b> solves ((1 + κ) M − J) d = the {@link Shortfall}, where M holds its slopes and J is its Jacobian.
 * As the damping κ falls this becomes Newton's method, and where it fails the plain fixed-point step is taken. Every
 * step is checked as above, with a margin for rounding, so the proof never rests on the linear solve or on convergence.
 */
public final class LeastPoint {
    private static final int ATTEMPTS = 2000;
    private static final int TRIMS = 4;
    private static final double LEAST_DAMPING = 1e-15;

    /** How a climb ended. */
    public enum Outcome {
        /** Every link is within the asked accuracy of its demand. */
        REACHED,
        /** Proved: no powers within their limits and the linear constraints meet every demand. */
        EMPTY,
        /** Neither, because the budget ended or rounding barred any further step. */
        UNDECIDED
    }

    private final Shortfall shortfall;
    private final ScaledConstraints limits;
    private final Budget budget;
    private final int links;
    private final double margin;
    private final double[][] matrix;
    private final double[] step;
    private final double[] next;

    /** Creates the climber, for a problem with one or more kernels. */
    public LeastPoint(ScaledProblem problem, ScaledConstraints limits, Budget budget) {
        this.limits = limits;
        this.shortfall = problem.hasKernel() ? new SinrShortfall(problem) : new ErgodicShortfall(problem);
        this.budget = budget;
        links = problem.links();
        margin = problem.roundoff();
        matrix = new double[links][links];
        step = new double[links];
        next = new double[links];
    }

    /**
     * Raises x towards the least solution.
     *
     * @param x the minimum powers, or what an earlier climb left for demands that were no higher
     * @param accuracy the share of its SINR, or of an ergodic rate, that a link may still lack when the climb ends
     */
    public Outcome climb(Demand demand, double[] x, double accuracy) {
        double damping = 0.25;
        for (int attempt = 0; attempt < ATTEMPTS && !budget.expired(); attempt++) {
            if (limits.exceeded(x, margin) || !shortfall.linearize(demand, x)) {
                return Outcome.EMPTY;
            }
            if (within(accuracy)) {
                return Outcome.REACHED;
            }
            if (newtonStep(damping) && advance(x, damping)) {
                damping = Math.max(LEAST_DAMPING, damping / 8);
            } else {
                damping = Math.min(1e3, damping * 3);
                for (int k = 0; k < links; k++) {
                    step[k] = shortfall.active[k] ? 0.75 * shortfall.atStart(k) / shortfall.slopes[k] : 0;
                }
                if (!advance(x, 1) && damping >= 1e3) {
                    break;
                }
            }
        }
        return Outcome.UNDECIDED;
    }

    private boolean within(double accuracy) {
        for (int k = 0; k < links; k++) {
            if (shortfall.active[k] && !shortfall.within(k, accuracy)) {
                return false;
            }
        }
        return true;
    }

    private boolean newtonStep(double damping) {
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                matrix[k][i] = shortfall.active[k] && shortfall.active[i] ? -shortfall.jacobian[k][i] : 0;
            }
            matrix[k][k] += shortfall.active[k] ? (1 + damping) * shortfall.slopes[k] : 1;
            step[k] = shortfall.active[k] ? shortfall.atStart(k) : 0;
        }
        return MMatrix.solve(matrix, step);
    }

    /**
     * Takes the step, cut short at the first power limit, if every link that moves still fails at its end. Where the
     * shortfall bends more than the step foresaw, the links at fault are held back and the check is repeated.
     */
    private boolean advance(double[] x, double damping) {
        double share = 1;
        int blocking = -1;
        for (int k = 0; k < links; k++) {
            if (share * step[k] > 1 - x[k]) {
                share = (1 - x[k]) / step[k];
                blocking = k;
            }
        }
        for (int k = 0; k < links; k++) {
            next[k] = k == blocking ? 1 : Math.min(1, x[k] + share * step[k]);
            if (!(next[k] >= x[k])) {
                return false;
            }
        }
        for (int trim = 0; trim < TRIMS; trim++) {
            shortfall.aim(next);
            boolean moves = false;
            boolean safe = true;
            for (int k = 0; k < links; k++) {
                moves |= next[k] > x[k];
                if (next[k] > x[k] && !shortfall.failsThroughout(k, x[k], next[k])) {
                    safe = false;
                    double shorter = x[k] + shortfall.atEnd(k, x[k], next[k]) / ((1 + damping) * shortfall.slopes[k]);
                    next[k] = shorter < next[k] ? shorter : x[k];
                }
            }
            if (safe) {
                System.arraycopy(next, 0, x, 0, links);
                return moves;
            }
        }
        return false;
    }
}
