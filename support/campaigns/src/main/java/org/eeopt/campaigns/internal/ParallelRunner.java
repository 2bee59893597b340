package org.eeopt.campaigns.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks as a {@link ParallelJob}, one job at a time, and shows its progress. If each task depends on its number
 * alone, the result does not depend on the number of threads.
 */
public final class ParallelRunner {
    private final int threads;
    private final Progress progress;
    private @Nullable ParallelJob<?> running;
    private volatile boolean stopped;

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
        return untilStopped(label, count, index -> attempt(label, index, task));
    }

    /** Like {@link #map}, but throws a task's own exception. After {@link #stop}, it returns only the first results. */
    public <T> List<T> untilStopped(String label, int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>();
        ParallelJob.Tasks<T> tasks = tasks(IntStream.range(0, count).iterator(), task::apply);
        drain(
                label,
                count,
                () -> ParallelJob.inOrder(tasks, threads, Integer.MAX_VALUE, Integer.MAX_VALUE),
                results::add);
        return List.copyOf(results);
    }

    /** Interrupts the tasks under way, and starts no more. Any thread may call it. */
    public synchronized void stop() {
        stopped = true;
        if (running != null) {
            running.stop();
        }
    }

    /** Returns whether {@link #stop} was called. */
    public boolean isStopped() {
        return stopped;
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
        Function<T, T> run = item -> {
            task.accept(item);
            return item;
        };
        drain(label, count, () -> ParallelJob.inAnyOrder(tasks(items, run), threads), item -> {});
    }

    private <A, T> ParallelJob.Tasks<T> tasks(Iterator<A> items, Function<A, T> task) {
        return () -> !stopped && items.hasNext()
                ? Optional.of(items.next()).map(item -> () -> task.apply(item))
                : Optional.empty();
    }

    /** A stop comes either before this, and no task is drawn, or after it, and finds the job. */
    private synchronized <T> ParallelJob<T> start(Supplier<ParallelJob<T>> starter) {
        ParallelJob<T> job = starter.get();
        running = job;
        return job;
    }

    private <T> void drain(String label, long count, Supplier<ParallelJob<T>> starter, Consumer<T> receiver) {
        progress.start(label, count);
        try (ParallelJob<T> job = start(starter)) {
            long done = 0;
            for (Optional<T> next = job.next(); next.isPresent(); next = job.next()) {
                receiver.accept(next.get());
                progress.update(++done);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            progress.clear();
        }
    }
}
