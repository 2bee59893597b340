package org.eeopt.cli.internal.pipe;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eeopt.cli.internal.console.Failures;

/**
 * Answers calls, one at a time, for as long as the process that started it lives. A frame with a header is a call, and
 * those without that follow it are blocks of its stack. A thread reads them at all times, so the caller's writing never
 * waits for its own reading.
 */
public final class PipeServer {
    /** The first argument that starts a server. The second is the caller's process id. */
    public static final String FLAG = "--pipe";

    private static final String GREETING = "eeopt pipe 1\n";
    private static final long PULSE_MILLIS = 200;

    private final BlockingQueue<Call> calls = new LinkedBlockingQueue<>();
    private final Replies replies;

    private PipeServer(OutputStream out) {
        replies = new Replies(out);
    }

    @FunctionalInterface
    private interface Duty {
        void run() throws IOException, InterruptedException;
    }

    /** Serves until the input ends or the process with this id does, and then halts Java. */
    public static void serve(long owner) {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        // A user's own solver may print.
        System.setOut(System.err);
        PipeServer server = new PipeServer(out);
        start("eeopt-owner", () -> watch(owner));
        start("eeopt-input", server::read);
        start("eeopt-pulse", server::pulse);
        start("eeopt-calls", () -> {
            out.write(GREETING.getBytes(StandardCharsets.US_ASCII));
            while (true) {
                server.calls.take().answer(server.replies);
            }
        });
    }

    /** The server needs each of its duties, so the end of any is its own. */
    private static void start(String name, Duty duty) {
        Runnable work = () -> {
            int code = 0;
            try {
                duty.run();
            } catch (IOException | UncheckedIOException | InterruptedException callerIsGone) {
                // Nobody is left to tell.
            } catch (RuntimeException | Error e) {
                code = 1;
                System.err.println("eeopt: " + Failures.explain(e));
            } finally {
                Runtime.getRuntime().halt(code);
            }
        };
        new Thread(work, name).start();
    }

    /**
     * The input does not end while a fork of the owner holds the pipe, and a killed owner counts as alive until it is
     * reaped. But it stops being an ancestor at once. It need not be the parent, since java may be a wrapper.
     */
    private static void watch(long owner) throws InterruptedException {
        while (descends(ProcessHandle.current(), owner)) {
            Thread.sleep(PULSE_MILLIS);
        }
    }

    private static boolean descends(ProcessHandle process, long owner) {
        return process.parent()
                .filter(parent -> parent.pid() == owner || descends(parent, owner))
                .isPresent();
    }

    private void read() throws IOException {
        DataInputStream in = new DataInputStream(System.in);
        Call latest = null;
        while (true) {
            Frame frame = Frame.read(in);
            if (frame.header.isEmpty()) {
                Objects.requireNonNull(latest).add(frame.numbers);
            } else {
                latest = new Call(frame);
                calls.add(latest);
            }
        }
    }

    private void pulse() throws InterruptedException {
        while (true) {
            Thread.sleep(PULSE_MILLIS);
            replies.pulse();
        }
    }
}
