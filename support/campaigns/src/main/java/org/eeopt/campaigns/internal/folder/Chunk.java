package org.eeopt.campaigns.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Objects;
import org.eeopt.campaigns.internal.journal.JournalReader;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.jspecify.annotations.Nullable;

/**
 * One file of records: those of a fixed range of problems, in the order in which they ended. Everything is read a chunk
 * at a time, so memory does not grow with the drops. A line that is not whole counts as absent, and of two records of
 * one solve the later counts.
 *
 * @param folder the campaign's folder
 * @param numbering the campaign's numbering
 * @param number which range it is, from 0
 */
record Chunk(Path folder, Numbering numbering, long number) {
    static final String FOLDER = "records";

    /** The problems in each range. This is part of the folder's format. */
    static final int PROBLEMS = 50_000;

    /** Ten times the line of the largest problem. */
    private static final int LONGEST_LINE = 1 << 19;

    /** Takes a record. */
    @FunctionalInterface
    interface Reader {
        void accept(SolveRecord record) throws IOException;
    }

    /** Returns the number of chunks that hold so many problems. */
    static long count(long problems) {
        return (problems + PROBLEMS - 1) / PROBLEMS;
    }

    static Chunk of(Path folder, Numbering numbering, long solve) {
        return new Chunk(folder, numbering, numbering.problem(solve) / PROBLEMS);
    }

    Path file() {
        return folder.resolve(FOLDER).resolve(number + ".tsv");
    }

    long firstProblem() {
        return number * PROBLEMS;
    }

    /** Returns the problem after this chunk's last one, in a campaign of so many. */
    long endProblem(long problems) {
        return Math.min(problems, firstProblem() + PROBLEMS);
    }

    /** Returns a solve's place among this chunk's. */
    int slot(long solve) {
        return (int) (solve - numbering.solve(firstProblem(), 0));
    }

    /** Returns the slots of the solves that need not be done again. */
    BitSet settled() throws IOException {
        BitSet slots = new BitSet();
        each(record -> slots.set(slot(record.solve()), !record.retry()));
        return slots;
    }

    /** Reads the records in the file's order. */
    void each(Reader reader) throws IOException {
        lines().each(line -> {
            SolveRecord record = own(line);
            if (record != null) {
                reader.accept(record);
            }
        });
    }

    /** Reads every solve of a campaign of so many problems in the order of their numbers. None may be absent. */
    void inOrder(long problems, Reader reader) throws IOException {
        int size = slot(numbering.solve(endProblem(problems), 0));
        int read = lines().inOrder(
                        size,
                        line -> {
                            SolveRecord record = own(line);
                            return record == null ? -1 : slot(record.solve());
                        },
                        line -> reader.accept(Objects.requireNonNull(own(line))));
        if (read < size) {
            throw new IOException(file() + " lacks a record that was written to it");
        }
    }

    private JournalReader lines() {
        return new JournalReader(file(), LONGEST_LINE);
    }

    private @Nullable SolveRecord own(JournalReader.Line line) {
        SolveRecord record = RecordLine.decode(line.fields());
        return record != null && record.solve() >= 0 && numbering.problem(record.solve()) / PROBLEMS == number
                ? record
                : null;
    }
}
