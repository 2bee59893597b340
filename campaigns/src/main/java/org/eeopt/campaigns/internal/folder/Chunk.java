package org.eeopt.campaigns.internal.folder;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.campaigns.internal.study.SolveRecord;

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
    private static final int BUFFER = 1 << 19;

    private static final int WINDOW = 1 << 13;

    /** Takes a record. */
    @FunctionalInterface
    interface Reader {
        void accept(SolveRecord record) throws IOException;
    }

    @FunctionalInterface
    private interface Visitor {
        void visit(SolveRecord record, long offset, int length) throws IOException;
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
        scan((record, offset, length) -> reader.accept(record));
    }

    /** Reads every solve of a campaign of so many problems in the order of their numbers. None may be absent. */
    void inOrder(long problems, Reader reader) throws IOException {
        int size = slot(numbering.solve(endProblem(problems), 0));
        long[] offsets = new long[size];
        int[] lengths = new int[size];
        scan((record, offset, length) -> {
            int slot = slot(record.solve());
            if (slot < size) {
                offsets[slot] = offset;
                lengths[slot] = length;
            }
        });
        try (RandomAccessFile in = new RandomAccessFile(file().toFile(), "r")) {
            long fileSize = in.length();
            byte[] window = new byte[BUFFER];
            long start = 0;
            long end = 0;
            for (int slot = 0; slot < size; slot++) {
                if (offsets[slot] < start || offsets[slot] + lengths[slot] > end) {
                    // Threads finish nearly in order, so the neighbours on both sides are wanted next.
                    start = Math.max(0, offsets[slot] - (lengths[slot] < WINDOW ? WINDOW / 4 : 0));
                    end = Math.min(fileSize, Math.max(start + WINDOW, offsets[slot] + lengths[slot]));
                    in.seek(start);
                    in.readFully(window, 0, (int) (end - start));
                }
                int from = (int) (offsets[slot] - start);
                SolveRecord record = RecordLine.decode(window, from, from + lengths[slot]);
                if (record == null) {
                    throw new IOException(file() + " lacks a record that was written to it");
                }
                reader.accept(record);
            }
        }
    }

    private void scan(Visitor visitor) throws IOException {
        if (!Files.exists(file())) {
            return;
        }
        try (InputStream in = new FileInputStream(file().toFile())) {
            byte[] buffer = new byte[BUFFER];
            long base = 0;
            int kept = 0;
            for (int read = in.read(buffer); read > 0; read = in.read(buffer, kept, BUFFER - kept)) {
                int filled = kept + read;
                int from = 0;
                for (int at = kept; at < filled; at++) {
                    if (buffer[at] == '\n') {
                        visitLine(buffer, from, at, base, visitor);
                        from = at + 1;
                    }
                }
                // A full buffer with no line break is damage, and is dropped.
                from = filled - from == BUFFER ? filled : from;
                kept = filled - from;
                System.arraycopy(buffer, from, buffer, 0, kept);
                base += from;
            }
        }
    }

    private void visitLine(byte[] buffer, int from, int lineBreak, long base, Visitor visitor) throws IOException {
        int to = lineBreak > from && buffer[lineBreak - 1] == '\r' ? lineBreak - 1 : lineBreak;
        SolveRecord record = RecordLine.decode(buffer, from, to);
        if (record != null && record.solve() >= 0 && numbering.problem(record.solve()) / PROBLEMS == number) {
            visitor.visit(record, base + from, to - from);
        }
    }
}
