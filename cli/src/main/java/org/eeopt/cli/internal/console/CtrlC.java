package org.eeopt.cli.internal.console;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C asks the work to stop, and Java ends only once the output is complete. */
public final class CtrlC implements AutoCloseable {
    /** An output that nobody reads must not keep the process alive. */
    private static final long PATIENCE_SECONDS = 30;

    private static final Set<CtrlC> WAITING = ConcurrentHashMap.newKeySet();

    private final CountDownLatch done = new CountDownLatch(1);
    private final Thread hook;

    public CtrlC(Runnable stop) {
        hook = new Thread(() -> stopAndWait(stop), "eeopt-stop");
        Runtime.getRuntime().addShutdownHook(hook);
        WAITING.add(this);
    }

    private CtrlC(Thread hook) {
        this.hook = hook;
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // After Ctrl-C, Java takes no more hooks, but waits for this output, which cleans up after itself.
        }
    }

    /** Returns a guard that holds nothing up: once no other waits for output, it closes what Java would leave. */
    static CtrlC closing(Closeable leftover) {
        return new CtrlC(new Thread(() -> closeLast(leftover), "eeopt-clean"));
    }

    private static void closeLast(Closeable leftover) {
        try (leftover) {
            for (CtrlC guard : WAITING) {
                guard.done.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (IOException e) {
            System.err.println("eeopt: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Ends Java with this code, unless a signal is already ending it: an exit just then could replace its 130 or 143.
     */
    public static void exit(int code) {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
        } catch (IllegalStateException alreadyEnding) {
            return;
        }
        System.exit(code);
    }

    private void stopAndWait(Runnable stop) {
        stop.run();
        try {
            if (!done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("eeopt: stopped before the output was complete");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        WAITING.remove(this);
        done.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // Java is ending, and the hook has just been released.
        }
    }
}
