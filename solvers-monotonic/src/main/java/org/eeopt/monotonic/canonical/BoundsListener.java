package org.eeopt.monotonic.canonical;

/** Watches a search close its gap. It is called on the solving thread. */
@FunctionalInterface
public interface BoundsListener {
    /**
     * Takes the bounds on the maximum after an iteration.
     *
     * @param iteration 0 for the root, then 1, 2, and so on
     * @param lower the best value found, or −∞ while there is none; it never falls
     * @param upper the proved bound; it never rises
     */
    void onIteration(long iteration, double lower, double upper);
}
