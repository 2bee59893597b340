package org.eeopt.core.internal;

import java.util.Arrays;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;

/** The rules of a problem's power levels, which are shares of the power limits. */
public final class PowerLevels {
    private static final String FIELD = "powerLevels";

    private PowerLevels() {}

    /** Returns the distinct shares in rising order, after checking that each lies in [0, 1]. */
    public static double[] sorted(double[] shares) {
        double[] checked = new double[shares.length];
        for (int n = 0; n < shares.length; n++) {
            String field = FIELD + "[" + n + "]";
            checked[n] = Checks.finite(field, shares[n]) + 0.0;
            if (checked[n] < 0 || checked[n] > 1) {
                throw new InvalidProblemException(
                        field, "is a share of maxPower, so it must lie between 0 and 1, but is " + shares[n]);
            }
        }
        return Arrays.stream(checked).sorted().distinct().toArray();
    }

    /**
     * Returns whether a power is one of the levels, to a relative {@link Constraint#TOLERANCE}. So only silence counts
     * as the level 0. Without levels, any power passes.
     */
    public static boolean allow(double[] levels, double power, double limit) {
        for (double level : levels) {
            if (Math.abs(power - level * limit) <= Constraint.TOLERANCE * level * limit) {
                return true;
            }
        }
        return levels.length == 0;
    }

    /**
     * Returns the least of these levels that meets a minimum power, to a relative {@link Constraint#TOLERANCE}, or NaN
     * if none does.
     */
    public static double lowest(double[] levels, double minimum, double limit) {
        return Arrays.stream(levels)
                .filter(level -> level * limit >= minimum * (1 - Constraint.TOLERANCE))
                .min()
                .orElse(Double.NaN);
    }

    /** Returns the most that each link may send, in W: its limit, or the highest level of it. */
    public static double[] highestPowers(Problem problem) {
        double top = Arrays.stream(problem.powerLevels()).max().orElse(1);
        return Arrays.stream(problem.maxPower()).map(limit -> top * limit).toArray();
    }
}
