package org.eeopt.numerics.internal.convex;

import org.eeopt.numerics.internal.Cholesky;
import org.eeopt.numerics.internal.Dense;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Maximizes gᵀd − dᵀHd / 2 subject to 0 ≤ x + d ≤ 1. A sweep of coordinate ascent picks the free variables, a Newton
 * step moves them together, and the two alternate. H need only be positive definite on the free variables.
 */
public final class BoxQuadratic {
    private static final int ROUNDS = 50;

    /** Raises H's diagonal just enough to factor it when it is singular, as it is when two links look alike. */
    private static final double RIDGE = 1 + 1e-13;

    private final double[][] h;
    private final double[] x;
    private final double[] step;
    private final double[] slope;

    private BoxQuadratic(double[][] h, double[] g, double[] x) {
        this.h = h;
        this.x = x;
        step = new double[x.length];
        slope = g.clone();
    }

    /** Returns d, or null if H is not positive definite on the free variables. */
    public static double @Nullable [] maximize(double[][] h, double[] g, double[] x) {
        BoxQuadratic problem = new BoxQuadratic(h, g, x);
        for (int round = 0; round < ROUNDS; round++) {
            problem.sweep();
            double[] direction = problem.newtonDirection();
            if (direction == null) {
                return null;
            }
            if (problem.advance(direction) && !problem.wouldLeaveBound()) {
                break;
            }
        }
        return problem.step;
    }

    /** Returns gᵀd − dᵀHd / 2. */
    public static double gain(double[][] h, double[] g, double[] d) {
        double gain = 0;
        for (int i = 0; i < d.length; i++) {
            gain += d[i] == 0 ? 0 : d[i] * (g[i] - Dense.dot(h[i], d) / 2);
        }
        return gain;
    }

    private double clamped(int i, double value) {
        return Math.max(-x[i], Math.min(1 - x[i], value));
    }

    private void set(int i, double value) {
        Dense.add(slope, step[i] - value, h[i]);
        step[i] = value;
    }

    private void sweep() {
        for (int i = 0; i < x.length; i++) {
            if (slope[i] != 0) {
                set(i, clamped(i, h[i][i] > 0 ? step[i] + slope[i] / h[i][i] : Math.signum(slope[i])));
            }
        }
    }

    private boolean isInside(int i) {
        return step[i] > -x[i] && step[i] < 1 - x[i];
    }

    private boolean wouldLeaveBound() {
        for (int i = 0; i < x.length; i++) {
            if (!isInside(i) && (step[i] == -x[i] ? slope[i] > 0 : slope[i] < 0)) {
                return true;
            }
        }
        return false;
    }

    private double @Nullable [] newtonDirection() {
        int[] free = new int[x.length];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            if (isInside(i) && (h[i][i] != 0 || slope[i] != 0)) {
                free[count++] = i;
            }
        }
        double[] direction = new double[x.length];
        if (count == 0) {
            return direction;
        }
        DMatrixRMaj matrix = new DMatrixRMaj(count, count);
        double[] rightSide = new double[count];
        for (int a = 0; a < count; a++) {
            rightSide[a] = slope[free[a]];
            for (int b = 0; b < count; b++) {
                matrix.unsafe_set(a, b, h[free[a]][free[b]] * (a == b ? RIDGE : 1));
            }
        }
        double[] solution = Cholesky.solve(matrix, rightSide);
        if (solution == null) {
            return null;
        }
        for (int a = 0; a < count; a++) {
            direction[free[a]] = solution[a];
        }
        return direction;
    }

    /** Moves along the projected direction, at least up to the first bound. Returns whether no bound was met. */
    private boolean advance(double[] direction) {
        double first = 1;
        int blocking = -1;
        for (int i = 0; i < x.length; i++) {
            double reach = ((direction[i] > 0 ? 1 - x[i] : -x[i]) - step[i]) / direction[i];
            if (direction[i] != 0 && reach < first) {
                first = reach;
                blocking = i;
            }
        }
        double length = 1;
        while (length > first && !gains(direction, length, first)) {
            length = length < 1e-3 ? first : Math.max(first, length / 4);
        }
        for (int i = 0; i < x.length; i++) {
            set(i, clamped(i, i == blocking ? Math.signum(direction[i]) : step[i] + length * direction[i]));
        }
        return blocking < 0;
    }

    /** Returns whether the projected step of this length beats the step that ends at the first bound. */
    private boolean gains(double[] direction, double length, double first) {
        double[] change = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            change[i] = clamped(i, step[i] + length * direction[i]) - step[i];
        }
        return gain(h, slope, change) > first * (1 - first / 2) * Dense.dot(slope, direction);
    }
}
