package org.eeopt.monotonic.internal.paper;

import java.util.Comparator;
import java.util.PriorityQueue;

/** The boxes that may still hold a better point, highest bound first. Closing it gives its memory back. */
final class OpenBoxes implements AutoCloseable {
    /** Boxes that need no reservation, so that one large search cannot starve the small ones beside it. */
    private static final int FREE_BOXES = 256;

    private final PriorityQueue<Box> queue = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.bound));
    private final Memory memory;
    private final long bytesPerBox;
    private long reserved;

    OpenBoxes(Memory memory, int dimension) {
        this.memory = memory;
        // Two arrays of doubles, three object headers, the box's fields, and its slot in the queue.
        this.bytesPerBox = 16L * dimension + 112;
    }

    /** Returns whether the memory allows for one more box than there is now. */
    boolean makeRoom() {
        if (queue.size() < FREE_BOXES + reserved) {
            return true;
        }
        boolean granted = memory.reserve(bytesPerBox);
        if (granted) {
            reserved++;
        }
        return granted;
    }

    void add(Box box) {
        queue.add(box);
    }

    Box removeBest() {
        return queue.remove();
    }

    /** Returns the highest bound, or −∞ if no box is open. */
    double bound() {
        return queue.isEmpty() ? Double.NEGATIVE_INFINITY : queue.element().bound;
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    @Override
    public void close() {
        memory.release(reserved * bytesPerBox);
        reserved = 0;
    }
}
