package org.eeopt.campaigns.internal.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.spec.Work;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Status;
import org.jspecify.annotations.Nullable;

/** Does the solves that a folder lacks, and then writes its results. */
public final class CampaignRun {
    private final Engine engine;
    private final Progress progress;
    private final Consumer<String> notes;

    /** Prepares to run on an engine. Warnings go to the notes. */
    public CampaignRun(Engine engine, Progress progress, Consumer<String> notes) {
        this.engine = engine;
        this.progress = progress;
        this.notes = notes;
    }

    /**
     * Runs a campaign into a folder, or one shard into a folder of its own within that one. If this thread is
     * interrupted, it returns with what was saved.
     *
     * @throws InvalidProblemException if the folder is another campaign's, or is being written
     * @throws IOException if the folder cannot be written. What was saved stays.
     */
    @SuppressWarnings("try") // The claim only needs to be held.
    public Tally run(Work work, Path out, @Nullable Shard shard) throws IOException {
        work.check();
        Label label = Label.of(work).with(shard == null ? Shard.WHOLE : shard);
        FolderLock.refuseForeign(out, label);
        FolderLock.refuseForeignShards(out, label);
        Path folder = shard == null ? out : out.resolve(shard.folderName());
        try (FolderLock claim = FolderLock.of(folder, label, notes)) {
            Tally tally = fill(work, folder, label);
            if (tally.saved() < tally.solves()) {
                return tally;
            }
            long failed = shard == null ? ResultFiles.write(folder, label, notes) : failures(folder, label);
            return new Tally(folder, tally.solves(), tally.reused(), tally.saved(), failed);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private Tally fill(Work work, Path folder, Label label) throws IOException {
        Backlog survey = new Backlog(folder, label);
        long units = 0;
        long missing = 0;
        while (survey.hasNext() && !Thread.currentThread().isInterrupted()) {
            missing += survey.next().size();
            units++;
        }
        long solves = survey.owned();
        long reused = solves - missing;
        if (missing == 0 && !survey.hasNext()) {
            return new Tally(folder, solves, reused, solves, 0);
        }
        progress.start("solves", OptionalLong.of(solves), reused);
        try (Recorder recorder = new Recorder(folder, work.study(), progress, reused)) {
            try {
                engine.run(work, units, recorder.watch(new Backlog(folder, label)), recorder::accept);
                if (recorder.done() < solves) {
                    throw new IllegalStateException(
                            "the engine ended with " + recorder.done() + " of " + solves + " solves");
                }
            } catch (CancellationException stopped) {
                // The tally shows it.
            }
            if (recorder.atMemoryLimit() > 0) {
                progress.clear();
                notes.accept("warning: solves that ended at the memory limit: " + recorder.atMemoryLimit()
                        + ". Give Java more with -Xmx, or use fewer threads, and the same command does them again");
            }
            return new Tally(folder, solves, reused, recorder.done(), 0);
        }
    }

    private static long failures(Path folder, Label label) throws IOException {
        Numbering numbering = label.campaign().numbering();
        long count = 0;
        for (long number = 0; number < Chunk.count(label.problems()); number++) {
            Chunk chunk = new Chunk(folder, numbering, number);
            BitSet failed = new BitSet();
            chunk.each(record -> failed.set(
                    chunk.slot(record.solve()),
                    record.status() == Status.FAILED && numbering.problem(record.solve()) < label.problems()));
            count += failed.cardinality();
        }
        return count;
    }
}
