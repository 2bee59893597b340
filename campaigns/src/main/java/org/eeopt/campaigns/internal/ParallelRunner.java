package org.eeopt.campaigns.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on several threads, and returns their results in the order of the numbers. If each task depends
 * on its number alone, the result does not depend on the number of threads.
 */
public final class ParallelRunner {
    private static final long POLL_MILLISECONDS = 100;

    private final int threads;
    private final Progress progress;

    /** Creates a runner with this many threads. */
    public ParallelRunner(int threads, Progress progress) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
        }
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns the number of threads. */
    public int threads() {
        return threads;
    }

    /**
     * Returns the results of the tasks 0 … count − 1. A task that throws stops the rest.
     *
     * @throws IllegalStateException naming the task that threw, with its exception as the cause
     * @throws CancellationException if this thread is interrupted, whose flag then stays set
     */
    public <T> List<T> map(String label, int count, IntFunction<T> task) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        AtomicLong done = new AtomicLong();
        List<Future<T>> futures = new ArrayList<>();
        List<T> results = new ArrayList<>();
        progress.start(label, count);
        try {
            for (int i = 0; i < count; i++) {
                int index = i;
                futures.add(pool.submit(() -> {
                    T result = task.apply(index);
                    done.incrementAndGet();
                    return result;
                }));
            }
            pool.shutdown();
            while (results.size() < count) {
                Future<T> next = futures.get(results.size());
                if (next.isDone() || pool.awaitTermination(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    results.add(next.get());
                } else {
                    progress.update(done.get());
                }
            }
            return results;
        } catch (ExecutionException e) {
            throw new IllegalStateException(
                    label + ": number " + results.size() + " failed: " + e.getCause(), e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(label + ": interrupted");
        } finally {
            pool.shutdownNow();
            progress.clear();
        }
    }
}
