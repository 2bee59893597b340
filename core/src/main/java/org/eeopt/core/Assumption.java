package org.eeopt.core;

/** A property of both halves of a difference, such as q⁺ − q⁻, that a family of solvers relies on. */
public enum Assumption {
    /** Assumption 3: neither half falls when any power rises. The global solvers need it. */
    INCREASING,

    /** Assumption 4: both halves are concave in the powers. The sequential solver needs it. */
    CONCAVE
}
