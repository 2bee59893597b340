package org.eeopt.files.internal;

/** The largest problem that is read from a file. Each limit is far above what a solver can finish. */
public final class ProblemLimits {
    /** Links in a network. */
    public static final int LINKS = 2000;

    /** Numbers, strings, lists and objects in one problem. */
    public static final int VALUES = 5_000_000;

    /** Characters in the text of one problem. */
    public static final int CHARACTERS = 128_000_000;

    /** Levels of lists and objects. */
    public static final int NESTING = 32;

    private ProblemLimits() {}
}
