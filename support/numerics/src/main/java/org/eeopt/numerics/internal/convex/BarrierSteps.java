package org.eeopt.numerics.internal.convex;

import java.util.function.DoublePredicate;

/** The rules by which an interior-point method chooses the length of a step. */
public final class BarrierSteps {
    /** The share of a slack or a multiplier that one step may use up. */
    public static final double TO_BOUNDARY = 0.99;

    private BarrierSteps() {}

    /** Returns the barrier function, value + μ Σ log slack, which is −∞ or NaN unless every slack is positive. */
    public static double merit(double value, double mu, double[] slacks) {
        double logarithms = 0;
        for (double slack : slacks) {
            logarithms += Math.log(slack);
        }
        return value + mu * logarithms;
    }

    /** Returns the longest step, up to 1, that keeps the entries from this index on well above zero. */
    static double reach(double[] values, double[] steps, int from) {
        double length = 1;
        for (int c = from; c < values.length; c++) {
            if (steps[c] < 0) {
                length = Math.min(length, -TO_BOUNDARY * values[c] / steps[c]);
            }
        }
        return length;
    }

    /** Offers a step at up to 40 lengths, each half of the last, and returns whether one was taken. */
    public static boolean backtrack(double longest, DoublePredicate take) {
        for (double length = longest; length > 1e-12 * longest; length /= 2) {
            if (take.test(length)) {
                return true;
            }
        }
        return false;
    }
}
