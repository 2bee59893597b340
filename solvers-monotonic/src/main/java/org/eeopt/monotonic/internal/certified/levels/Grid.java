package org.eeopt.monotonic.internal.certified.levels;

/** Each link's levels of power, in rising order, and the rate with which each is credited. A grid is immutable. */
interface Grid {
    /** Returns a link's levels. The caller must not change them. */
    double[] levels(int link);

    /**
     * Writes the credit of each level from {@code low} to {@code high}, at its index, under the noise plus interference
     * n. Each is at least the level's true rate, and falls in n. It is convex in n where it is not {@link #isCapped
     * capped}.
     */
    void credits(int link, int low, int high, double n, double[] out);

    /** Returns whether a level's credit is held at a cap under n. Then it is constant at first, and not convex. */
    default boolean isCapped(int link, int level, double n) {
        return false;
    }

    /** Returns a number of which every difference of two levels is a whole multiple, or 0. */
    default double step() {
        return 0;
    }
}
