package org.eeopt.files.internal.arrays;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eeopt.scenarios.files.ProblemFileException;

/** The largest arrays that are read. A reader checks them before it allocates. */
public final class ArrayLimits {
    /** The most axes of an array. */
    public static final int MAX_AXES = 8;

    /** The most entries that are read at once: one slice of a stack, or an array that is read whole. */
    public static final int MAX_ENTRIES = 1 << 22;

    /** The most characters in a line of text. */
    public static final int MAX_LINE = 1 << 23;

    /** The most separators in a line of text. */
    public static final int MAX_CELLS = 1 << 19;

    /** The most bytes in the header of a NumPy array. */
    public static final int MAX_HEADER = 1 << 16;

    private ArrayLimits() {}

    /** Refuses a shape with too many axes, or without entries. */
    public static void checkShape(String place, int[] shape) {
        if (shape.length > MAX_AXES) {
            throw new ProblemFileException(
                    place, "the array has " + shape.length + " axes, and the limit is " + MAX_AXES);
        }
        if (Arrays.stream(shape).anyMatch(length -> length <= 0)) {
            throw new ProblemFileException(place, "the array is empty: its shape is " + text(shape));
        }
    }

    /** Returns the number of entries of a piece with this shape, and refuses one that is too large to read at once. */
    public static int entries(String place, int... shape) {
        long entries = 1;
        for (int length : shape) {
            entries *= length;
            if (entries > MAX_ENTRIES) {
                throw new ProblemFileException(
                        place, text(shape) + " entries are too many to read at once: the limit is " + MAX_ENTRIES);
            }
        }
        return (int) entries;
    }

    /** Refuses an array past the limits, or past the 2 GiB of doubles that a buffer holds, and counts its entries. */
    static int checkUnpacked(String place, int[] shape) {
        checkShape(place, shape);
        double entries = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (entries * Double.BYTES > Integer.MAX_VALUE) {
            throw new ProblemFileException(
                    place, "is larger than the limit of 2 GiB for an array in a MAT file or in cells. Split it");
        }
        return (int) entries;
    }

    static String text(int[] shape) {
        return Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
    }
}
