package org.eeopt.monotonic.internal.certified.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledProblem;

/** States a search's problem for another solver. Its inequalities may be only some of the original constraints. */
final class Restated {
    private Restated() {}

    /** Ends a climb at once. Finite differences call a user's function many times between two looks at the clock. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
            super(null, null, false, false);
        }
    }

    /**
     * Returns the problem with the search's inequalities as its constraints.
     *
     * @param room the share by which minimum rates and linear limits are tightened
     * @param budget once this has ended, a user's constraint throws {@link Stopped}
     */
    static Problem of(ScaledProblem scaled, double room, Budget budget) {
        int links = scaled.links();
        double[] minRates = new double[links];
        List<Constraint> constraints = new ArrayList<>();
        for (Inequality inequality : scaled.inequalities()) {
            if (inequality instanceof Inequality.Rate rate && rate.link() == Inequality.Rate.ALL) {
                constraints.add(Constraint.minSumRate(rate.rate() * (1 + room)));
            } else if (inequality instanceof Inequality.Rate rate) {
                minRates[rate.link()] = Math.max(minRates[rate.link()], rate.rate() * (1 + room));
            } else if (inequality instanceof Inequality.Linear linear) {
                constraints.add(Constraint.interference(linear.gains().toArray(links), linear.limit() * (1 - room)));
            } else if (inequality instanceof Inequality.Custom custom) {
                constraints.add(Constraint.custom(custom.name(), stoppable(custom.function(), budget)));
            } else {
                throw inequality.uncovered();
            }
        }
        if (Arrays.stream(minRates).anyMatch(rate -> rate > 0)) {
            constraints.add(Constraint.minRate(minRates));
        }
        return scaled.original().withConstraints(constraints);
    }

    private static ConstraintFunction stoppable(ConstraintFunction function, Budget budget) {
        return ConstraintFunction.of(
                powers -> {
                    if (budget.expired()) {
                        throw new Stopped();
                    }
                    return function.plus(powers);
                },
                function::minus,
                function.assumptions().toArray(Assumption[]::new));
    }
}
