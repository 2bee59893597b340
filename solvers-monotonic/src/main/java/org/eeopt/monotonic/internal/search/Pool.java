package org.eeopt.monotonic.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open nodes that no thread is working on, highest bound first, and the holders that are free for reuse. */
final class Pool {
    private static final int DOUBLES = 1 << 19;

    private final PriorityQueue<Node> open = new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
    private final ArrayDeque<Node> spare = new ArrayDeque<>();
    private final List<Seat> seats = new ArrayList<>(2);
    private final int stateSize;
    private final int capacity;
    private int working;
    private volatile boolean hungry;
    private boolean ended;

    /** A thread's place at the pool. */
    static final class Seat {
        /** A bound on all that the thread has taken, and has neither closed nor handed back. */
        volatile double bound;
    }

    Pool(int stateSize) {
        this.stateSize = stateSize;
        this.capacity = DOUBLES / stateSize;
    }

    /** Returns whether some thread has nothing to do. */
    boolean hungry() {
        return hungry;
    }

    /** Takes over a whole stack if there is room for it, and otherwise its oldest node if a thread is waiting. */
    synchronized void accept(ArrayDeque<Node> stack) {
        if (open.size() + stack.size() <= capacity) {
            acceptAll(stack);
        } else if (open.isEmpty() && stack.size() > 1) {
            open.add(stack.removeLast());
        }
        hungry = false;
        notifyAll();
    }

    private void acceptAll(ArrayDeque<Node> stack) {
        while (!stack.isEmpty()) {
            open.add(stack.pop());
        }
    }

    /** Counts in a thread that may still produce nodes, and that holds none above this bound. */
    synchronized Seat join(double bound) {
        working++;
        Seat seat = new Seat();
        seat.bound = bound;
        seats.add(seat);
        return seat;
    }

    /** Counts a thread out, and takes over its whole stack. */
    synchronized void leave(Seat seat, ArrayDeque<Node> stack) {
        acceptAll(stack);
        seats.remove(seat);
        working--;
        notifyAll();
    }

    /**
     * Returns the best open node to a thread that has run dry, waiting while others may still produce one.
     *
     * @param unused that thread's free holders
     * @return null when the search is over
     */
    synchronized @Nullable Node take(Seat seat, ArrayDeque<Node> unused) throws InterruptedException {
        while (!unused.isEmpty()) {
            spare.push(unused.pop());
        }
        working--;
        seat.bound = Relaxation.CLOSED;
        while (open.isEmpty() && working > 0 && !ended) {
            hungry = true;
            wait();
        }
        if (open.isEmpty() || ended) {
            end();
            return null;
        }
        working++;
        seat.bound = open.element().bound;
        return open.remove();
    }

    /** Returns a free holder. */
    synchronized Node holder() {
        return spare.isEmpty() ? new Node(new double[stateSize], 0) : spare.pop();
    }

    /** Ends the search for every thread. */
    synchronized void end() {
        ended = true;
        notifyAll();
    }

    synchronized boolean hasEnded() {
        return ended;
    }

    /** Returns a bound on every open node, also those that threads are working on. */
    synchronized double boundWithDives() {
        double most = bound();
        for (Seat seat : seats) {
            most = Math.max(most, seat.bound);
        }
        return most;
    }

    /** Returns the highest bound of a node in the pool. */
    synchronized double bound() {
        return open.isEmpty() ? Relaxation.CLOSED : open.element().bound;
    }
}
