package org.eeopt.monotonic.internal.search;

/** A search that can be paused, so that several can take turns on one problem. They share the best point. */
public interface Contender {
    /** Examines about this many more nodes. Returns false once it has finished, or the budget has ended. */
    boolean advance(long nodes);

    /** Returns what it has proved so far: a bound on the problem, or +∞. Any thread may ask. */
    double bound();
}
