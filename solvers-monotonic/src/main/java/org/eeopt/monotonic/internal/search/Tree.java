package org.eeopt.monotonic.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eeopt.core.internal.Budget;

/**
 * Depth-first branch and bound, on one thread or several.
 *
 * <p>After a set number of nodes a dive hands its open nodes to a pool, and the next dive starts from the one with the
 * highest bound. So a search that is stopped early has a useful bound, and a poor first choice does not trap it. The
 * pool is capped at a few megabytes, beyond which dives run to their end. Nodes are recycled, so that once the stack
 * and the pool have reached their size nothing more is allocated.
 *
 * <p>Further threads share the pool and the incumbent. They start only once a search has proved to be more than small.
 *
 * @param diveLength the nodes in one dive
 * @param threads the most threads to use, the caller's included
 */
public record Tree(Budget budget, int diveLength, int threads) {
    private static final int NODES_ALONE = 128;

    /**
     * Searches until every node is closed or the budget ends. Then {@link Incumbent#bound()} bounds the problem.
     *
     * @param relaxation the one to start with
     * @param others creates each thread's relaxation, on that thread, once there are several
     */
    public void search(Relaxation relaxation, Supplier<Relaxation> others, Incumbent incumbent) {
        double[] root = relaxation.root();
        Pool pool = new Pool(root.length);
        Pool.Seat seat = pool.join(Double.POSITIVE_INFINITY);
        incumbent.following(pool::boundWithDives, () -> search(root, pool, seat, relaxation, others, incumbent));
    }

    private void search(
            double[] root,
            Pool pool,
            Pool.Seat seat,
            Relaxation relaxation,
            Supplier<Relaxation> others,
            Incumbent incumbent) {
        Diver diver = new Diver(relaxation, incumbent, budget, pool, seat, diveLength);
        diver.start(root);
        if (diver.search(threads == 1 ? Long.MAX_VALUE : NODES_ALONE)) {
            // The caller starts afresh too. Its first scratch arrays share cache lines with what every thread reads.
            List<Runnable> work = Stream.generate(() -> pool.join(Relaxation.CLOSED))
                    .limit(threads)
                    .<Runnable>map(own ->
                            () -> finish(() -> new Diver(others.get(), incumbent, budget, pool, own, diveLength), pool))
                    .toList();
            diver.leave();
            List<CompletableFuture<Void>> helpers = new ArrayList<>();
            try {
                work.subList(1, threads).forEach(part -> helpers.add(CompletableFuture.runAsync(part, Tree::start)));
                work.get(0).run();
            } finally {
                pool.end();
                await(helpers);
            }
        }

        incumbent.concede(pool.bound());
    }

    private void finish(Supplier<Diver> diver, Pool pool) {
        boolean finished = false;
        try {
            finished = !diver.get().search(Long.MAX_VALUE);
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
