package org.eeopt.checker.internal;

/** What a certificate's boxes are boxes of. If any point's objective exceeds the level, one in the root's does. */
interface Space {
    Box root();

    /** Returns a new box that holds all the points of this one that matter. */
    Box implied(Box box);

    /** Returns the bound that some numbers give on a box, which is not empty. Any numbers give a valid one. */
    Bound bound(Box box, double[] numbers);

    /** Returns the most numbers that a bound takes. Those that are left out are zero. */
    int numbers();

    /** Returns where an edge goes on above a value: at its next level, or at the value itself if it is continuous. */
    default double after(int edge, double at) {
        return at;
    }

    /** Returns where it goes on below. */
    default double before(int edge, double at) {
        return at;
    }
}
