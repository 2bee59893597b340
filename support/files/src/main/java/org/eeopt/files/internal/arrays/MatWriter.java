package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Writes columns as a level 5 MAT file, which MATLAB calls version 6. The library that reads these files writes only
 * arrays that are whole in memory. MATLAB stores an N × K matrix column by column, so a block of entries goes to K
 * places in the file, which is therefore not compressed.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer is allocated here, so its array starts at 0.
final class MatWriter {
    /** A variable must be smaller than 2 GiB, with its header. */
    private static final long MOST_BYTES = (1L << 31) - 256;

    private static final int BLOCK_BYTES = 1 << 21;
    private static final int TEXT_BYTES = 116;
    private static final int HEADER_BYTES = 128;
    private static final int TAG = 8;

    private static final int INT8 = 1;
    private static final int UINT16 = 4;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int DOUBLE = 9;
    private static final int MATRIX = 14;

    private static final int CHAR_CLASS = 4;
    private static final int DOUBLE_CLASS = 6;
    private static final int COMPLEX_FLAG = 0x800;

    private final RandomAccessFile out;
    private final OutputColumn column;
    private final boolean words;
    private final boolean complex;
    private final int size;

    private MatWriter(RandomAccessFile out, OutputColumn column) {
        this.out = out;
        this.column = column;
        words = column.kind() == OutputColumn.Kind.WORD;
        complex = column.kind() == OutputColumn.Kind.COMPLEX_MATRIX;
        size = words ? Character.BYTES : Double.BYTES;
    }

    static void checkSize(String name, long entries, long bytesEach) throws ArrayOutput.TooLargeException {
        double bytes = (double) entries * (double) bytesEach;
        if (bytes > MOST_BYTES) {
            throw new ArrayOutput.TooLargeException(String.format(
                    Locale.ROOT,
                    "%s needs %.2f GiB, but a variable in a MAT file must be smaller than 2 GiB",
                    name,
                    bytes / (1 << 30)));
        }
    }

    static void write(List<OutputColumn> columns, Path file) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            List<MatWriter> variables =
                    columns.stream().map(column -> new MatWriter(out, column)).toList();
            for (MatWriter variable : variables) {
                checkSize(variable.column.name(), variable.column.count(), variable.entryBytes());
            }
            String text = "MATLAB 5.0 MAT-file, written by eeopt";
            out.setLength(0);
            out.write(buffer(HEADER_BYTES)
                    .put((text + " ".repeat(TEXT_BYTES - text.length())).getBytes(StandardCharsets.US_ASCII))
                    .putLong(0)
                    .putShort((short) 0x100)
                    .putShort((short) ('M' << Byte.SIZE | 'I'))
                    .array());
            for (MatWriter variable : variables) {
                variable.variable();
            }
        }
    }

    private long entryBytes() {
        return (long) column.rows() * column.width() * size;
    }

    private void variable() throws IOException {
        int count = Math.toIntExact(column.count());
        int[] shape =
                complex ? new int[] {column.rows(), column.width() / 2, count} : new int[] {count, column.width()};
        int parts = complex ? 2 : 1;
        long partBytes = count * entryBytes() / parts;
        byte[] name = column.name().getBytes(StandardCharsets.US_ASCII);
        int shapeBytes = shape.length * Integer.BYTES;
        ByteBuffer head = buffer((int) (5 * TAG + aligned(shapeBytes) + aligned(name.length)));
        head.putInt(MATRIX).putInt((int) (head.capacity() - TAG + parts * (TAG + aligned(partBytes))));
        head.putInt(UINT32).putInt(TAG);
        head.putInt(words ? CHAR_CLASS : DOUBLE_CLASS | (complex ? COMPLEX_FLAG : 0))
                .putInt(0);
        head.putInt(INT32).putInt(shapeBytes);
        for (int length : shape) {
            head.putInt(length);
        }
        head.position((int) aligned(head.position()));
        out.write(head.putInt(INT8).putInt(name.length).put(name).array());
        for (int part = 0; part < parts; part++) {
            out.write(buffer(TAG)
                    .putInt(words ? UINT16 : DOUBLE)
                    .putInt((int) partBytes)
                    .array());
            long start = out.getFilePointer();
            if (complex) {
                stackedLast(part);
            } else if (partBytes > 0) {
                stackedFirst(start);
            }
            out.seek(start + partBytes);
            out.write(new byte[(int) (aligned(partBytes) - partBytes)]);
        }
    }

    /** Writes the real parts (0) or the imaginary ones (1) of matrices, each column by column. */
    private void stackedLast(int part) throws IOException {
        int bytes = (int) (entryBytes() / 2);
        ByteBuffer block = buffer(Math.max(BLOCK_BYTES, bytes));
        column.each(entry -> {
            if (block.remaining() < bytes) {
                out.write(block.array(), 0, block.position());
                block.clear();
            }
            for (int at = part; at < column.width(); at += 2) {
                for (int row = 0; row < column.rows(); row++) {
                    block.putDouble(entry[row * column.width() + at]);
                }
            }
        });
        out.write(block.array(), 0, block.position());
    }

    /** Writes entries as the rows of one matrix, whose numbers start at this offset. */
    private void stackedFirst(long start) throws IOException {
        int height = (int) Math.max(1, Math.min(column.count(), BLOCK_BYTES / entryBytes()));
        ByteBuffer block = buffer((int) (height * entryBytes()));
        long[] taken = {0};
        column.each(entry -> {
            int row = (int) (taken[0]++ % height);
            for (int k = 0; k < entry.length; k++) {
                int at = (k * height + row) * size;
                if (words) {
                    block.putChar(at, Double.isNaN(entry[k]) ? ' ' : (char) entry[k]);
                } else {
                    block.putDouble(at, entry[k]);
                }
            }
            if (row + 1 == height || taken[0] == column.count()) {
                for (int k = 0; k < entry.length; k++) {
                    out.seek(start + (k * column.count() + taken[0] - row - 1) * size);
                    out.write(block.array(), k * height * size, (row + 1) * size);
                }
            }
        });
    }

    private static long aligned(long bytes) {
        return (bytes + TAG - 1) / TAG * TAG;
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
