package org.eeopt.files.internal.arrays;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one output array, each a small matrix. The array's shape is known only after the last, so they wait in
 * a temporary file, which has no name where the system allows that.
 */
final class OutputColumn implements Closeable {
    private static final int MOST_ON_HEAP = 1 << 16;

    /** What an entry is. Words, numbers and vectors have one row, and a word's numbers are its characters. */
    enum Kind {
        WORD,
        NUMBER,
        VECTOR,
        /** Each row has real and imaginary parts in turn. */
        COMPLEX_MATRIX
    }

    /** Takes an entry, row by row and padded with NaN to the column's size. The array is valid during the call. */
    @FunctionalInterface
    interface Reader {
        void accept(double[] entry) throws IOException;
    }

    private final String name;
    private final Kind kind;
    private final Path overflow;
    private final ByteArrayOutputStream newest = new ByteArrayOutputStream();
    private @Nullable FileChannel oldest;
    private long count;
    private int rows;
    private int width;

    OutputColumn(String name, Kind kind, Path overflow) {
        this.name = name;
        this.kind = kind;
        this.overflow = overflow;
        // Readers lose the number of rows of a column without characters.
        width = kind == Kind.WORD ? 1 : 0;
    }

    void add(double[]... entry) throws IOException {
        int bytes = Integer.BYTES;
        for (double[] row : entry) {
            bytes += Integer.BYTES + row.length * Double.BYTES;
            width = Math.max(width, row.length);
        }
        ByteBuffer packed = ByteBuffer.allocate(bytes).putInt(entry.length);
        for (double[] row : entry) {
            packed.putInt(row.length);
            for (double value : row) {
                packed.putDouble(value);
            }
        }
        newest.writeBytes(packed.array());
        rows = Math.max(rows, entry.length);
        count++;
        if (newest.size() > MOST_ON_HEAP) {
            spill();
        }
    }

    private FileChannel spill() throws IOException {
        if (oldest == null) {
            Files.deleteIfExists(overflow);
            oldest = FileChannel.open(
                    overflow,
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        newest.writeTo(Channels.newOutputStream(oldest.position(oldest.size())));
        newest.reset();
        return oldest;
    }

    void each(Reader reader) throws IOException {
        DataInputStream in = new DataInputStream(
                oldest == null
                        ? new ByteArrayInputStream(newest.toByteArray())
                        : new BufferedInputStream(Channels.newInputStream(spill().position(0)), MOST_ON_HEAP));
        double[] entry = new double[rows * width];
        byte[] bytes = new byte[width * Double.BYTES];
        for (long n = 0; n < count; n++) {
            Arrays.fill(entry, Double.NaN);
            int height = in.readInt();
            for (int row = 0; row < height; row++) {
                int length = in.readInt();
                in.readFully(bytes, 0, length * Double.BYTES);
                ByteBuffer.wrap(bytes).asDoubleBuffer().get(entry, row * width, length);
            }
            reader.accept(entry);
        }
    }

    String name() {
        return name;
    }

    Kind kind() {
        return kind;
    }

    long count() {
        return count;
    }

    /** Returns the most rows of any entry. */
    int rows() {
        return rows;
    }

    /** Returns the most numbers in any row. */
    int width() {
        return width;
    }

    @Override
    public void close() throws IOException {
        if (oldest != null) {
            oldest.close();
        }
    }
}
