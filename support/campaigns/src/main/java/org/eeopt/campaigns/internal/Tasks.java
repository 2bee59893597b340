package org.eeopt.campaigns.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;

/**
 * Tasks on a pool that may be stopped at any time. Each either runs or is cancelled, so nobody waits for one forever.
 */
public final class Tasks {
    private Tasks() {}

    /** Hands a task to the pool. If the pool was stopped, it cancels the task and returns false. */
    public static boolean start(ExecutorService pool, FutureTask<?> task) {
        try {
            pool.execute(task);
            return true;
        } catch (RejectedExecutionException ended) {
            task.cancel(false);
            return false;
        }
    }

    /** Interrupts the tasks under way, which may still give a result, and cancels those that wait. */
    public static void stop(ExecutorService pool) {
        pool.shutdownNow().forEach(waiting -> ((Future<?>) waiting).cancel(false));
    }

    /** Returns what a task threw, for the caller to throw. An {@link Error} is thrown here. */
    public static RuntimeException cause(ExecutionException failure) {
        if (failure.getCause() instanceof Error cause) {
            throw cause;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
