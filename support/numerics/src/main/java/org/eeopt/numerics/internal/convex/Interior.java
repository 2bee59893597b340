package org.eeopt.numerics.internal.convex;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/** Finds where a barrier method can begin: strictly inside the box and the constraints, with a finite objective. */
public final class Interior {
    private Interior() {}

    /** Returns such a point near a feasible one, or null if none is found. */
    public static double @Nullable [] near(Program program, Program limits, double[] start, Budget budget) {
        double[] pulled = new double[start.length];
        Arrays.setAll(pulled, i -> start[i] == 0 ? 1e-12 : Math.min(start[i], 0.99));
        double[] inside = toward(pulled, program, limits, start);
        if (inside != null || limits.at(start).values().length == 0) {
            return inside;
        }
        return toward(KktNewton.raise(limits, start, 1e-6, budget), program, limits, start);
    }

    private static double @Nullable [] toward(double[] target, Program program, Program limits, double[] start) {
        double[] x = target;
        double[] direction = target.clone();
        Dense.add(direction, -1, start);
        for (double share = 1; share > 1e-11; share /= 4) {
            if (Arrays.stream(x).allMatch(entry -> entry > 0 && entry < 1)
                    && limits.at(x).value() > 0
                    && program.at(x).value() > Double.NEGATIVE_INFINITY) {
                return x;
            }
            x = Dense.move(start, share / 4, direction);
        }
        return null;
    }
}
