package org.eeopt.monotonic.internal.search;

/**
 * Bounds and splits the nodes of a search. A node is an array whose layout is the relaxation's own business. An
 * instance holds scratch space, so it serves one thread.
 */
public interface Relaxation {
    /** What {@link #examine} returns for a node that needs no more search. */
    double CLOSED = Double.NEGATIVE_INFINITY;

    /** Returns a new node that covers the whole problem. */
    double[] root();

    /**
     * Bounds a node, and offers the incumbent any good point that it meets. It may shrink the node in place, but may
     * drop only points that do not beat the incumbent's threshold, that it has reported to {@link Incumbent#concede},
     * or that cannot be the global optimum.
     *
     * @return an upper bound on the objective over what is left of the node, or {@link #CLOSED}
     */
    double examine(double[] node);

    /**
     * Returns the work of the last {@link #examine}, in ordinary nodes. It only sets the share of {@link Explorer}s.
     */
    default double effort() {
        return 1;
    }

    /**
     * Splits the node that was examined last. Both arrays come in equal to it, and go out as its two parts.
     *
     * @return false if the node is too small to split
     */
    boolean split(double[] first, double[] second);

    /**
     * Splits an interval of two equal nodes, so that the first gets the part that holds a preferred value.
     *
     * @param index where the interval's lower end is kept
     * @param stride how far beyond that its upper end is kept
     */
    static void cut(double[] first, double[] second, int index, int stride, double at, double preferred) {
        boolean upperFirst = preferred >= at;
        (upperFirst ? first : second)[index] = at;
        (upperFirst ? second : first)[index + stride] = at;
    }
}
