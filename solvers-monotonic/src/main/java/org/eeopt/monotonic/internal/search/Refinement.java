package org.eeopt.monotonic.internal.search;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.model.Tolerance;

/**
 * Runs a search so that it ends even if its tolerance is too fine to prove. Such a search ends with {@code limit}
 * whatever it does, and on a flat optimum it could go on for hours. So it first closes the default gap, and then gets a
 * bounded number of nodes to come as close as it can. Any other search runs once, untouched.
 *
 * @param finest the smallest relative gap that the search can close, beside what {@link Score} allows for rounding
 * @param allowance the nodes that a second search gets, beside ten times those of the first
 */
public record Refinement(Score score, Tolerance tolerance, double finest, long allowance) {
    /** Why such a search ended. */
    public static final String TOO_FINE = "the tolerance is finer than rounding errors allow";

    private static final Tolerance NONE = new Tolerance(0, 0);

    /** Searches for points of this length, and returns the incumbent whose bound holds for the problem. */
    public Incumbent run(int length, Budget budget, Consumer<Incumbent> search) {
        Tolerance usual = Settings.DEFAULT.tolerance();
        DoubleUnaryOperator asked = best -> Math.max(score.threshold(best, tolerance), closest(best));
        Incumbent first = new Incumbent(length, best -> {
            double threshold = asked.applyAsDouble(best);
            return threshold > closest(best) ? threshold : Math.max(threshold, score.threshold(best, usual));
        });
        search.accept(first);
        double[] point = first.point();
        if (point == null || first.threshold() <= asked.applyAsDouble(first.value()) || budget.expired()) {
            return first;
        }
        Incumbent second = first.withThreshold(asked);
        second.cap(first.bound());
        budget.allow(10 * budget.nodes() + allowance, TOO_FINE);
        search.accept(second);
        return second;
    }

    private double closest(double best) {
        return Math.max(score.threshold(best, NONE), best + finest * Math.abs(best));
    }
}
