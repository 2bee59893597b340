package org.eeopt.monotonic.internal.search;

import java.util.ArrayDeque;
import java.util.function.DoubleConsumer;
import org.eeopt.core.internal.Budget;

/** One thread's part of a {@link Tree}: it takes a node from the pool, and searches depth first below it. */
final class Diver {
    private static final int NODES_IN_ADVANCE = 64;
    private static final int REPORTS_IN_A_DIVE = 64;

    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Pool pool;
    private final Pool.Seat seat;
    private final int diveLength;
    private final DoubleConsumer examined;
    private final ArrayDeque<Node> stack = new ArrayDeque<>();
    private final ArrayDeque<Node> spare = new ArrayDeque<>();
    private int left;
    private double unreported;
    private long granted;

    /** Creates the diver, which now and then reports the effort of the nodes that it has examined. */
    Diver(
            Relaxation relaxation,
            Incumbent incumbent,
            Budget budget,
            Pool pool,
            Pool.Seat seat,
            int diveLength,
            DoubleConsumer examined) {
        this.examined = examined;
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        this.budget = budget;
        this.pool = pool;
        this.seat = seat;
        this.diveLength = diveLength;
        this.left = diveLength;
    }

    /** Examines up to this many nodes, and returns whether the search goes on. */
    boolean search(long nodes) {
        try {
            return examine(nodes);
        } finally {
            release();
        }
    }

    /** Examines the root, even if the budget is already spent, so that every answer has a bound. */
    void start(double[] root) {
        Node whole = new Node(root, Double.POSITIVE_INFINITY);
        expand(whole);
        // Counted afterwards, so that the root's work does not depend on whether a node is left for it.
        budget.takeNode();
        seat.bound = whole.bound;
        report();
    }

    /** Gives the pool every open node, whether or not it has room, and ends this diver's part. */
    void leave() {
        pool.leave(seat, stack);
    }

    private void release() {
        budget.returnNodes(granted);
        granted = 0;
    }

    private boolean takeNode() {
        if (granted == 0) {
            granted = budget.takeNodes(NODES_IN_ADVANCE);
        }
        return granted > 0 && !budget.expired() && granted-- > 0;
    }

    private boolean examine(long nodes) {
        for (long count = 0; count < nodes; count++) {
            if (left <= 0 || (stack.size() > 1 && pool.hungry())) {
                pool.accept(stack);
                left = diveLength;
            }
            if (stack.isEmpty() && !refill()) {
                return false;
            }
            // Bounds only fall from the oldest node of a stack to its newest.
            if (stack.getLast().bound < seat.bound) {
                seat.bound = stack.getLast().bound;
            }
            Node node = stack.pop();
            if (node.bound <= incumbent.threshold()) {
                spare.push(node);
            } else if (takeNode()) {
                expand(node);
                left--;
                report();
            } else {
                incumbent.concede(node.bound);
                stack.forEach(open -> incumbent.concede(open.bound));
                pool.end();
                return false;
            }
        }
        return true;
    }

    private void report() {
        unreported += relaxation.effort();
        if (unreported * REPORTS_IN_A_DIVE >= diveLength && !stack.isEmpty()) {
            examined.accept(unreported);
            unreported = 0;
        }
    }

    private boolean refill() {
        release();
        try {
            Node next = pool.take(seat, spare);
            if (next != null) {
                stack.push(next);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            budget.stop("interrupted");
            pool.end();
        }
        left = diveLength;
        return !stack.isEmpty();
    }

    /** Bounds a node, and stacks its two parts unless that closes it. */
    private void expand(Node node) {
        double bound = relaxation.examine(node.state);
        if (bound < node.bound) {
            node.bound = bound;
        }
        if (node.bound <= incumbent.threshold()) {
            spare.push(node);
            return;
        }
        Node first = spare.isEmpty() ? pool.holder() : spare.pop();
        System.arraycopy(node.state, 0, first.state, 0, node.state.length);
        first.bound = node.bound;
        if (relaxation.split(first.state, node.state)) {
            stack.push(node);
            stack.push(first);
        } else {
            incumbent.concede(node.bound);
            spare.push(node);
            spare.push(first);
        }
    }
}
