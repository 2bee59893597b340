package org.eeopt.monotonic.internal.paper;

import java.util.function.DoublePredicate;

/**
 * Two numbers between which a monotone test turns from true to false. Whoever discards points uses the outer one, and
 * whoever needs a point that passes uses the inner one.
 *
 * @param inside the last number that passed, or the start
 * @param outside the first number that failed, or the end if even that passed
 */
record Bracket(double inside, double outside) {
    /** The bracket is 1/1024 of the range. Its width affects the work, and never a bound's validity. */
    private static final int STEPS = 10;

    /** Bisects from a start, which is taken to pass, toward an end on either side of it. */
    static Bracket of(double start, double end, DoublePredicate test) {
        if (start == end || test.test(end)) {
            return new Bracket(end, end);
        }
        double inside = start;
        double outside = end;
        for (int step = 0; step < STEPS; step++) {
            double middle = inside + (outside - inside) / 2;
            if (test.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return new Bracket(inside, outside);
    }
}
