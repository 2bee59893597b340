package org.eeopt.monotonic.internal.certified.concave;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.eeopt.numerics.internal.Cholesky;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.eeopt.numerics.internal.convex.BarrierSteps;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Primal-dual Newton steps that close the duality gap of a {@link LogProgram}, with a line search on the barrier
 * function f + μ Σ log c_r. The caller takes one step at a time, and stops when its own bound is tight. Every iterate
 * is strictly feasible. Nothing that is proved depends on this class.
 *
 * <p>A step is first taken straight in y, which can cross decades. If that fails it is taken straight in x, where the
 * constraints are flat, so that an iterate near one of them can slide along it.
 *
 * <p>{@code KktNewton} seeks a small KKT residual on a program that need not be concave, so it steps along one line and
 * damps only an indefinite matrix. This program is concave but almost flat in weak links, so every step is damped, and
 * μ falls only as far as the gap needs. The two share {@link Cholesky} and {@link BarrierSteps}.
 */
final class GapNewton {
    static final double FIRST_BARRIER = 0.1;
    private static final double BARRIER_CUT = 0.1;
    private static final double LONGEST_STEP = 8;
    private static final double SUFFICIENT_RISE = 1e-4;

    /** The share of a slack or a multiplier that a step must leave. */
    private static final double KEPT = 1 - BarrierSteps.TO_BOUNDARY;

    private final LogProgram program;
    private final double[] multipliers;
    private Iterate point;
    private double barrier = FIRST_BARRIER;

    GapNewton(LogProgram program, Iterate start) {
        this.program = program;
        point = start;
        multipliers = central();
    }

    Iterate point() {
        return point;
    }

    double[] multipliers() {
        return multipliers;
    }

    /**
     * Takes one step, and returns false if none can be taken.
     *
     * @param gap the duality gap to aim for, below which μ is not lowered
     */
    boolean step(double gap) {
        Cholesky system = factor();
        if (system == null) {
            return false;
        }
        double[] gradient = point.gradient(central());
        double[] direction = system.solve(gradient.clone());
        if (Dense.dot(gradient, direction) <= barrier) {
            barrier = Math.min(barrier, Math.max(BARRIER_CUT * barrier, gap / multipliers.length));
            point = program.problem.isCapped() ? new Iterate(program, point.x, barrier) : point;
            gradient = point.gradient(central());
            direction = system.solve(gradient.clone());
        }
        return search(direction, Dense.dot(gradient, direction));
    }

    private boolean search(double[] direction, double slope) {
        double[] changes = new double[multipliers.length];
        for (int r = 0; r < changes.length; r++) {
            changes[r] = Dense.dot(point.normal(r), direction) / point.slacks[r];
        }

        // Near the optimum a step gains less than rounding can show, yet it still shrinks the gradient.
        double least = merit(point) - program.problem.roundoff() * (Math.abs(point.value) + program.size);
        return BarrierSteps.backtrack(Math.min(1, LONGEST_STEP / Dense.largest(direction)), length -> {
            Iterate trial = moved(direction, length, Math::exp);
            double wanted = least + SUFFICIENT_RISE * length * slope;
            if (!accepts(trial, wanted)) {
                trial = moved(direction, length, change -> 1 + change);
            }
            if (!accepts(trial, wanted)) {
                return false;
            }
            for (int r = 0; r < changes.length; r++) {
                // λc = μ, linearized over the step that was taken.
                double newton = barrier / point.slacks[r] - multipliers[r] * length * changes[r];
                multipliers[r] = Math.max(newton, KEPT * barrier / trial.slacks[r]);
            }
            point = trial;
            return true;
        });
    }

    /**
     * Factors the Newton matrix. The objective is almost linear in a weak link's y, so the diagonal is raised by the
     * residual, which keeps such a step short and fades at the optimum. It is raised further if rounding demands it.
     */
    private @Nullable Cholesky factor() {
        double[][] matrix = point.newtonMatrix(multipliers);
        double[] magnitudes = new double[program.size];
        double[] residual = point.gradient(multipliers, magnitudes);
        for (double shift = Numerics.EPSILON; shift < 1; shift *= 100) {
            DMatrixRMaj damped = new DMatrixRMaj(matrix);
            for (int j = 0; j < residual.length; j++) {
                damped.add(j, j, Math.abs(residual[j]) / LONGEST_STEP + shift * (matrix[j][j] + magnitudes[j]));
            }
            Cholesky system = Cholesky.of(damped);
            if (system != null) {
                return system;
            }
        }
        return null;
    }

    /** Returns μ / c, the multipliers at which L has the barrier function's gradient. */
    private double[] central() {
        return Arrays.stream(point.slacks).map(slack -> barrier / slack).toArray();
    }

    private Iterate moved(double[] direction, double length, DoubleUnaryOperator growth) {
        double[] x = new double[direction.length];
        Arrays.setAll(x, k -> point.x[k] * growth.applyAsDouble(length * direction[k]));
        return new Iterate(program, x, barrier);
    }

    private boolean accepts(Iterate trial, double wanted) {
        for (int r = 0; r < multipliers.length; r++) {
            if (trial.slacks[r] < KEPT * point.slacks[r]) {
                return false;
            }
        }
        return trial.isInterior() && merit(trial) >= wanted;
    }

    private double merit(Iterate at) {
        return BarrierSteps.merit(at.smoothed, barrier, at.slacks);
    }
}
