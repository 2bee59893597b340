package org.eeopt.monotonic.internal.baseline.mmp;

import java.util.Arrays;
import org.eeopt.monotonic.internal.search.Memory;

/**
 * The open boxes, highest bound first, in primitive arrays. A box is its lower corner and its depth in the tree, which
 * fixes its edges. Boxes stay put in pages, and a four-way heap orders their slots. A free slot holds the next free one
 * in place of a depth.
 */
final class BoxHeap implements AutoCloseable {
    private static final int PAGE = 256;
    private static final int WAYS = 4;

    /** A bound and a slot, in arrays that are held three times over while they double. */
    private static final int HEAP_BYTES = 3 * (Double.BYTES + Integer.BYTES);

    private final int links;
    private final Memory.Lease lease;
    private double[][] pages = new double[1][];
    private double[] bounds = new double[PAGE];
    private int[] slots = new int[PAGE];
    private int size;
    private int used;
    private int free = -1;

    BoxHeap(int links, Memory memory) {
        this.links = links;
        this.lease = memory.lease(HEAP_BYTES + (links + 1L) * Double.BYTES);
    }

    /** Returns the highest bound, or −∞ if there is no box. */
    double highest() {
        return size == 0 ? Double.NEGATIVE_INFINITY : bounds[0];
    }

    /** Adds a box and returns true, or returns false if the memory is full. */
    boolean add(double bound, double[] low, int depth) {
        if (free < 0 && used % PAGE == 0 && !grow()) {
            return false;
        }
        int slot = free < 0 ? used++ : free;
        double[] page = pages[slot / PAGE];
        int start = slot % PAGE * (links + 1);
        free = free < 0 ? -1 : (int) page[start];
        page[start] = depth;
        System.arraycopy(low, 0, page, start + 1, links);
        place(size++, bound, slot);
        return true;
    }

    /** Removes the box with the highest bound, writes its lower corner, and returns its depth. */
    int remove(double[] low) {
        double[] page = pages[slots[0] / PAGE];
        int start = slots[0] % PAGE * (links + 1);
        int depth = (int) page[start];
        System.arraycopy(page, start + 1, low, 0, links);
        page[start] = free;
        free = slots[0];
        size--;
        int hole = 0;
        for (int first = 1; first < size; first = WAYS * hole + 1) {
            int best = first;
            for (int child = Math.min(first + WAYS, size) - 1; child > first; child--) {
                best = bounds[child] > bounds[best] ? child : best;
            }
            bounds[hole] = bounds[best];
            slots[hole] = slots[best];
            hole = best;
        }
        place(hole, bounds[size], slots[size]);
        return depth;
    }

    /** Fills a hole, or the first place above it that keeps the order. */
    private void place(int from, double bound, int slot) {
        int hole = from;
        while (hole > 0 && bounds[(hole - 1) / WAYS] < bound) {
            int parent = (hole - 1) / WAYS;
            bounds[hole] = bounds[parent];
            slots[hole] = slots[parent];
            hole = parent;
        }
        bounds[hole] = bound;
        slots[hole] = slot;
    }

    private boolean grow() {
        if (used >= Integer.MAX_VALUE / WAYS - PAGE || !lease.covers((long) used + PAGE)) {
            return false;
        }
        if (used == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * used);
            slots = Arrays.copyOf(slots, 2 * used);
            pages = Arrays.copyOf(pages, 2 * pages.length);
        }
        pages[used / PAGE] = new double[PAGE * (links + 1)];
        return true;
    }

    @Override
    public void close() {
        lease.close();
    }
}
