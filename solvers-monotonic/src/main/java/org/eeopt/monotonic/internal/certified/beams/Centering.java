package org.eeopt.monotonic.internal.certified.beams;

import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Cholesky;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.ejml.data.DMatrixRMaj;

/**
 * Newton's method on the smoothed {@link Lagrangian}, with the goals' multipliers summing to 1. Near the minimum, the
 * receivers' mixes meet the budgets, and get no more interference than they count on. No proof rests on this class.
 */
final class Centering {
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 50;

    private final Lagrangian dual;
    private final Budget budget;
    private final DMatrixRMaj hessian;
    private final DMatrixRMaj factor;
    private final double[] gradient;
    private final double[] step;
    private final double[] normal;
    private final double[] trial;
    private double value;

    Centering(Lagrangian dual, Budget budget) {
        this.dual = dual;
        this.budget = budget;
        int size = dual.size();
        hessian = new DMatrixRMaj(size, size);
        factor = new DMatrixRMaj(size, size);
        gradient = new double[size];
        step = new double[size];
        normal = new double[size];
        trial = new double[size];
    }

    /**
     * Moves the multipliers towards the minimum for one ε, and leaves the Lagrangian evaluated at them. It stops as
     * soon as the bound is not positive.
     *
     * @return whether they came close
     */
    boolean run(double[] theta, double epsilon) {
        value = dual.evaluate(theta, epsilon);
        for (int count = 0; count < MOST_STEPS && dual.bound() > 0 && !budget.expired(); count++) {
            dual.differentiate(theta, epsilon, gradient, hessian.data);
            if (project(theta) <= 0.8 * epsilon) {
                return true;
            }
            if (!direct(theta, epsilon)) {
                return false;
            }
            double decrement = -Dense.dot(gradient, step);
            if (!(decrement > 1e-9 * epsilon) || !move(theta, epsilon, decrement)) {
                return decrement < 0.1 * epsilon;
            }
        }
        return false;
    }

    /** Takes from the gradient what only the goals' sum holds in balance, and returns the largest entry left. */
    private double project(double[] theta) {
        double sum = 0;
        for (int r = dual.firstGoal(); r < theta.length; r++) {
            sum += gradient[r];
        }
        double largest = 0;
        for (int r = 0; r < theta.length; r++) {
            normal[r] = r < dual.firstGoal() ? 0 : theta[r];
            gradient[r] -= sum * normal[r];
            largest = Math.max(largest, Math.abs(gradient[r]));
        }
        return largest;
    }

    /** Sets the Newton step that keeps the goals' sum, and returns whether the Hessian could be factored. */
    private boolean direct(double[] theta, double epsilon) {
        int size = theta.length;
        double stiffness = epsilon;
        for (int r = dual.firstGoal(); r < size; r++) {
            stiffness = Math.max(stiffness, hessian.get(r, r));
        }
        for (int r = 0; r < size; r++) {
            for (int s = 0; s <= r; s++) {
                // D is flat along the multipliers' own direction. This term is zero for every step that is allowed.
                double entry = hessian.unsafe_get(r, s) + stiffness * normal[r] * normal[s];
                factor.unsafe_set(r, s, entry);
                factor.unsafe_set(s, r, r == s ? entry * (1 + size * Numerics.EPSILON) : entry);
            }
        }
        Cholesky system = Cholesky.of(factor);
        if (system == null) {
            return false;
        }
        System.arraycopy(gradient, 0, step, 0, size);
        system.forward(step);
        system.forward(normal);
        double along = Dense.dot(normal, step) / Dense.dot(normal, normal);
        for (int r = 0; r < size; r++) {
            step[r] = along * normal[r] - step[r];
        }
        system.backward(step);
        return true;
    }

    /** Searches along the step, and returns whether it gained anything. */
    private boolean move(double[] theta, double epsilon, double decrement) {
        double room = Double.POSITIVE_INFINITY;
        for (double change : step) {
            room = change < 0 ? Math.min(room, -0.95 / change) : room;
        }
        double length = Math.min(1, room);
        for (int count = 0; count < MOST_HALVINGS; count++) {
            double reached = attempt(theta, length, epsilon);
            // Close to the minimum, Newton's step is right, and rounding hides what it gains.
            boolean close = length == 1 && decrement < 0.01 * epsilon && reached <= value + 0.01 * epsilon;
            if (close || dual.bound() <= 0 || reached < value - 0.05 * length * decrement) {
                System.arraycopy(trial, 0, theta, 0, theta.length);
                value = reached;
                return true;
            }
            double parabola = decrement * length / (2 * (reached - value + decrement * length));
            length *= parabola > 0.1 ? Math.min(parabola, 0.6) : 0.1;
        }
        dual.evaluate(theta, epsilon);
        return false;
    }

    private double attempt(double[] theta, double length, double epsilon) {
        for (int r = 0; r < theta.length; r++) {
            trial[r] = theta[r] * (1 + length * step[r]);
        }
        return dual.evaluate(trial, epsilon);
    }
}
