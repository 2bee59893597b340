package org.eeopt.cli.internal.batch;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.checker.internal.Checker;
import org.eeopt.checker.internal.Lines;
import org.eeopt.checker.internal.Rejection;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.monotonic.internal.certified.proof.CertificateSearch;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * Solves problems for {@code --certificate}, one at a time, and appends each one's certificate to a file. An answer is
 * optimal only once the checker has accepted what was written.
 */
public final class CertificateFile implements Solver, Closeable {
    /** Stands in a batch's file for a problem that got no certificate. */
    public static final String NONE = "none";

    private static final int BUFFER = 1 << 16;

    private final Settings settings;
    private final Path draft;
    /** Ctrl-C interrupts the solve, which would close a channel. */
    private final RandomAccessFile file;

    private final StringBuilder buffer = new StringBuilder();
    private long written;
    private long missing;
    private KeptProofs.Piece last = KeptProofs.Piece.NONE;

    /** How many problems got a certificate, and how many did not. */
    public record Count(long written, long missing) {}

    public CertificateFile(SolverLimits limits, Path draft) throws IOException {
        settings = limits.settings();
        this.draft = draft;
        file = new RandomAccessFile(draft.toFile(), "rw");
        file.seek(file.length());
    }

    /** Answers the next problem. What an unfinished search wrote is taken back. */
    public synchronized Answer answer(ProblemEntry entry) {
        return answer(entry, this);
    }

    /** The same, through a solver that wraps this one. */
    public synchronized Answer answer(ProblemEntry entry, Solver wrapper) {
        try {
            long start = file.length();
            Answer answer = Answer.to(entry, wrapper);
            if (answer.status() == Status.OPTIMAL) {
                written++;
            } else {
                missing++;
                buffer.setLength(0);
                file.setLength(start);
                add(NONE);
            }
            flush();
            last = new KeptProofs.Piece(start, file.length(), answer.status() == Status.OPTIMAL);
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
        Budget budget = settings.startBudget();
        try {
            long start = file.length();
            Solution found = CertificateSearch.solve(problem, settings, this::add);
            return found.status() == Status.OPTIMAL ? checked(found, start, budget) : found;
        } catch (IOException e) {
            throw new InvalidProblemException("--certificate", "cannot be read back: " + e.getMessage());
        }
    }

    private Solution checked(Solution found, long start, Budget budget) throws IOException {
        flush();
        try (FileInputStream in = new FileInputStream(draft.toFile())) {
            in.skipNBytes(start);
            Lines lines = new Lines(new FilterReader(new InputStreamReader(in, StandardCharsets.US_ASCII)) {
                @Override
                public int read(char[] chars, int offset, int length) throws IOException {
                    if (budget.expired()) {
                        throw new InterruptedIOException(budget.reason());
                    }
                    return super.read(chars, offset, length);
                }
            });
            Checker.check(found.problem(), lines.next(), lines);
            return found;
        } catch (InterruptedIOException e) {
            return unproved(found, found.bound(), String.valueOf(e.getMessage()), budget);
        } catch (Rejection e) {
            return unproved(found, Double.NaN, "the checker rejects its " + e.getMessage(), budget);
        }
    }

    private Solution unproved(Solution found, double bound, String reason, Budget budget) {
        return Solution.builder(found.problem(), name())
                .powers(found.powers())
                .bound(bound)
                .method(Double.isNaN(bound) ? null : found.method().orElse(null))
                .iterations(found.iterations())
                .nodes(found.nodes())
                .seconds(budget.seconds())
                .message("there is no certificate, since " + reason)
                .build(Status.LIMIT);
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

    /** Returns where the latest answer's certificate is. */
    synchronized KeptProofs.Piece last() {
        return last;
    }

    public synchronized Count count() {
        return new Count(written, missing);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
