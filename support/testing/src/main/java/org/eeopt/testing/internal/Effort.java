package org.eeopt.testing.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much a test tries: a little by default, and everything under Maven's profile {@code long}. */
public final class Effort {
    private static final boolean LONG = Boolean.getBoolean("eeopt.long");

    private Effort() {}

    /** Returns a count or a size, for the default run or for the long one. */
    public static int of(int quick, int full) {
        return LONG ? full : quick;
    }

    /**
     * Returns one case in every {@code step}, or all of them in the long run. If the cases come from nested loops, the
     * step should share no factor with their lengths, or some value is never tried.
     */
    public static <T> Stream<T> oneIn(int step, List<T> cases) {
        return IntStream.iterate(0, i -> i < cases.size(), i -> i + of(step, 1)).mapToObj(cases::get);
    }
}
