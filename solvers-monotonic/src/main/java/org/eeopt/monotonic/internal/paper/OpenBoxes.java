package org.eeopt.monotonic.internal.paper;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.eeopt.monotonic.internal.search.Memory;

/** The boxes that may still hold a better point, highest bound first. Closing it gives its memory back. */
final class OpenBoxes implements AutoCloseable {
    private final PriorityQueue<Box> queue = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.bound));
    private final Memory.Lease lease;

    OpenBoxes(Memory memory, int dimension) {
        // Two arrays of doubles, three object headers, the box's fields, and its slot in the queue.
        this.lease = memory.lease(16L * dimension + 112);
    }

    /** Returns whether the memory allows for one more box than there is now. */
    boolean makeRoom() {
        return lease.covers(queue.size() + 1L);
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
        lease.close();
    }
}
