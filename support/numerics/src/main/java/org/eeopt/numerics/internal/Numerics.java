package org.eeopt.numerics.internal;

/** Functions of single numbers, for the hot loops. */
public final class Numerics {
    /** The spacing of doubles at 1. */
    public static final double EPSILON = 0x1p-52;

    private Numerics() {}

    /**
     * Returns log(1 + x) to a few ulps. On Java 17 {@link Math#log1p} is a native call, and several times slower than
     * the intrinsic {@link Math#log}, so this corrects the latter for the rounding of 1 + x.
     */
    public static double log1p(double x) {
        double sum = 1 + x;
        return Math.log(sum) + (x - (sum - 1)) / sum;
    }

    /** Returns x moved into [low, high]. */
    public static double clamp(double x, double low, double high) {
        return x < low ? low : x > high ? high : x;
    }

    /** Returns √((from + shift)(to + shift)) − shift, in a form that does not cancel when the shift is large. */
    public static double middle(double from, double to, double shift) {
        return from + (to - from) / (1 + Math.sqrt(1 + (to - from) / (from + shift)));
    }

    /**
     * Returns log(1 + gain · width) / width, the slope of a chord of log(1 + gain · x), which is the gain at no width.
     */
    public static double chord(double gain, double width) {
        double z = gain * width;
        return z < EPSILON ? gain : log1p(z) / width;
    }
}
