package org.eeopt.monotonic.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eeopt.core.internal.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound, on one thread or several.
 *
 * <p>After a set number of nodes a dive hands its open nodes to a pool, and the next dive starts from the one with the
 * highest bound. So a search that is stopped early has a useful bound, and a poor first choice does not trap it. The
 * pool is capped at a few megabytes, beyond which dives run to their end. Nodes are recycled, so that once the stack
 * and the pool have reached their size nothing more is allocated.
 *
 * <p>Further threads share the pool and the incumbent. They start only once a search has proved to be more than small.
 */
public final class Tree implements Contender {
    private static final int NODES_ALONE = 128;

    private final Budget budget;
    private final int diveLength;
    private final int threads;
    private final Relaxation relaxation;
    private final Supplier<Relaxation> others;
    private final Incumbent incumbent;
    private final Pool pool;
    private DoubleConsumer examined = nodes -> {};
    private Diver diver;
    private double @Nullable [] root;

    /**
     * Prepares a search.
     *
     * @param diveLength the nodes in one dive
     * @param threads the most threads to use, the caller's included
     * @param relaxation the one to start with
     * @param others creates each thread's relaxation, on that thread, once there are several
     */
    public Tree(
            Budget budget,
            int diveLength,
            int threads,
            Relaxation relaxation,
            Supplier<Relaxation> others,
            Incumbent incumbent) {
        this.budget = budget;
        this.diveLength = diveLength;
        this.threads = threads;
        this.relaxation = relaxation;
        this.others = others;
        this.incumbent = incumbent;
        root = relaxation.root();
        pool = new Pool(root.length);
        diver = diver(relaxation, pool.join(Double.POSITIVE_INFINITY));
    }

    /** Has this tree report its work on a problem of so many links, between nodes, and returns it. */
    public Tree reporting(int links, DoubleConsumer work) {
        double each = Exploration.nodeWork(links, diveLength);
        examined = nodes -> work.accept(nodes * each);
        return this;
    }

    /** Searches until every node is closed or the budget ends. Then {@link Incumbent#bound()} bounds the problem. */
    public void search() {
        incumbent.following(pool::boundWithDives, () -> advance(Long.MAX_VALUE));
    }

    @Override
    public boolean advance(long nodes) {
        if (root != null) {
            diver.start(root);
            root = null;
        }
        boolean alone = threads == 1 || nodes < 4L * threads * NODES_ALONE;
        boolean goesOn = diver.search(alone ? nodes : NODES_ALONE) && (alone || together(nodes / threads));
        if (!goesOn) {
            incumbent.concede(pool.bound());
        }
        return goesOn;
    }

    @Override
    public double bound() {
        return incumbent.boundWith(pool.boundWithDives());
    }

    /** Lets each thread examine this many nodes, and returns whether the search goes on. */
    private boolean together(long nodes) {
        // The caller starts afresh too. Its first scratch arrays share cache lines with what every thread reads.
        List<Pool.Seat> seats = Stream.generate(() -> pool.join(Relaxation.CLOSED))
                .limit(threads)
                .toList();
        diver.leave();
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            for (Pool.Seat seat : seats.subList(1, threads)) {
                helpers.add(CompletableFuture.runAsync(() -> work(seat, nodes), Tree::start));
            }
            work(seats.get(0), nodes);
        } catch (RuntimeException | Error e) {
            pool.end();
            throw e;
        } finally {
            await(helpers);
        }
        diver = diver(relaxation, pool.join(Relaxation.CLOSED));
        return !pool.hasEnded();
    }

    private Diver diver(Relaxation own, Pool.Seat seat) {
        return new Diver(own, incumbent, budget, pool, seat, diveLength, nodes -> examined.accept(nodes));
    }

    private void work(Pool.Seat seat, long nodes) {
        boolean finished = false;
        try {
            Diver own = diver(others.get(), seat);
            if (own.search(nodes)) {
                own.leave();
            }
            finished = true;
        } finally {
            if (!finished) {
                budget.stop("a thread failed");
                pool.end();
            }
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "eeopt-search");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the other threads, and throws what any of them threw, since its nodes are then unaccounted for. */
    private static void await(List<CompletableFuture<Void>> helpers) {
        try {
            CompletableFuture.allOf(helpers.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
