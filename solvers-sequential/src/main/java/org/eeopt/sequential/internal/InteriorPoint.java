package org.eeopt.sequential.internal;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A primal-dual interior-point method for the epigraph form of a {@link Program}: maximize t subject to F_j(x) ≥ t and
 * 0 ≤ x ≤ 1. Each step is searched on the {@link Barrier}. If every F_j is concave it finds the maximum. Otherwise it
 * adds to the Newton matrix until that is positive definite, and finds a KKT point.
 */
final class InteriorPoint {
    private static final int STEPS = 500;
    private static final int FINAL_STEPS = 12;
    private static final double TO_BOUNDARY = 0.99;
    private static final double DUAL_SPREAD = 1e4;

    private final Program program;
    private final int functions;
    private final int variables;

    /** The multipliers, in the order of {@link Barrier#slacks}. */
    private final double[] duals;

    private Evaluation point;
    private double shift;

    private InteriorPoint(Program program, double[] start) {
        this.program = program;
        double[] inside = new double[start.length];
        Arrays.setAll(inside, i -> start[i] == 0 ? 1e-12 : Math.min(start[i], 0.99));
        point = program.at(inside);
        functions = point.values().length;
        variables = start.length;
        duals = new double[functions + 2 * variables];
    }

    /** Runs until the KKT residual meets the tolerance, rounding stops all progress, or the budget ends. */
    static Candidate maximize(Program program, double[] start, double tolerance, Budget budget) {
        Candidate first = new Candidate(program.at(start));
        if (first.residual <= tolerance) {
            return first;
        }
        InteriorPoint method = new InteriorPoint(program, start);
        return Double.isFinite(method.point.value()) ? method.run(tolerance, budget) : first;
    }

    private Candidate run(double tolerance, Budget budget) {
        double level = 0.1 / functions;
        double[] slacks = new Barrier(point, level * scale()).slacks;
        for (int c = 0; c < duals.length; c++) {
            duals[c] = level * scale() / slacks[c];
        }
        Candidate best = null;
        int finalSteps = 0;
        for (int n = 0; n < STEPS && finalSteps < FINAL_STEPS && !budget.expired(); n++) {
            boolean centred = step(level * scale());
            double lowest = Math.max(tolerance / 10, 10 * point.rounding(multipliers()) / scale());
            if (level > 1.5 * lowest) {
                level = centred ? Math.max(lowest, level / 10) : level;
            } else {
                Candidate candidate = new Candidate(point, multipliers());
                best = best == null ? candidate : best.orBetter(candidate);
                if (best.residual <= tolerance) {
                    break;
                }
                finalSteps += centred ? 1 : 0;
            }
        }
        return best == null ? new Candidate(point, multipliers()) : best;
    }

    private double scale() {
        return point.scale() > 0 ? point.scale() : 1;
    }

    private double[] multipliers() {
        double[] multipliers = Arrays.copyOf(duals, functions);
        double sum = Arrays.stream(multipliers).sum();
        Arrays.setAll(multipliers, j -> multipliers[j] / sum);
        return multipliers;
    }

    /** Takes one Newton step. Returns whether the point was near the central path, or can get no nearer. */
    private boolean step(double mu) {
        Barrier barrier = new Barrier(point, mu);
        double[] slacks = barrier.slacks;
        double[] pull = new double[duals.length];
        double[] stiffness = new double[duals.length];
        for (int c = 0; c < duals.length; c++) {
            pull[c] = mu / slacks[c];
            duals[c] = Math.max(pull[c] / DUAL_SPREAD, Math.min(pull[c] * DUAL_SPREAD, duals[c]));
            stiffness[c] = duals[c] / slacks[c];
        }
        double[][] normals = normals(stiffness);
        double[][] matrix = point.curvature(multipliers());
        double[] gradient = Dense.combine(pull, point.gradients());
        for (int j = 0; j < functions; j++) {
            Dense.addOuter(matrix, stiffness[j], normals[j], normals[j]);
        }
        for (int i = 0; i < variables; i++) {
            gradient[i] += pull[functions + i] - pull[functions + variables + i];
            matrix[i][i] += stiffness[functions + i] + stiffness[functions + variables + i];
        }
        double[] direction = solve(matrix, gradient, mu);
        if (direction == null) {
            return true;
        }
        double[] slackSteps = new double[duals.length];
        double[] dualSteps = new double[duals.length];
        for (int c = 0; c < duals.length; c++) {
            int i = (c - functions + variables) % variables;
            slackSteps[c] = c < functions
                    ? Dense.dot(normals[c], direction)
                    : c < functions + variables ? direction[i] : -direction[i];
            dualSteps[c] = pull[c] - duals[c] - stiffness[c] * slackSteps[c];
        }
        double slope = Dense.dot(gradient, direction);
        double floor = barrier.value - point.rounding(multipliers());
        for (double length = reach(slacks, slackSteps, functions); length > 1e-12; length /= 2) {
            Evaluation next = program.at(Dense.move(point.x(), length, direction));
            if (new Barrier(next, mu).value >= floor + 0.01 * length * slope) {
                point = next;
                Dense.add(duals, reach(duals, dualSteps, 0), dualSteps);
                return slope <= mu;
            }
        }
        return true;
    }

    /** Returns the gradient of each F_j − t, with t eliminated from the Newton system. */
    private double[][] normals(double[] stiffness) {
        double total = Arrays.stream(stiffness, 0, functions).sum();
        double[] mean = Dense.combine(stiffness, point.gradients());
        double[][] normals = new double[functions][];
        for (int j = 0; j < functions; j++) {
            normals[j] = point.gradients()[j].clone();
            Dense.add(normals[j], -1 / total, mean);
        }
        return normals;
    }

    /** Solves the Newton system, adding shift / x_i² to its diagonal if it is not positive definite. */
    private double @Nullable [] solve(double[][] matrix, double[] gradient, double mu) {
        double[] x = point.x();
        for (double trial = 0; trial < 1e40 * mu; trial = trial == 0 ? Math.max(mu, shift / 4) : 4 * trial) {
            DMatrixRMaj shifted = new DMatrixRMaj(matrix);
            for (int i = 0; i < variables; i++) {
                shifted.add(i, i, trial / (x[i] * x[i]));
            }
            double[] direction = Dense.solve(shifted, gradient.clone());
            if (direction != null) {
                shift = trial;
                return direction;
            }
        }
        return null;
    }

    /** Returns the longest step, up to 1, that keeps the entries from this index on well above zero. */
    private static double reach(double[] values, double[] steps, int from) {
        double length = 1;
        for (int c = from; c < values.length; c++) {
            if (steps[c] < 0) {
                length = Math.min(length, -TO_BOUNDARY * values[c] / steps[c]);
            }
        }
        return length;
    }
}
