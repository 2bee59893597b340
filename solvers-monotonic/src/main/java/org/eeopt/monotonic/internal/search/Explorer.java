package org.eeopt.monotonic.internal.search;

import java.util.function.Supplier;

/**
 * A search for good points that runs beside the trees, in short steps. It proves nothing. Work is counted in rough
 * nanoseconds, which are estimated from sizes and counts and never read from a clock.
 */
public interface Explorer {
    /** Takes one step, offers its incumbent what it finds, and returns the work that this took, or +∞ to end. */
    double step();

    /**
     * When an explorer runs.
     *
     * @param share its work, as a multiple of the trees', while it finds better points
     * @param patience the steps for which it keeps that share without finding one
     * @param firstWork the likely work of its first step, which the trees must earn beforehand
     * @param explorer creates it, so that a search which ends before that step pays nothing
     */
    record Plan(double share, int patience, double firstWork, Supplier<Explorer> explorer) {}
}
