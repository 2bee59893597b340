package org.eeopt.numerics.internal.convex;

/** Smooth functions F_j on the unit box: an objective min F_j to be maximized, or constraints F_j ≥ 0. */
@FunctionalInterface
public interface Program {
    /** Evaluates the functions. */
    Evaluation at(double[] x);
}
