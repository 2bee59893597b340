package org.eeopt.sequential;

/** How the approximate problem (47) of GEE, a concave function over a convex one, is solved. Both find its maximum. */
public enum FractionalMethod {
    /** Algorithm 1: a few convex problems in the powers. This is the default, and the faster without constraints. */
    DINKELBACH,

    /** The Charnes-Cooper transform: one convex problem with one more variable. */
    CHARNES_COOPER
}
