package org.eeopt.campaigns.internal.study;

import java.io.Serializable;

/**
 * The work that a thread or an executor takes at once: one problem, and the methods that have yet to solve it.
 *
 * @param problem the problem's number
 * @param methods bit m is set if method m is wanted
 */
public record Unit(long problem, long methods) implements Serializable {
    /** Returns how many solves this is. */
    public int size() {
        return Long.bitCount(methods);
    }

    boolean wants(int method) {
        return (methods >>> method & 1) != 0;
    }
}
