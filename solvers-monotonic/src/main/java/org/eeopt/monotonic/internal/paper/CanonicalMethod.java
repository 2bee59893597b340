package org.eeopt.monotonic.internal.paper;

import org.eeopt.monotonic.canonical.MonotonicSolution;

/** An algorithm for the canonical form. It keeps no state between searches, so threads may share it. */
public interface CanonicalMethod {
    /** Runs a search that has not been run before. */
    MonotonicSolution maximize(CanonicalSearch search);
}
