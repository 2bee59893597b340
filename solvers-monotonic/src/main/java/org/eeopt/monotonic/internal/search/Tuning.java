package org.eeopt.monotonic.internal.search;

import java.util.Set;

/**
 * How the certified search runs. None of it changes what is proved.
 *
 * @param threads the most threads for one solve
 * @param off the parts that are switched off
 */
public record Tuning(int threads, Set<Technique> off) {
    /** One thread, and every part. */
    public static final Tuning DEFAULT = new Tuning(1, Set.of());
}
