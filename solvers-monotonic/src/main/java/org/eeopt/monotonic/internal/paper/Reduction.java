package org.eeopt.monotonic.internal.paper;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The reduction and the bound of branch-reduce-and-bound. Call a point wanted if it is feasible and no worse than the
 * best one so far. Every wanted point of a box [l, u] lies in the reduced box [l′, u′]:
 *
 * <ul>
 *   <li>If u, with its i-th coordinate lowered to c, is outside S_c or worse than the best point, then so is every
 *       point of the box with x_i ≤ c, since those lie below it. So l′_i = c.
 *   <li>If l′, with its i-th coordinate raised to c, is outside S, then so is every point of [l′, u] with x_i ≥ c,
 *       since those lie above it. So u′_i = c.
 * </ul>
 *
 * <p>Each c is a value that was tested and failed, so an inexact bisection leaves the box too large, and never too
 * small. As f is increasing, f(u′) bounds it on the reduced box.
 */
final class Reduction {
    private Reduction() {}

    /** Returns the reduced box with its bound, or null if the box holds no wanted point. */
    static @Nullable Box reduce(Box box, CanonicalSearch search) {
        Predicate<double[]> normal = search.problem()::inNormalSet;
        Predicate<double[]> promising =
                x -> search.problem().inConormalSet(x) && search.ceiling(x) >= search.threshold();
        if (!normal.test(box.lower) || !promising.test(box.upper)) {
            return null;
        }
        double[] lower = reach(box.upper, box.lower, promising, search);
        if (!normal.test(lower)) {
            return null;
        }
        double[] upper = reach(lower, box.upper, normal, search);
        return promising.test(upper) ? new Box(lower, upper, Math.min(box.bound, search.ceiling(upper))) : null;
    }

    /** Returns, for each edge from one corner toward the opposite one, where the test is known to fail. */
    private static double[] reach(double[] from, double[] toward, Predicate<double[]> test, CanonicalSearch search) {
        double[] reach = toward.clone();
        double[] probe = from.clone();
        for (int i = 0; i < from.length && !search.budget().expired(); i++) {
            int edge = i;
            Bracket bracket = Bracket.of(from[i], toward[i], coordinate -> {
                probe[edge] = coordinate;
                return test.test(probe);
            });
            reach[i] = bracket.outside();
            probe[i] = from[i];
        }
        return reach;
    }
}
