package org.eeopt.monotonic.internal.paper;

import java.util.concurrent.atomic.AtomicLong;

/** The bytes that searches may fill with open boxes. Searches that run at once share them, as they share the heap. */
final class Memory {
    /** A third of the heap, which leaves the rest to the caller and the garbage collector. */
    static final Memory HEAP = new Memory(Runtime.getRuntime().maxMemory() / 3);

    private final AtomicLong free;

    Memory(long bytes) {
        this.free = new AtomicLong(bytes);
    }

    /** Takes these bytes and returns true, or takes none and returns false. */
    boolean reserve(long bytes) {
        return free.getAndUpdate(left -> left >= bytes ? left - bytes : left) >= bytes;
    }

    void release(long bytes) {
        free.addAndGet(bytes);
    }
}
