package org.eeopt.cli.internal.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.answers.Remarks;
import org.eeopt.cli.internal.console.FileErrors;
import org.eeopt.cli.internal.console.IoConsumer;
import org.eeopt.cli.internal.console.OutputFiles;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.cli.internal.output.AnswerSink;
import org.eeopt.cli.internal.output.CampaignEnding;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.files.internal.Draft;
import org.eeopt.files.internal.arrays.ArrayOutput;
import org.eeopt.files.internal.json.ProblemEntry;
import org.jspecify.annotations.Nullable;

/**
 * Solves a batch into a file, so that a run which is stopped in any way loses no finished answer. Each answer goes to a
 * journal beside the file as it ends, and the file is written from the journal. The next run of the same job does only
 * the problems that the journal lacks. A run that reaches the end removes the journal.
 */
public final class ResumableBatch {
    private static final String JOURNAL = "journal";
    private static final String PROOFS = "proofs";

    private final Terminal terminal;
    private final BatchOptions batch;
    private final ProblemSource source;
    private final AnswerOutput output;
    private final List<Path> inputs;
    private final String key;

    private final BitSet finished = new BitSet();
    private long answered;
    private long written;
    private volatile boolean fits;
    private CertificateFile.Count certificates = new CertificateFile.Count(0, 0);

    /** What differs between a run with certificates and one without. */
    @FunctionalInterface
    private interface Steps {
        void run(Draft draft, KeptAnswers kept, AnswerSink sink) throws IOException;
    }

    public ResumableBatch(
            Terminal terminal,
            BatchOptions batch,
            ProblemSource source,
            AnswerOutput output,
            List<Path> inputs,
            String key) {
        this.terminal = terminal;
        this.batch = batch;
        this.source = source;
        this.output = output;
        this.inputs = inputs;
        this.key = key;
    }

    /** Removes what earlier runs kept for a draft's target, unless another run is at work on it. */
    static void forget(Draft draft) throws IOException {
        if (draft.isFirst()) {
            Files.deleteIfExists(draft.beside(JOURNAL));
            Files.deleteIfExists(draft.beside(PROOFS));
        }
    }

    public void solve(Solver solver) {
        run((draft, kept, sink) -> {
            answerRest(kept, sink, entry -> Answer.to(entry, solver), null);
            write(kept, answer -> sink.accept(answer.encoded()));
        });
    }

    /** Also fills the draft of a certificate file. The batch must have one thread. */
    public CertificateFile.Count prove(SolverLimits limits, Path certificate) {
        run((draft, kept, sink) -> {
            Path store = draft.beside(PROOFS);
            if (finished.isEmpty()) {
                draft.createPrivate(store);
            }
            try (CertificateFile prover = new CertificateFile(limits, store)) {
                answerRest(kept, sink, prover::answer, prover);
            }
            try (KeptProofs proofs = new KeptProofs(store, certificate)) {
                write(kept, answer -> {
                    sink.accept(answer.encoded());
                    proofs.copy(answer.proof());
                });
                certificates = proofs.count();
            }
        });
        return certificates;
    }

    private void run(Steps steps) {
        Path target = Objects.requireNonNull(output.file);
        OutputFiles.withDraft(target, inputs, draft -> {
            if (!draft.isFirst()) {
                throw new InvalidProblemException(
                        target.toString(), "another run is writing this file. Wait for it, or choose another --out");
            }
            resume(draft, target);
            KeptAnswers kept = new KeptAnswers(draft.beside(JOURNAL), key);
            try (kept;
                    AnswerSink sink = output.open(draft.path(), true)) {
                steps.run(draft, kept, sink);
                sink.finish();
                draft.commit();
            } catch (IOException | RuntimeException e) {
                if (finished.isEmpty() && !kept.hasAppended()) {
                    forget(draft);
                    throw e;
                }
                if (e instanceof IOException) {
                    throw failure(target, e);
                }
                throw e;
            }
            if (batch.isStopped()) {
                terminal.warn(target + " has the first " + written + " answers. " + CampaignEnding.RESUME);
            } else {
                forget(draft);
            }
        });
    }

    private static InvalidProblemException failure(Path target, Exception error) {
        String advice = error instanceof ArrayOutput.TooLargeException
                ? "Run the same command with --format npz to get them, and rename the file"
                : CampaignEnding.RESUME;
        return new InvalidProblemException(
                target.toString(),
                FileErrors.whyUnwritable(target.toString(), error) + " (the finished answers are kept). " + advice);
    }

    /** Learns which problems are finished and repeats what was said of them, or else starts an empty journal. */
    private void resume(Draft draft, Path target) throws IOException {
        Path journal = draft.beside(JOURNAL);
        if (Files.exists(journal)) {
            long proofBytes = draft.beside(PROOFS).toFile().length();
            boolean[] whole = {true};
            try (KeptAnswers kept = new KeptAnswers(journal, key)) {
                kept.inOrder(answer -> {
                    finished.set(Math.toIntExact(answer.index()), answer.finished());
                    whole[0] &= answer.proof().end() <= proofBytes;
                });
                if (whole[0] && !finished.isEmpty()) {
                    answered = finished.cardinality();
                    terminal.error("resuming " + target + ". Already done: " + answered);
                    kept.inOrder(answer -> {
                        if (answer.finished()) {
                            batch.report(answer.remarks(), terminal);
                        }
                    });
                    return;
                }
            }
            finished.clear();
            terminal.error("starting " + target + " afresh: the last run kept no answer for these inputs and flags");
        }
        forget(draft);
        draft.createPrivate(journal);
    }

    private void answerRest(
            KeptAnswers kept, AnswerSink sink, Function<ProblemEntry, Answer> work, @Nullable CertificateFile prover)
            throws IOException {
        BatchOptions.Work<Remarks> keep = (entry, index) -> {
            checkRoom(sink, entry);
            Answer answer = work.apply(entry);
            // A certificate that cannot be written fails its answer, through no fault of the problem.
            boolean cutShort = Thread.currentThread().isInterrupted()
                    || answer.lackedMemory()
                    || (prover != null && answer.status() == Status.FAILED);
            Remarks remarks = Remarks.of(answer);
            KeptProofs.Piece proof = prover == null ? KeptProofs.Piece.NONE : prover.last();
            kept.append(new KeptAnswer(index, !cutShort, remarks, proof, sink.encode(answer, index + 1)));
            return remarks;
        };
        try {
            batch.each(source, terminal, finished, keep, remarks -> {
                batch.report(remarks, terminal);
                answered++;
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** The networks of a stack have one size, so the first valid one tells whether the output can hold them all. */
    private void checkRoom(AnswerSink sink, ProblemEntry entry) {
        if (fits || !sink.hasLimit() || source.size().isEmpty()) {
            return;
        }
        Problem first;
        try {
            first = entry.problem();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError itsAnswerSaysWhy) {
            return;
        }
        sink.checkRoom(source.size().getAsLong(), first);
        fits = true;
    }

    /** Hands over the answers up to the first problem that has none, which only a stopped run leaves. */
    private void write(KeptAnswers kept, IoConsumer<KeptAnswer> writer) throws IOException {
        kept.inOrder(answer -> {
            if (answer.index() == written) {
                writer.accept(answer);
                written++;
            }
        });
        if (written != answered && !batch.isStopped()) {
            throw new IOException(
                    "its journal has " + written + " of " + answered + " answers. Did another run use it?");
        }
    }
}
