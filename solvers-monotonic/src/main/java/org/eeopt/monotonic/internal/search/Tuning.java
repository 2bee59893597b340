package org.eeopt.monotonic.internal.search;

import java.util.Set;
import org.eeopt.core.internal.PerLink;
import org.eeopt.monotonic.log.SearchListener;
import org.jspecify.annotations.Nullable;

/**
 * How the certified search runs. None of it changes what is proved.
 *
 * @param threads the most threads for one solve
 * @param off the techniques that are switched off
 * @param start a first point in W, or null
 * @param listener what watches the search, or null
 */
public record Tuning(
        int threads,
        Set<Technique> off,
        @Nullable PerLink start,
        @Nullable SearchListener listener) {
    /** One thread, and every technique. */
    public static final Tuning DEFAULT = new Tuning(1, Set.of());

    /** Creates the tuning of a search that has no start and no listener. */
    public Tuning(int threads, Set<Technique> off) {
        this(threads, off, null, null);
    }
}
