package org.eeopt.monotonic.log;

/**
 * Watches a certified search without being part of it. The calls of one solve never overlap, but come from whichever of
 * its threads is at work, and that thread waits for them. An exception from one ends the solve, which throws it.
 */
@FunctionalInterface
public interface SearchListener {
    /** Is told where the search stands. */
    void update(SearchState state);
}
