package org.eeopt.monotonic.internal.search;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The bytes that searches may fill with boxes or vertices. Searches that run at once share them, as they share the
 * heap.
 */
public final class Memory {
    /** A third of the heap, which leaves the rest to the caller and the garbage collector. */
    public static final Memory HEAP = new Memory(Runtime.getRuntime().maxMemory() / 3);

    /** The reason that a search gives when it stops here. */
    public static final String FULL = "the memory limit was reached";

    /** Items that need no reservation, so that one large search cannot starve the small ones beside it. */
    private static final int FREE_ITEMS = 256;

    private final AtomicLong free;

    /** Creates an allowance of this many bytes. */
    public Memory(long bytes) {
        this.free = new AtomicLong(bytes);
    }

    /** Takes these bytes and returns true, or takes none and returns false. */
    public boolean reserve(long bytes) {
        return free.getAndUpdate(left -> left >= bytes ? left - bytes : left) >= bytes;
    }

    /** Returns an empty share, for items of this size. */
    public Lease lease(long bytesPerItem) {
        return new Lease(bytesPerItem);
    }

    /** One search's share. Closing it gives the bytes back. */
    public final class Lease implements AutoCloseable {
        private final long bytesPerItem;
        private long reserved;

        private Lease(long bytesPerItem) {
            this.bytesPerItem = bytesPerItem;
        }

        /** Grows to hold this many items, and returns whether it could. */
        public boolean covers(long items) {
            long missing = items - FREE_ITEMS - reserved;
            if (missing > 0 && !reserve(missing * bytesPerItem)) {
                return false;
            }
            reserved += Math.max(0, missing);
            return true;
        }

        @Override
        public void close() {
            free.addAndGet(reserved * bytesPerItem);
            reserved = 0;
        }
    }
}
