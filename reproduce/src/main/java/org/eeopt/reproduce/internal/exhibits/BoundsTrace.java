package org.eeopt.reproduce.internal.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.monotonic.canonical.BoundsListener;
import org.jspecify.annotations.Nullable;

/**
 * Records BRB's bounds on F(λ), thinned for a logarithmic axis: every one of the first hundred iterations, then one for
 * each growth of 1%, and the last.
 */
public final class BoundsTrace implements BoundsListener {
    private static final double GROWTH = 1.01;

    private final List<Step> kept = new ArrayList<>();
    private @Nullable Step pending;

    /** The bounds after one iteration, in bit/s. */
    public record Step(long iteration, double lower, double upper) {
        /**
         * Returns a lower bound on the optimal GEE. Some point p has N(p) − λ D(p) ≥ lower, so its GEE is at least λ +
         * lower / D(p). The consumed power D lies between the two limits given, and the worse of them is taken.
         */
        public double geeLower(double lambda, double leastPower, double mostPower) {
            return Math.max(0, lambda + Math.min(lower / leastPower, lower / mostPower));
        }

        /** Returns an upper bound on the optimal GEE: every point's is at most λ + upper / D(p). */
        public double geeUpper(double lambda, double leastPower, double mostPower) {
            return lambda + Math.max(upper / leastPower, upper / mostPower);
        }
    }

    @Override
    public void onIteration(long iteration, double lower, double upper) {
        Step step = new Step(iteration, lower, upper);
        if (kept.isEmpty() || (double) iteration >= GROWTH * (double) kept.get(kept.size() - 1).iteration) {
            kept.add(step);
            pending = null;
        } else {
            pending = step;
        }
    }

    /** Returns the steps that were kept, in order. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(kept);
        if (pending != null) {
            steps.add(pending);
        }
        return steps;
    }
}
