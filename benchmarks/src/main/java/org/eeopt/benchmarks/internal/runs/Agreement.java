package org.eeopt.benchmarks.internal.runs;

import java.util.HashMap;
import java.util.Map;

/**
 * A wrong answer has no speed. So no point that a solver finds may beat a bound that any has proved on that problem.
 */
final class Agreement {
    /** Points meet their constraints only to about this share. */
    private static final double SLACK = 1e-8;

    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Double> bounds = new HashMap<>();

    /** Records a solve's value, and its bound or a negative number. Throws if they contradict an earlier solve's. */
    void check(Point point, int index, double value, double bound) {
        if (point.objective().isMinimized()) {
            return;
        }
        String problem = point.family() + ", K = " + point.links() + ", N = " + point.antennas() + ", problem " + index;
        double best = values.merge(problem, value, Math::max);
        double least = bounds.merge(problem, bound < 0 ? Double.POSITIVE_INFINITY : bound, Math::min);
        if (best > least * (1 + SLACK)) {
            throw new IllegalStateException(
                    problem + ": after " + point.solver() + ", the value " + best + " beats the bound " + least);
        }
    }
}
