package org.eeopt.conformance.random;

import java.util.Arrays;

/**
 * What a seed's second problem has beyond the kinds of its first.
 *
 * @param levels the power levels, in rising order, or none
 * @param gaps whether the links have SINR gaps
 * @param plain whether it is the sum rate or GEE on gains, with affine consumption and no constraints, which the
 *     fastest methods cover
 * @param apart whether it is the sum rate, GEE or WSEE on a built-in network of two parts that do not interfere
 */
record Features(double[] levels, boolean gaps, boolean plain, boolean apart) {
    static final Features NONE = new Features(new double[0], false, false);

    /** Returns the features of a problem on which the even links and the odd ones do not interfere. */
    static Features apart(Dice dice) {
        return new Features(dice.oneIn(5) ? levels(dice) : new double[0], dice.oneIn(4), false, true);
    }

    Features(double[] levels, boolean gaps, boolean plain) {
        this(levels, gaps, plain, false);
    }

    /** The most points of a problem with levels, all of which the test values. */
    private static final int POINTS = 256;

    static Features draw(Dice dice) {
        boolean stepped = !dice.oneIn(4);
        return new Features(stepped ? levels(dice) : new double[0], !stepped || dice.oneIn(3), dice.oneIn(4));
    }

    /** Returns on and off, or up to six levels, with or without 0 and 1, that may be close or decades apart. */
    private static double[] levels(Dice dice) {
        if (dice.oneIn(3)) {
            return new double[] {0, 1};
        }
        double decades = dice.pick(1e-3, 1.0, 1.0, 3.0, 9.0);
        double[] levels = Dice.fill(dice.pick(1, 2, 3, 3, 4, 6), () -> dice.decades(-decades, 0));
        Arrays.sort(levels);
        levels[0] = dice.oneIn(2) ? 0 : levels[0];
        levels[levels.length - 1] = dice.oneIn(2) ? 1 : levels[levels.length - 1];
        return levels;
    }

    /** Returns how many links a problem with levels may have. */
    int mostLinks() {
        return (int) (Math.log(POINTS + 0.5) / Math.log(Math.max(2, levels.length)));
    }
}
