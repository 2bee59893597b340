package org.eeopt.monotonic.internal.certified.fixedpoint;

import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.numerics.internal.MMatrix;

/**
 * Climbs from below to the least powers at which every link meets its {@link Demand}, or proves that none exist.
 *
 * <p>Link k meets its demand z where I_k(x) ≤ m_k(x_k), with I_k the kernel's disturbance and m_k(x) = x / (exp z_k(x)
 * − 1). The climb keeps a point l that lies below every solution, and at which every link with a demand strictly fails.
 *
 * <p><b>Why a step is safe.</b> Suppose that every link with d_k &gt; 0 fails on the whole segment l + s d, 0 ≤ s ≤ 1.
 * For a solution x ≥ l, let s be the least (x_k − l_k)/d_k. If s ≤ 1, that link k has the same power at x as at l + s
 * d, and no less interference, so it fails at x too. Hence x ≥ l + d, and there is no solution if l + d reaches a
 * limit.
 *
 * <p><b>Why its ends suffice.</b> Replace z by its tangent at l_k, which only raises m. With g(z) = 1/(eᶻ − 1), g g″ ≤
 * 2 g′², so m is concave while it rises, and falls ever after. So m lies under its tangent at l_k, if that rises, and
 * otherwise link k fails at every higher power. I_k less that tangent is concave along the segment, so it is positive
 * on all of it if it is at both ends.
 *
 * <p><b>The step</b> solves ((1 + κ) M − J) d = I − m, where M holds the slopes of m and J is the Jacobian of I. As the
 * damping κ falls this becomes Newton's method, and where it fails the plain fixed-point step is taken. Every step is
 * checked as above, with a margin for rounding, so the proof never rests on the linear solve or on convergence.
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

    private final SinrKernel kernel;
    private final ScaledConstraints limits;
    private final Budget budget;
    private final int links;
    private final double margin;
    private final boolean[] active;
    private final double[] disturbance;
    private final double[][] jacobian;
    private final double[] allowed;
    private final double[] slopes;
    private final double[][] matrix;
    private final double[] step;
    private final double[] next;
    private final double[] nextDisturbance;

    /** Creates the climber. */
    public LeastPoint(SinrKernel kernel, ScaledConstraints limits, Budget budget) {
        this.limits = limits;
        this.kernel = kernel;
        this.budget = budget;
        links = kernel.links();
        margin = kernel.roundoff();
        active = new boolean[links];
        disturbance = new double[links];
        jacobian = new double[links][links];
        allowed = new double[links];
        slopes = new double[links];
        matrix = new double[links][links];
        step = new double[links];
        next = new double[links];
        nextDisturbance = new double[links];
    }

    /**
     * Raises x towards the least solution.
     *
     * @param x zero, or what an earlier climb left for demands that were no higher
     * @param accuracy the share of its SINR that a link may still lack when the climb ends
     */
    public Outcome climb(Demand demand, double[] x, double accuracy) {
        double damping = 0.25;
        for (int attempt = 0; attempt < ATTEMPTS && !budget.expired(); attempt++) {
            if (limits.exceeded(x, margin) || !linearize(demand, x)) {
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
                    step[k] = active[k] ? 0.75 * shortfall(k, disturbance) / slopes[k] : 0;
                }
                if (!advance(x, 1) && damping >= 1e3) {
                    break;
                }
            }
        }
        return Outcome.UNDECIDED;
    }

    /** Evaluates I and an upper tangent of m at x. Returns false if some link fails at every power from x up. */
    private boolean linearize(Demand demand, double[] x) {
        kernel.disturbance(x, disturbance, jacobian);
        for (int k = 0; k < links; k++) {
            // Lowering the demand by the margin covers its own rounding, which the exponential would magnify.
            double z = demand.rate(k, x[k]) * (1 - margin);
            active[k] = z > 0;
            if (active[k]) {
                double g = 1 / Math.expm1(z);
                allowed[k] = x[k] * g;
                slopes[k] = g * (1 + margin - x[k] * demand.slope(k, x[k]) * (1 + g) * (1 - 2 * margin));
                if (slopes[k] <= 0 || x[k] >= 1 || disturbance[k] == Double.POSITIVE_INFINITY) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean within(double accuracy) {
        for (int k = 0; k < links; k++) {
            if (active[k] && !(disturbance[k] - allowed[k] <= Math.max(accuracy, 8 * margin) * disturbance[k])) {
                return false;
            }
        }
        return true;
    }

    /** Returns I − m at the current point's power, less what rounding might account for. */
    private double shortfall(int k, double[] disturbances) {
        return Math.max(0, disturbances[k] * (1 - 4 * margin) - allowed[k]);
    }

    private boolean newtonStep(double damping) {
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                matrix[k][i] = active[k] && active[i] ? -jacobian[k][i] : 0;
            }
            matrix[k][k] += active[k] ? (1 + damping) * slopes[k] : 1;
            step[k] = active[k] ? shortfall(k, disturbance) : 0;
        }
        return MMatrix.solve(matrix, step);
    }

    /**
     * Takes the step, cut short at the first power limit, if every link that moves still fails at its end. Where I
     * bends more than the step foresaw, the links at fault are held back and the check is repeated.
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
            kernel.disturbance(next, nextDisturbance, null);
            boolean moves = false;
            boolean safe = true;
            for (int k = 0; k < links; k++) {
                moves |= next[k] > x[k];
                if (next[k] > x[k]
                        && !(nextDisturbance[k] * (1 - margin) > allowed[k] + slopes[k] * (next[k] - x[k]))) {
                    safe = false;
                    double shorter = x[k] + shortfall(k, nextDisturbance) / ((1 + damping) * slopes[k]);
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
