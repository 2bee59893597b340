package org.eeopt.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.scenarios.files.ProblemEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Runs a command's work on all its problems, and keeps the exit code. Ctrl-C waits until this is closed. */
final class BatchOptions implements AutoCloseable {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Problems at once. Default: one for each core.")
    @Nullable
    String threads;

    private final Set<String> warned = new HashSet<>();
    private int exitCode = ExitCode.OK;
    private @Nullable Batch<?> running;
    private boolean silent;
    private @Nullable CtrlC guard;
    private @Nullable ProgressBar bar;

    /** Returns the number of threads for a value of {@code --threads}, which is one for each core if none was given. */
    static int workers(@Nullable String threads) {
        return threads == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) Math.min(MOST_THREADS, SolverOptions.count("--threads", threads));
    }

    /** Hands the work's results to the receiver, in order and on this thread. It stops if output is lost. */
    <T> void each(ProblemSource source, Terminal terminal, Function<ProblemEntry, T> work, IoConsumer<T> receiver)
            throws IOException, InterruptedException {

        try (Batch<T> batch = new Batch<>(source, work, workers(threads))) {
            running = batch;
            guard = new CtrlC(batch::stop);
            boolean watched = source.isBatch() && ProgressBar.isWatched() && (silent || !Progress.onTerminal());
            ProgressBar progress = new ProgressBar(
                    watched ? terminal.err() : new PrintWriter(Writer.nullWriter()), source.size(), System::nanoTime);
            bar = progress;
            long done = 0;
            for (Optional<T> next = batch.next(); next.isPresent(); next = batch.next()) {
                receiver.accept(next.get());
                if (terminal.out().checkError()) {
                    return;
                }
                progress.update(++done);
            }
        } finally {
            clearBar();
        }
        if (isStopped()) {
            terminal.warn("interrupted. The output covers only the problems so far");
        }
    }

    /** Says that the receiver prints nothing, so that a progress bar can share a screen with the output. */
    void silentReceiver() {
        silent = true;
    }

    /** Returns whether Ctrl-C has cut the work short. */
    boolean isStopped() {
        return running != null && running.isStopped();
    }

    private void clearBar() {
        if (bar != null) {
            bar.clear();
        }
    }

    @Override
    public void close() {
        if (guard != null) {
            guard.close();
        }
    }

    /** Reports an answer's new warnings, and its error if it has no solution. */
    void report(Answer answer, Terminal terminal) {
        answer.warnings().stream().filter(warned::add).forEach(text -> terminal.warn(answer.place() + ": " + text));
        if (answer.solution() == null) {
            fail(terminal, String.valueOf(answer.message()), answer.exitCode());
        }
    }

    void fail(Terminal terminal, String message, int code) {
        clearBar();
        terminal.error(message);
        exitCode = Math.max(exitCode, code);
    }

    /** Returns the worst exit code so far. */
    int finish(Terminal terminal) {
        if (terminal.out().checkError()) {
            fail(terminal, "cannot write to standard output", ExitCode.SOFTWARE);
        }
        return exitCode;
    }
}
