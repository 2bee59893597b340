package org.eeopt.campaigns.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;

/**
 * Tasks under way on a pool of threads, whose results one thread takes. A thread of its own draws the tasks ahead, by a
 * bounded amount, so a result never waits for more input and memory does not grow with the job. Each task either runs
 * or is cancelled, so nobody waits for one forever.
 */
public final class ParallelJob<T> implements AutoCloseable {
    private final BlockingQueue<Future<Optional<T>>> pending;
    private final ExecutorService workers;
    private final int mostAtOnce;
    private final Semaphore room;
    private final boolean ordered;
    private final Thread feeder;
    private volatile boolean stopped;

    /** Gives a job its tasks, on one thread. */
    @FunctionalInterface
    public interface Tasks<T> extends Closeable {
        /** Returns the next task, or nothing at the end. */
        Optional<Callable<T>> next() throws IOException;

        @Override
        default void close() throws IOException {}
    }

    private ParallelJob(Tasks<T> tasks, int threads, int queued, int mostAtOnce, boolean ordered) {
        this.mostAtOnce = mostAtOnce;
        this.ordered = ordered;
        room = new Semaphore(mostAtOnce);
        pending = new LinkedBlockingQueue<>(queued);
        workers = Executors.newFixedThreadPool(threads, ParallelJob::daemon);
        feeder = daemon(() -> feed(tasks));
        feeder.start();
    }

    /**
     * Starts a job whose results come in the order of its tasks, which it closes.
     *
     * @param ahead how many tasks may be drawn ahead of the results that were taken
     * @param mostAtOnce how many may be drawn and not yet finished
     */
    public static <T> ParallelJob<T> inOrder(Tasks<T> tasks, int threads, int ahead, int mostAtOnce) {
        return new ParallelJob<>(tasks, threads, ahead, mostAtOnce, true);
    }

    /** Starts a job whose results come as its tasks end, so that a slow one holds up no other. */
    static <T> ParallelJob<T> inAnyOrder(Tasks<T> tasks, int threads) {
        return new ParallelJob<>(tasks, threads, Integer.MAX_VALUE, 2 * threads, false);
    }

    /**
     * Waits for the next result, and throws what its task, or the drawing of it, threw. Returns nothing after the last,
     * and must not be called again then.
     */
    public Optional<T> next() throws IOException, InterruptedException {
        try {
            Future<Optional<T>> result = stopped ? pending.poll() : pending.take();
            return result == null ? Optional.empty() : result.get();
        } catch (CancellationException neverStarted) {
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /**
     * Interrupts the tasks under way, whose results still come in order, and starts no more. Any thread may call it.
     */
    public void stop() {
        stopped = true;
        workers.shutdownNow().forEach(waiting -> ((Future<?>) waiting).cancel(false));
        // This wakes a caller that waits for input. If the queue is full, none does.
        pending.offer(CompletableFuture.completedFuture(Optional.empty()));
    }

    /** Returns whether {@link #stop} was called. */
    public boolean isStopped() {
        return stopped;
    }

    @Override
    public void close() {
        feeder.interrupt();
        workers.shutdownNow();
    }

    private void feed(Tasks<T> tasks) {
        try {
            pending.put(submitAll(tasks));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns what follows the last result: the end, or the error that stopped the drawing. */
    private Future<Optional<T>> submitAll(Tasks<T> tasks) throws InterruptedException {
        try (tasks) {
            do {
                room.acquire();
            } while (submit(tasks.next()));
            if (!ordered) {
                room.acquire(mostAtOnce - 1);
            }
            return CompletableFuture.completedFuture(Optional.empty());
        } catch (IOException | RuntimeException | Error e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Returns false at the end of the tasks, and once the job is stopped. */
    private boolean submit(Optional<Callable<T>> work) throws InterruptedException {
        if (work.isEmpty()) {
            return false;
        }
        // A finished FutureTask lets go of its work, so only this lambda may hold it.
        FutureTask<Optional<T>> task =
                new FutureTask<>(() -> Optional.of(work.get().call())) {
                    @Override
                    protected void done() {
                        if (!ordered) {
                            pending.add(this);
                        }
                        room.release();
                    }
                };
        if (ordered) {
            // It is queued before it can start, so that a stop loses no result.
            pending.put(task);
        }
        try {
            workers.execute(task);
            return true;
        } catch (RejectedExecutionException ended) {
            task.cancel(false);
            return false;
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "eeopt-job");
        thread.setDaemon(true);
        return thread;
    }
}
