package org.eeopt.campaigns.internal;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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
        Map<Integer, T> results = new ConcurrentHashMap<>();
        forEach(
                label,
                count,
                IntStream.range(0, count).iterator(),
                index -> results.put(index, attempt(label, index, task)));

        return IntStream.range(0, count)
                .mapToObj(index -> Objects.requireNonNull(results.get(index)))
                .toList();
    }

    private static <T> T attempt(String label, int index, IntFunction<T> task) {
        try {
            return task.apply(index);
        } catch (RuntimeException e) {
            throw new IllegalStateException(label + ": number " + index + " failed: " + e, e);
        }
    }

    /**
     * Runs a task on each of so many items, in any order. Items are taken only as threads fall free, so there may be
     * any number. If a task throws, the others are interrupted, and its exception is thrown here.
     *
     * @throws CancellationException if this thread is interrupted, whose flag then stays set
     */
    public <T> void forEach(String label, long count, Iterator<T> items, Consumer<T> task) {
        AtomicLong done = new AtomicLong();
        progress.start(label, count);
        try {
            run(items, task.andThen(item -> done.incrementAndGet()), () -> progress.update(done.get()));
        } finally {
            progress.clear();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands each future back.
    private <T> void run(Iterator<T> items, Consumer<T> task, Runnable meanwhile) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
        try {
            for (int i = 0; i < threads; i++) {
                workers.submit(() -> drain(items, task), true);
            }
            int running = threads;
            while (running > 0) {
                Future<Boolean> ended = workers.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (ended != null) {
                    ended.get();
                    running--;
                }
                meanwhile.run();
            }

        } catch (ExecutionException e) {
            throw Tasks.cause(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> void drain(Iterator<T> items, Consumer<T> task) {
        while (!Thread.currentThread().isInterrupted()) {
            T item;
            synchronized (items) {
                if (!items.hasNext()) {
                    return;
                }
                item = items.next();
            }
            task.accept(item);
        }
    }
}
