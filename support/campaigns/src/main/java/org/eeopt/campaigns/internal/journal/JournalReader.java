package org.eeopt.campaigns.internal.journal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/** Reads what a {@link Journal} wrote. A line that is not whole counts as absent, and so does a missing file. */
public final class JournalReader {
    private static final int BUFFER = 1 << 16;
    private static final int WINDOW = 1 << 13;

    private final Path file;
    private final int longest;
    private final long begin;
    private final long end;

    /** Takes a line, which is valid only during the call. */
    @FunctionalInterface
    public interface Visitor {
        /** Takes the next line. */
        void visit(Line line) throws IOException;
    }

    /** One line, without its line break. */
    public static final class Line {
        private final byte[] bytes;
        private final int from;
        private final int to;
        private final long offset;

        private Line(byte[] bytes, int from, int to, long offset) {
            this.bytes = bytes;
            this.from = from;
            this.to = to;
            this.offset = offset;
        }

        private boolean isWhole() {
            return to - from > Journal.DIGITS
                    && Arrays.equals(
                            bytes, from, from + Journal.DIGITS, Journal.checksum(bytes, from, to), 0, Journal.DIGITS);
        }

        /** Returns the fields. */
        public String[] fields() {
            return textUpTo(to).split("\t", -1);
        }

        /** Returns the first field, without the cost of the others. */
        public String first() {
            int at = from + Journal.DIGITS + 1;
            while (at < to && bytes[at] != '\t') {
                at++;
            }
            return textUpTo(at);
        }

        private String textUpTo(int stop) {
            int start = from + Journal.DIGITS + 1;
            return new String(bytes, start, stop - start, StandardCharsets.UTF_8);
        }

        /** Returns where the line starts in its file. */
        public long offset() {
            return offset;
        }
    }

    /** Prepares to read a file. A line of more than so many bytes is damage, and is passed over. */
    public JournalReader(Path file, int longest) {
        this(file, longest, 0, Long.MAX_VALUE);
    }

    private JournalReader(Path file, int longest, long begin, long end) {
        this.file = file;
        this.longest = longest;
        this.begin = begin;
        this.end = end;
    }

    /** Returns a reader of the lines from the one at the first offset to the one at the last. */
    public JournalReader between(long first, long last) {
        return new JournalReader(file, longest, first, last);
    }

    /** Reads the lines in the file's order. */
    public void each(Visitor visitor) throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            in.skipNBytes(begin);
            byte[] buffer = new byte[BUFFER];
            long base = begin;
            int kept = 0;
            for (int read = in.read(buffer);
                    read > 0 && base <= end;
                    read = in.read(buffer, kept, buffer.length - kept)) {
                int filled = kept + read;
                int from = 0;
                for (int at = kept; at < filled && base + from <= end; at++) {
                    if (buffer[at] == '\n') {
                        int to = at > from && buffer[at - 1] == '\r' ? at - 1 : at;
                        Line line = new Line(buffer, from, to, base + from);
                        if (line.isWhole()) {
                            visitor.visit(line);
                        }
                        from = at + 1;
                    }
                }
                if (filled - from == buffer.length) {
                    // Zeros are what a crash of the machine leaves, and no line starts with one.
                    if (buffer.length < longest && buffer[0] != 0) {
                        buffer = Arrays.copyOf(buffer, 2 * buffer.length);
                    } else {
                        from = filled;
                    }
                }
                kept = filled - from;
                System.arraycopy(buffer, from, buffer, 0, kept);
                base += from;
            }
        }
    }

    /**
     * Reads the lines in the order of their slots, and returns how many slots have one. Of two lines in a slot, the
     * later counts. It takes 12 bytes of memory for each slot.
     *
     * @param slotOf gives a line's slot. A line outside 0 … slots − 1 is passed over
     */
    public int inOrder(int slots, ToLongFunction<Line> slotOf, Visitor visitor) throws IOException {
        long[] offsets = new long[slots];
        int[] lengths = new int[slots];
        each(line -> {
            long slot = slotOf.applyAsLong(line);
            if (slot >= 0 && slot < slots) {
                offsets[(int) slot] = line.offset;
                lengths[(int) slot] = line.to - line.from;
            }
        });
        int count = 0;
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            long fileSize = in.length();
            byte[] window = new byte[2 * WINDOW + Arrays.stream(lengths).max().orElse(0)];
            long start = 0;
            long stop = 0;
            for (int slot = 0; slot < slots; slot++) {
                if (lengths[slot] == 0) {
                    continue;
                }
                if (offsets[slot] < start || offsets[slot] + lengths[slot] > stop) {
                    // Threads finish nearly in order, so the neighbours on both sides are wanted next.
                    start = Math.max(0, offsets[slot] - (lengths[slot] < WINDOW ? WINDOW / 4 : 0));
                    stop = Math.min(fileSize, Math.max(start + WINDOW, offsets[slot] + lengths[slot]));
                    in.seek(start);
                    in.readFully(window, 0, (int) (stop - start));
                }
                int from = (int) (offsets[slot] - start);
                Line line = new Line(window, from, from + lengths[slot], offsets[slot]);
                if (!line.isWhole()) {
                    throw new IOException(file + " changed while it was read");
                }
                visitor.visit(line);
                count++;
            }
        }
        return count;
    }
}
