package org.eeopt.cli.internal.batch;

import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.eeopt.campaigns.internal.Tasks;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.files.internal.json.ProblemEntry;

/**
 * Applies a function to problems in parallel, and hands out its answers in the input's order. A thread of its own reads
 * ahead, by a bounded amount, so an answer never waits for more input and memory does not grow with the batch.
 */
final class Batch<T> implements AutoCloseable {
    private final BlockingQueue<Future<Optional<T>>> pending;
    private final ExecutorService workers;
    private final BitSet skipped;
    private final Semaphore room;
    private final Thread feeder;
    private volatile boolean stopped;

    /** The work on one problem. */
    @FunctionalInterface
    interface Work<T> {
        /** Works on the problem at this place in the input, which counts from 0. */
        T apply(ProblemEntry entry, long index) throws IOException;
    }

    /** Starts the work on all problems but those with the skipped indices. This batch closes the source. */
    Batch(ProblemSource source, BitSet skipped, Work<T> work, int threads) {
        room = new Semaphore(source.mostAtOnce());
        this.skipped = skipped;
        pending = new LinkedBlockingQueue<>(source.ahead() * threads);
        workers = Executors.newFixedThreadPool(threads, Batch::daemon);
        feeder = daemon(() -> feed(source, work));
        feeder.start();
    }

    /** Waits for the next answer. Returns nothing after the last, and must not be called again then. */
    Optional<T> next() throws IOException, InterruptedException {
        try {
            Future<Optional<T>> answer = stopped ? pending.poll() : pending.take();
            return answer == null ? Optional.empty() : answer.get();
        } catch (CancellationException neverStarted) {
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw Tasks.cause(e);
        }
    }

    /**
     * Interrupts the work under way, whose answers are still handed out, and starts no more. Any thread may call it.
     */
    void stop() {
        stopped = true;
        Tasks.stop(workers);
        // This wakes a caller that waits for input. If the queue is full, none does.
        pending.offer(CompletableFuture.completedFuture(Optional.empty()));
    }

    boolean isStopped() {
        return stopped;
    }

    @Override
    public void close() {
        feeder.interrupt();
        workers.shutdownNow();
    }

    private void feed(ProblemSource source, Work<T> work) {
        try {
            pending.put(submitAll(source, work));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns what follows the last answer: the end, or the error that stopped the reading. */
    private Future<Optional<T>> submitAll(ProblemSource source, Work<T> work) throws InterruptedException {
        try (source) {
            long read = 0;
            for (Optional<ProblemEntry> next = read(source); next.isPresent(); next = read(source)) {
                ProblemEntry entry = next.get();
                long index = read++;
                if (index < skipped.length() && skipped.get((int) index)) {
                    room.release();
                    continue;
                }
                FutureTask<Optional<T>> task = new FutureTask<>(() -> Optional.of(work.apply(entry, index))) {
                    @Override
                    protected void done() {
                        room.release();
                    }
                };
                // It is queued before it can start, so that a stop loses no answer.
                pending.put(task);
                if (!Tasks.start(workers, task)) {
                    break;
                }
            }
            return CompletableFuture.completedFuture(Optional.empty());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Waits until the heap has room for another problem. */
    private Optional<ProblemEntry> read(ProblemSource source) throws IOException, InterruptedException {
        room.acquire();
        return source.next();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "eeopt-batch");
        thread.setDaemon(true);
        return thread;
    }
}
