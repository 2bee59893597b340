package org.eeopt.cli.internal.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.eeopt.campaigns.internal.ParallelJob;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.answers.Remarks;
import org.eeopt.cli.internal.console.CtrlC;
import org.eeopt.cli.internal.console.IoConsumer;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.console.WatchedSolver;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.cli.internal.options.SolverOptions;
import org.eeopt.core.Solver;
import org.eeopt.files.internal.json.ProblemEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Runs a command's work on all its problems, and keeps the exit code. Ctrl-C waits until this is closed. */
public final class BatchOptions implements AutoCloseable {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Solves at once. Default: one for each core.")
    public @Nullable String threads;

    private final Set<String> warned = new HashSet<>();
    private int exitCode = ExitCode.OK;
    private @Nullable ParallelJob<?> running;
    private boolean silent;
    private boolean logged;
    private @Nullable CtrlC guard;
    private Progress progress = Progress.silent();

    /** The work on one problem. */
    @FunctionalInterface
    public interface Work<T> {
        /** Works on the problem at this place in the input, which counts from 0. */
        T apply(ProblemEntry entry, long index) throws IOException;
    }

    /** Returns the number of threads for a value of {@code --threads}, which is one for each core if none was given. */
    public static int workers(@Nullable String threads) {
        return threads == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) Math.min(MOST_THREADS, SolverOptions.count("--threads", threads));
    }

    /** Hands the work's results to the receiver, in order and on this thread. It stops if output is lost. */
    public <T> void each(
            ProblemSource source, Terminal terminal, Function<ProblemEntry, T> work, IoConsumer<T> receiver)
            throws IOException {
        each(source, terminal, new BitSet(), (entry, index) -> work.apply(entry), receiver);
    }

    /** The same, for the problems whose indices an earlier run has not finished. */
    <T> void each(ProblemSource source, Terminal terminal, BitSet finished, Work<T> work, IoConsumer<T> receiver)
            throws IOException {
        boolean sharesScreen = !silent && Progress.onTerminal(1);
        progress = source.isBatch() && !logged ? Progress.ifWatched(terminal.err()) : Progress.silent();
        long done = finished.cardinality();
        progress.start("problems", source.size(), done);
        int workers = workers(threads);
        try (ParallelJob<T> batch = ParallelJob.inOrder(
                tasks(source, finished, work), workers, source.ahead() * workers, source.mostAtOnce())) {
            running = batch;
            onCtrlC(batch::stop);
            for (Optional<T> next = batch.next(); next.isPresent(); next = batch.next()) {
                if (sharesScreen) {
                    progress.clear();
                }
                receiver.accept(next.get());
                if (terminal.out().checkError()) {
                    return;
                }
                progress.update(++done);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            progress.clear();
        }
        if (isStopped()) {
            terminal.warn("interrupted. Problems so far: " + done);
        }
    }

    private static <T> ParallelJob.Tasks<T> tasks(ProblemSource source, BitSet skipped, Work<T> work) {
        return new ParallelJob.Tasks<>() {
            private long read;

            @Override
            public Optional<Callable<T>> next() throws IOException {
                while (read < skipped.length()
                        && skipped.get((int) read)
                        && source.next().isPresent()) {
                    read++;
                }
                long index = read++;
                return source.next().map(entry -> () -> work.apply(entry, index));
            }

            @Override
            public void close() throws IOException {
                source.close();
            }
        };
    }

    /** Returns the solver as {@link SolverOptions#watched} does. A log takes the place of the progress bar. */
    public Solver watched(Solver solver, SolverOptions options, Terminal terminal, boolean several) {
        Solver watched = options.watched(solver, terminal, several);
        logged |= watched instanceof WatchedSolver;
        return watched;
    }

    /** Lets Ctrl-C stop the work in this way. {@link #each} does so itself. */
    public void onCtrlC(Runnable stop) {
        guard = new CtrlC(stop);
    }

    /** Says that the receiver prints nothing, so that a progress bar can share a screen with the output. */
    public void silentReceiver() {
        silent = true;
    }

    /** Returns whether Ctrl-C has cut the work short. */
    public boolean isStopped() {
        return running != null && running.isStopped();
    }

    @Override
    public void close() {
        if (guard != null) {
            guard.close();
        }
    }

    /** Reports an answer's new warnings, and its error if it has no solution. */
    public void report(Answer answer, Terminal terminal) {
        say(Remarks.of(answer), terminal);
    }

    /** Reports an answer's remarks, and counts its exit code even if it has a solution. */
    public void report(Remarks remarks, Terminal terminal) {
        say(remarks, terminal);
        raise(remarks.exitCode());
    }

    private void say(Remarks remarks, Terminal terminal) {
        remarks.warnings().forEach(warning -> warnOnce(terminal, remarks.place(), warning));
        if (!remarks.error().isEmpty()) {
            fail(terminal, remarks.error(), remarks.exitCode());
        }
    }

    /** Gives a warning, unless it was given before, for any place. */
    public void warnOnce(Terminal terminal, String place, String warning) {
        if (warned.add(warning)) {
            progress.clear();
            terminal.warn(place + ": " + warning);
        }
    }

    public void fail(Terminal terminal, String message, int code) {
        progress.clear();
        terminal.error(message);
        raise(code);
    }

    /** Makes the exit code at least this. */
    void raise(int code) {
        exitCode = Math.max(exitCode, code);
    }

    /** Flushes the output, since Java may end once this is closed, and returns the worst exit code so far. */
    public int finish(Terminal terminal) {
        terminal.err().flush();
        if (terminal.out().checkError()) {
            fail(terminal, "cannot write to standard output", ExitCode.SOFTWARE);
        }
        return exitCode;
    }
}
