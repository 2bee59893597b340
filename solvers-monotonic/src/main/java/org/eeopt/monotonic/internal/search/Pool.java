package org.eeopt.monotonic.internal.search;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open nodes that no thread is working on, highest bound first, and the holders that are free for reuse. */
final class Pool {
    private static final int DOUBLES = 1 << 19;

    private final PriorityQueue<Node> open = new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
    private final ArrayDeque<Node> spare = new ArrayDeque<>();
    /** The bound of the node from which each thread is diving, which holds for all that it has not handed back. */
    private final Map<Thread, Double> dives = new HashMap<>();

    private final int stateSize;
    private final int capacity;
    private int working;
    private volatile boolean hungry;
    private boolean ended;

    Pool(int stateSize) {
        this.stateSize = stateSize;
        this.capacity = DOUBLES / stateSize;
        dives.put(Thread.currentThread(), Double.POSITIVE_INFINITY);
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

    /** Takes over a whole stack. */
    synchronized void acceptAll(ArrayDeque<Node> stack) {
        while (!stack.isEmpty()) {
            open.add(stack.pop());
        }
    }

    /** Counts the calling thread as one that may still produce nodes. */
    synchronized void join() {
        working++;
    }

    /**
     * Returns the best open node to a thread that has run dry, waiting while others may still produce one.
     *
     * @param unused that thread's free holders
     * @return null when the search is over
     */
    synchronized @Nullable Node take(ArrayDeque<Node> unused) throws InterruptedException {
        while (!unused.isEmpty()) {
            spare.push(unused.pop());
        }
        working--;
        dives.remove(Thread.currentThread());
        while (open.isEmpty() && working > 0 && !ended) {
            hungry = true;
            wait();
        }
        if (open.isEmpty() || ended) {
            end();
            return null;
        }
        working++;
        dives.put(Thread.currentThread(), open.element().bound);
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

    /** Lowers the bound on the calling thread's dive. */
    synchronized void diving(double bound) {
        dives.put(Thread.currentThread(), bound);
    }

    /** Returns a bound on every open node, also those that threads are working on. */
    synchronized double boundWithDives() {
        return dives.values().stream().reduce(bound(), Math::max);
    }

    /** Returns the highest bound of a node in the pool. */
    synchronized double bound() {
        return open.isEmpty() ? Relaxation.CLOSED : open.element().bound;
    }
}
