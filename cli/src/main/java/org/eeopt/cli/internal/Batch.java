package org.eeopt.cli.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eeopt.core.Solver;
import org.eeopt.scenarios.files.ProblemEntry;
import org.eeopt.scenarios.files.ProblemReader;

/**
 * Solves a reader's problems in parallel, and hands out their answers in the input's order. A thread of its own reads
 * ahead, by a bounded amount, so an answer never waits for more input and memory does not grow with the batch.
 */
final class Batch implements AutoCloseable {
    private static final int AHEAD_PER_THREAD = 32;

    private final BlockingQueue<Future<Optional<Answer>>> pending;
    private final ExecutorService workers;
    private final Thread feeder;

    /** Starts the work. This batch closes the reader. */
    Batch(ProblemReader reader, Solver solver, int threads) {
        pending = new LinkedBlockingQueue<>(AHEAD_PER_THREAD * threads);
        workers = Executors.newFixedThreadPool(threads, Batch::daemon);
        feeder = daemon(() -> feed(reader, solver));
        feeder.start();
    }

    /** Waits for the next answer. Returns nothing after the last, and must not be called again then. */
    Optional<Answer> next() throws IOException, InterruptedException {
        try {
            return pending.take().get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        feeder.interrupt();
        workers.shutdownNow();
    }

    private void feed(ProblemReader reader, Solver solver) {
        try {
            pending.put(submitAll(reader, solver));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns what follows the last answer: the end, or the error that stopped the reading. */
    private Future<Optional<Answer>> submitAll(ProblemReader reader, Solver solver) throws InterruptedException {
        try (reader) {
            for (Optional<ProblemEntry> next = reader.next(); next.isPresent(); next = reader.next()) {
                ProblemEntry entry = next.get();
                pending.put(workers.submit(() -> Optional.of(Answer.to(entry, solver))));
            }
            return CompletableFuture.completedFuture(Optional.empty());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "eeopt-batch");
        thread.setDaemon(true);
        return thread;
    }
}
