package org.eeopt.numerics.internal.convex;

import org.eeopt.numerics.internal.Dense;

/** An evaluation whose variables have no box, so that only the constraints confine them. */
public interface FreeEvaluation extends Evaluation {
    /** Returns the most that a function with this gradient gains, to first order, in a step of unit length. */
    double gain(double[] gradient);

    @Override
    default double[] moved(double length, double[] direction) {
        double[] moved = x().clone();
        Dense.add(moved, length, direction);
        return moved;
    }
}
