package org.eeopt.core;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A constraint of your own in the form (19): c⁺(p) − c⁻(p) ≥ 0. Implementations are immutable, and neither change nor
 * keep the array of powers. Solvers trust {@link #assumptions()}: a false statement there voids their guarantees.
 */
public interface ConstraintFunction {
    /** Returns c⁺(p). */
    double plus(double[] powers);

    /** Returns c⁻(p). */
    double minus(double[] powers);

    /** Returns what holds for both halves, at all powers from zero to their limits. */
    Set<Assumption> assumptions();

    /** Returns the function with these halves. */
    static ConstraintFunction of(
            ToDoubleFunction<double[]> plus, ToDoubleFunction<double[]> minus, Assumption... assumptions) {
        Set<Assumption> stated = Set.copyOf(List.of(assumptions));
        return new ConstraintFunction() {
            @Override
            public double plus(double[] powers) {
                return plus.applyAsDouble(powers);
            }

            @Override
            public double minus(double[] powers) {
                return minus.applyAsDouble(powers);
            }

            @Override
            public Set<Assumption> assumptions() {
                return stated;
            }
        };
    }
}
