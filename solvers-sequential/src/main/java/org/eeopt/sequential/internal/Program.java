package org.eeopt.sequential.internal;

/** The problem of maximizing min F_j(x) over the unit box, for smooth functions F_j. */
@FunctionalInterface
interface Program {
    /** Evaluates the functions. */
    Evaluation at(double[] x);
}
