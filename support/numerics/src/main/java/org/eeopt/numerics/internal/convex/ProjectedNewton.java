package org.eeopt.numerics.internal.convex;

import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/** Maximizes one concave function over the unit box, by Newton steps that respect the box, with a line search. */
public final class ProjectedNewton {
    private static final int STEPS = 500;
    private static final int STALLED_STEPS = 4;

    private ProjectedNewton() {}

    /** Runs until the KKT residual meets the tolerance, rounding stops all progress, or the budget ends. */
    public static Candidate maximize(Program program, double[] start, double tolerance, Budget budget) {
        Evaluation point = program.at(start);
        Candidate current = new Candidate(point);
        int stalled = 0;
        for (int n = 0; n < STEPS && current.residual > tolerance && stalled < STALLED_STEPS; n++) {
            Evaluation next = budget.expired() ? null : step(program, point, current.multipliers);
            if (next == null) {
                break;
            }
            Candidate candidate = new Candidate(next);
            boolean progress = next.value() - point.value() > point.rounding(current.multipliers)
                    || candidate.residual < 0.9 * current.residual
                    || grew(current.x, candidate.x);
            stalled = progress ? 0 : stalled + 1;
            point = next;
            current = candidate;
        }
        return current;
    }

    /** Returns whether a power rose by a tenth. One that climbs from zero shows no other sign of progress at first. */
    private static boolean grew(double[] before, double[] after) {
        for (int i = 0; i < before.length; i++) {
            if (after[i] > 1.1 * before[i]) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Evaluation step(Program program, Evaluation point, double[] multipliers) {
        double[] gradient = point.gradients()[0];
        double[][] curvature = point.curvature(multipliers);
        double[] direction = BoxQuadratic.maximize(curvature, gradient, point.x());
        // A curvature that comes from differences can be slightly indefinite.
        for (double damping = 1e-10; direction == null && damping < 1e10; damping *= 100) {
            for (int i = 0; i < gradient.length; i++) {
                curvature[i][i] = Math.abs(curvature[i][i]) * (1 + damping);
            }
            direction = BoxQuadratic.maximize(curvature, gradient, point.x());
        }
        if (direction == null) {
            return null;
        }
        double slope = Dense.dot(gradient, direction);
        double floor = point.value() - point.rounding(multipliers);
        for (double length = 1; length > 1e-15; length /= 2) {
            Evaluation next = program.at(Dense.move(point.x(), length, direction));
            if (next.value() >= floor + 0.1 * length * slope) {
                return next;
            }
        }
        return null;
    }
}
