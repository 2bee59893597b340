package org.eeopt.core.internal;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The time and the nodes that one solve may still spend. It also runs out when the thread that created it is
 * interrupted, and leaves that thread's flag set. Several threads may share it.
 */
public final class Budget {
    private final long start = System.nanoTime();
    private final Thread owner;
    private final AtomicLong nodes = new AtomicLong();
    private final long nanos;
    private final @Nullable Budget whole;
    private volatile long nodeLimit;
    private volatile String atNodeLimit = "the node limit was reached";
    private volatile @Nullable String reason;
    private @Nullable Runnable watcher;

    /** Starts the clock. A null time limit means none. */
    public Budget(@Nullable Duration timeLimit, long nodeLimit) {
        this(timeLimit, nodeLimit, Thread.currentThread(), null);
    }

    private Budget(@Nullable Duration timeLimit, long nodeLimit, Thread owner, @Nullable Budget whole) {
        this.whole = whole;
        this.owner = owner;
        boolean endless = timeLimit == null || timeLimit.toSeconds() >= Long.MAX_VALUE / 1_000_000_000L;
        this.nanos = endless || timeLimit == null ? Long.MAX_VALUE : timeLimit.toNanos();
        this.nodeLimit = nodeLimit;
    }

    /** Returns a budget that only an interruption ends. */
    public static Budget unlimited() {
        return new Budget(null, Long.MAX_VALUE);
    }

    /** Returns a budget for side work, which has nodes of its own, but ends at the same time or interruption. */
    public Budget aside(long limit) {
        return new Budget(
                nanos == Long.MAX_VALUE ? null : Duration.ofNanos(nanos - (System.nanoTime() - start)),
                limit,
                owner,
                null);
    }

    /** Returns a share of this budget: its nodes count here too, and it ends at its own limit or with this one. */
    public Budget share(long limit) {
        return new Budget(null, limit, owner, this);
    }

    /** Has every later look at the clock run this, on the thread that looks. Set it before other threads start. */
    public void watch(Runnable onLook) {
        watcher = onLook;
    }

    /** Allows at most this many more nodes, and gives the reason for ending there. */
    public synchronized void allow(long more, String why) {
        if (more < nodeLimit - nodes.get()) {
            atNodeLimit = why;
            nodeLimit = nodes.get() + more;
        }
    }

    /** Counts one node and returns true, or returns false if none is left or the budget has otherwise run out. */
    public boolean takeNode() {
        return takeNodes(1) > 0;
    }

    /**
     * Counts up to this many nodes in advance, so that threads seldom touch the shared count. Returns how many were
     * granted, which is none if the budget has run out, and one if it is watched, so that the count is exact.
     */
    public long takeNodes(long wanted) {
        while (!expired()) {
            long before = nodes.get();
            long granted = Math.min(watcher == null ? wanted : 1, nodeLimit - before);
            if (granted <= 0) {
                stop(atNodeLimit);
            } else if (nodes.compareAndSet(before, before + granted)) {
                long allowed = whole == null ? granted : whole.takeNodes(granted);
                nodes.addAndGet(allowed - granted);
                return allowed;
            }
        }
        return 0;
    }

    /** Takes back nodes that were counted in advance, but not examined. */
    public void returnNodes(long unused) {
        nodes.addAndGet(-unused);
        if (whole != null) {
            whole.returnNodes(unused);
        }
    }

    /** Returns whether the time is up, the thread was interrupted, or the budget was ended before. */
    public boolean expired() {
        if (reason != null) {
            return true;
        }
        if (watcher != null) {
            watcher.run();
        }
        if (whole != null && whole.expired()) {
            stop("the whole budget has ended");
        } else if (owner.isInterrupted()) {
            stop("interrupted");
        } else if (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos) {
            stop("the time limit was reached");
        }
        return reason != null;
    }

    /** Ends the budget. The first reason given is kept. */
    public synchronized void stop(String why) {
        if (reason == null) {
            reason = why;
        }
    }

    /** Returns why the budget ran out, or null if it has not. */
    public @Nullable String reason() {
        return reason;
    }

    /** Returns the nodes counted so far. */
    public long nodes() {
        return nodes.get();
    }

    /** Returns the seconds since the start. */
    public double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }
}
