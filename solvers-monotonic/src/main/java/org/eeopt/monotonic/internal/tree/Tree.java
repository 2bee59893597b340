package org.eeopt.monotonic.internal.tree;

import java.util.ArrayDeque;
import java.util.PriorityQueue;
import org.eeopt.core.internal.Budget;

/**
 * Depth-first branch and bound.
 *
 * <p>After a set number of nodes a dive hands its open nodes to a pool, and the next dive starts from the one with the
 * highest bound. So a search that is stopped early has a useful bound, and a poor first choice does not trap it. The
 * pool is capped at a few megabytes, beyond which dives run to their end. Nodes are recycled, so that once the stack
 * and the pool have reached their size nothing more is allocated.
 */
public final class Tree {
    private static final int POOL_DOUBLES = 1 << 19;

    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final Budget budget;
    private final int diveLength;
    private final PriorityQueue<Node> pool = new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
    private final ArrayDeque<Node> stack = new ArrayDeque<>();
    private final ArrayDeque<Node> spare = new ArrayDeque<>();

    private Tree(Relaxation relaxation, Incumbent incumbent, Budget budget, int diveLength) {
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        this.budget = budget;
        this.diveLength = diveLength;
    }

    /** Searches until every node is closed or the budget ends. Then {@link Incumbent#bound()} bounds the problem. */
    public static void search(Relaxation relaxation, Incumbent incumbent, Budget budget, int diveLength) {
        new Tree(relaxation, incumbent, budget, diveLength).run();
    }

    private void run() {
        double[] root = relaxation.root();
        int capacity = POOL_DOUBLES / root.length;
        // The root is examined even if the budget is already spent, so that every answer has a bound.
        budget.takeNode();
        expand(new Node(root, Double.POSITIVE_INFINITY));
        int left = diveLength - 1;
        while (!stack.isEmpty() || !pool.isEmpty()) {
            if (left <= 0 && pool.size() + stack.size() <= capacity) {
                while (!stack.isEmpty()) {
                    pool.add(stack.pop());
                }
            }
            if (stack.isEmpty()) {
                stack.push(pool.remove());
                left = diveLength;
            }
            Node node = stack.pop();
            if (node.bound <= incumbent.threshold()) {
                spare.push(node);
            } else if (budget.takeNode()) {
                expand(node);
                left = Math.max(0, left - 1);
            } else {
                incumbent.concede(node.bound);
                stack.forEach(open -> incumbent.concede(open.bound));
                pool.forEach(open -> incumbent.concede(open.bound));
                return;
            }
        }
    }

    private void expand(Node node) {
        double bound = relaxation.examine(node.state);
        if (bound < node.bound) {
            node.bound = bound;
        }
        if (node.bound <= incumbent.threshold()) {
            spare.push(node);
            return;
        }
        Node first = spare.isEmpty() ? new Node(new double[node.state.length], 0) : spare.pop();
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
