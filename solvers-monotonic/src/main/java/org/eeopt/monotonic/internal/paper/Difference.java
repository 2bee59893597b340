package org.eeopt.monotonic.internal.paper;

import java.util.function.ToDoubleFunction;

/**
 * A function of the powers, written as plus − minus with both halves increasing.
 *
 * @param error the most that rounding can put into a sum of a few values of the halves
 */
record Difference(ToDoubleFunction<double[]> plus, ToDoubleFunction<double[]> minus, double error) {}
