package org.eeopt.reproduce.internal.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what several outputs share, so that a figure and the claims on it come from one computation. */
public final class Memo {
    private final Map<List<?>, Object> known = new HashMap<>();

    /** Returns the value for a key, which must hold all that the value depends on. One thread may call this. */
    public <T> T get(Class<T> type, List<?> key, Supplier<T> computation) {
        return type.cast(known.computeIfAbsent(List.of(type, key), unused -> computation.get()));
    }
}
