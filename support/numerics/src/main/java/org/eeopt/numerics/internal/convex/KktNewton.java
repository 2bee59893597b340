package org.eeopt.numerics.internal.convex;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Cholesky;
import org.eeopt.numerics.internal.Dense;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A primal-dual interior-point method for the epigraph form (53): maximize t subject to F_j(x) ≥ t, C_c(x) ≥ 0 and 0 ≤
 * x ≤ 1. Each step is searched on the {@link Barrier}, so every iterate is feasible. If all the functions are concave
 * it finds the maximum. Otherwise it adds to the Newton matrix until that is positive definite, and finds a KKT point.
 * The variables of a {@link FreeEvaluation} have no box.
 *
 * <p>It runs to a KKT residual and proves nothing. A method that must close a duality gap needs other rules for μ and
 * for damping, and shares only {@link BarrierSteps}.
 */
public final class KktNewton {
    private static final int STEPS = 500;
    private static final int FINAL_STEPS = 12;
    private static final double DUAL_SPREAD = 1e4;

    private final Program program;
    private final Program limits;
    private final int functions;

    /** The number of functions and constraints together. */
    private final int general;

    /** The number of variables that have a box: all or none. */
    private final int variables;

    /** The multipliers, in the order of {@link Barrier#slacks}. */
    private final double[] duals;

    private Evaluation point;
    private Evaluation rows;
    private double shift;

    private KktNewton(Program program, Program limits, double[] inside) {
        this.program = program;
        this.limits = limits;
        point = program.at(inside);
        rows = limits.at(inside);
        functions = point.values().length;
        general = functions + rows.values().length;
        variables = point instanceof FreeEvaluation ? 0 : inside.length;
        duals = new double[general + 2 * variables];
    }

    /**
     * Runs from a feasible start until the KKT residual meets the tolerance, rounding stops all progress, or the budget
     * ends. It returns the start if the constraints have no interior. A pull below 1 weakens the first barrier.
     */
    public static Candidate maximize(
            Program program, Program limits, double[] start, double pull, double tolerance, Budget budget) {
        Candidate first = new Candidate(program.at(start));
        double[] inside = first.residual <= tolerance ? null : Interior.near(program, limits, start, budget);
        return inside == null
                ? first
                : new KktNewton(program, limits, inside).run(pull, tolerance, Double.POSITIVE_INFINITY, budget);
    }

    /** Returns the first point found where min F_j exceeds the goal, or else a maximizer. There are no constraints. */
    public static double[] raise(Program program, double[] start, double goal, Budget budget) {
        double[] inside = Interior.near(program, NoRows::new, start, budget);
        return inside == null ? start : new KktNewton(program, NoRows::new, inside).run(0.1, 1e-10, goal, budget).x;
    }

    /** Runs from strictly inside the constraints, and also ends once min F_j exceeds the goal. */
    public static Candidate from(
            Program program,
            Program limits,
            double[] inside,
            double pull,
            double tolerance,
            double goal,
            Budget budget) {
        return new KktNewton(program, limits, inside).run(pull, tolerance, goal, budget);
    }

    private Candidate run(double pull, double tolerance, double goal, Budget budget) {
        double level = pull * 0.1 / (general > functions ? Math.max(general, variables) : functions);
        double[] slacks = new Barrier(point, rows, level * scale()).slacks;
        for (int c = 0; c < duals.length; c++) {
            duals[c] = level * scale() / slacks[c];
        }
        Candidate best = null;
        int finalSteps = 0;
        for (int n = 0; n < STEPS && finalSteps < FINAL_STEPS && !budget.expired(); n++) {
            if (point.value() > goal) {
                return candidate();
            }
            boolean centred = step(level * scale(), budget);
            double lowest = Math.max(tolerance / 10, 10 * rounding() / scale());
            if (level > 1.5 * lowest) {
                level = centred ? Math.max(lowest, level / 10) : level;
            } else {
                Candidate candidate = candidate();
                best = best == null ? candidate : best.orBetter(candidate);
                if (best.residual <= tolerance) {
                    break;
                }
                finalSteps += centred ? 1 : 0;
            }
        }
        return best == null ? candidate() : best;
    }

    private Candidate candidate() {
        double[] prices = constraintDuals();
        Arrays.setAll(prices, c -> prices[c] / scale());
        return new Candidate(point, multipliers(), rows, prices);
    }

    private double[] constraintDuals() {
        return Arrays.copyOfRange(duals, functions, general);
    }

    private double rounding() {
        return point.rounding(multipliers()) + rows.rounding(constraintDuals());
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
    private boolean step(double mu, Budget budget) {
        Barrier barrier = new Barrier(point, rows, mu);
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
        if (general > functions) {
            Dense.add(matrix, 1, rows.curvature(constraintDuals()));
        }
        for (int j = 0; j < general && !budget.expired(); j++) {
            Dense.add(gradient, j < functions ? 0 : pull[j], normals[j]);
            Dense.addOuter(matrix, stiffness[j], normals[j], normals[j]);
        }
        for (int i = 0; i < variables; i++) {
            gradient[i] += pull[general + i] - pull[general + variables + i];
            matrix[i][i] += stiffness[general + i] + stiffness[general + variables + i];
        }
        double[] direction = solve(matrix, gradient, mu, budget);
        if (direction == null) {
            return true;
        }
        double[] slackSteps = new double[duals.length];
        double[] dualSteps = new double[duals.length];
        for (int c = 0; c < duals.length; c++) {
            int i = Math.floorMod(c - general, direction.length);
            slackSteps[c] = c < general
                    ? Dense.dot(normals[c], direction)
                    : c < general + variables ? direction[i] : -direction[i];
            dualSteps[c] = pull[c] - duals[c] - stiffness[c] * slackSteps[c];
        }
        double slope = Dense.dot(gradient, direction);
        if (!search(
                direction, BarrierSteps.reach(slacks, slackSteps, functions), barrier.value - rounding(), slope, mu)) {
            return true;
        }
        Dense.add(duals, BarrierSteps.reach(duals, dualSteps, 0), dualSteps);
        return slope <= mu;
    }

    /** Halves a step until the barrier rises enough above the floor, and moves there. Returns whether it did. */
    private boolean search(double[] direction, double longest, double floor, double slope, double mu) {
        return BarrierSteps.backtrack(longest, length -> {
            double[] x = point.moved(length, direction);
            Evaluation next = program.at(x);
            Evaluation nextRows = limits.at(x);
            if (new Barrier(next, nextRows, mu).value >= floor + 0.01 * length * slope) {
                point = next;
                rows = nextRows;
                return true;
            }
            return false;
        });
    }

    /** Returns the gradient of each F_j − t, with t eliminated from the Newton system, and then of each C_c. */
    private double[][] normals(double[] stiffness) {
        double total = Arrays.stream(stiffness, 0, functions).sum();
        double[][] gradients = point.gradients();
        double[] mean = Dense.combine(stiffness, gradients);
        double[][] normals = new double[general][];
        System.arraycopy(rows.gradients(), 0, normals, functions, general - functions);
        for (int j = 0; j < functions; j++) {
            normals[j] = functions == 1 ? new double[mean.length] : gradients[j].clone();
            Dense.add(normals[j], functions == 1 ? 0 : -1 / total, mean);
        }
        return normals;
    }

    /** Solves the Newton system, adding a multiple of the point's metric if it is not positive definite. */
    private double @Nullable [] solve(double[][] matrix, double[] gradient, double mu, Budget budget) {
        for (double trial = 0; trial < 1e40 * mu; trial = trial == 0 ? Math.max(mu, shift / 4) : 4 * trial) {
            if (budget.expired()) {
                break;
            }
            DMatrixRMaj shifted = new DMatrixRMaj(matrix);
            point.addMetric(shifted, trial);
            double[] direction = Cholesky.solve(shifted, gradient.clone());
            if (direction != null) {
                shift = trial;
                return direction;
            }
        }
        return null;
    }
}
