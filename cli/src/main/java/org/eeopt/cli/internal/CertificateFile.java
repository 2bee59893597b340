package org.eeopt.cli.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.monotonic.internal.Settings;
import org.eeopt.monotonic.internal.proof.CertificateSearch;
import org.eeopt.scenarios.internal.json.ProblemEntry;

/** Solves problems for {@code --certificate}, one at a time, and appends each one's certificate to a file. */
final class CertificateFile implements Solver, Closeable {
    /** Stands in a batch's file for a problem that got no certificate. */
    static final String NONE = "none";

    private static final int BUFFER = 1 << 16;

    private final Settings settings;
    /** Ctrl-C interrupts the solve, which would close a channel. */
    private final RandomAccessFile file;

    private final StringBuilder buffer = new StringBuilder();
    private long written;
    private long missing;

    CertificateFile(SolverLimits limits, Path draft) throws IOException {
        settings = new Settings(
                Objects.requireNonNullElse(limits.tolerance(), Double.NaN),
                Objects.requireNonNullElse(limits.absolute(), Double.NaN),
                limits.time(),
                Objects.requireNonNullElse(limits.nodes(), Long.MAX_VALUE));
        file = new RandomAccessFile(draft.toFile(), "rw");
    }

    /** Answers the next problem. What an unfinished search wrote is taken back. */
    synchronized Answer answer(ProblemEntry entry) {
        try {
            long start = file.length();
            Answer answer = Answer.to(entry, this);
            if (answer.status() == Status.OPTIMAL) {
                written++;
            } else {
                missing++;
                buffer.setLength(0);
                file.setLength(start);
                add(NONE);
            }
            flush();
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String name() {
        return "certified";
    }

    @Override
    public Solution solve(Problem problem) {
        return CertificateSearch.solve(problem, settings, this::add);
    }

    private void add(String line) {
        if (buffer.append(line).append('\n').length() > BUFFER) {
            flush();
        }
    }

    private void flush() {
        try {
            file.write(buffer.toString().getBytes(StandardCharsets.US_ASCII));
            buffer.setLength(0);
        } catch (IOException e) {
            throw new InvalidProblemException("--certificate", "cannot be written: " + e.getMessage());
        }
    }

    /** Returns how many problems got a certificate. */
    synchronized long written() {
        return written;
    }

    /** Returns how many did not. */
    synchronized long missing() {
        return missing;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
