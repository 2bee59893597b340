package org.eeopt.files.internal.arrays;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eeopt.scenarios.files.ProblemFileException;

/**
 * A NumPy array, in its own file or in an archive. Seen from one axis, the file holds outer × length × inner entries. A
 * block of neighbouring slices is gathered in one forward pass, so a compressed stream serves as well as a file.
 */
final class NpyArray implements NumericArray {
    private static final int CONTIGUOUS_BLOCK_BYTES = 1 << 20;
    private static final int SCATTERED_BLOCK_BYTES = 1 << 25;

    /** Opens the array's bytes from their start. */
    interface Source {
        InputStream open() throws IOException;
    }

    private final String place;
    private final String format;
    private final Source source;
    private final Closeable owner;
    private final NpyHeader header;
    private InputStream input = InputStream.nullInputStream();
    private long position = Long.MAX_VALUE;
    private byte[] block = new byte[0];
    private int blockAxis = -1;
    private int blockStart;

    /** Reads the header of a source with this size in bytes. Closing the array closes the owner too. */
    NpyArray(String place, String format, long size, Source source, Closeable owner) throws IOException {
        this.place = place;
        this.format = format;
        this.source = source;
        this.owner = owner;
        try (InputStream start = source.open()) {
            header = new NpyHeader(place, start, size);
        }
    }

    @Override
    public String description() {
        return format + ", " + header.type.name() + (header.fortranOrder ? ", Fortran order" : "");
    }

    @Override
    public int[] shape() {
        return header.shape.clone();
    }

    @Override
    public boolean isComplex() {
        return header.type.isComplex();
    }

    @Override
    public boolean stacksLast() {
        return false;
    }

    @Override
    public Numbers all() throws IOException {
        byte[] bytes = new byte[ArrayLimits.entries(place, header.shape) * header.type.size()];
        read(0, bytes, 0, bytes.length);
        return decode(bytes, 0, bytes.length, 0, -1, 0);
    }

    @Override
    public Numbers slice(int axis, int index) throws IOException {
        int length = header.shape[axis];
        Objects.checkIndex(index, length);
        int[] rest = shape();
        rest[axis] = 1;
        int entries = ArrayLimits.entries(place, rest);
        int before = ArrayLimits.entries(place, Arrays.copyOf(rest, axis));
        int outer = header.fortranOrder ? entries / before : before;
        int run = entries / outer * header.type.size();
        int budget = outer == 1 ? CONTIGUOUS_BLOCK_BYTES : SCATTERED_BLOCK_BYTES;
        int capacity = Math.min(length, Math.max(1, budget / (outer * run)));
        int start = index - index % capacity;
        int count = Math.min(capacity, length - start);
        if (axis != blockAxis || start != blockStart) {
            blockAxis = -1;
            if (block.length < outer * count * run) {
                block = new byte[outer * count * run];
            }
            for (int i = 0; i < outer; i++) {
                read(((long) i * length + start) * run, block, i * count * run, count * run);
            }
            blockAxis = axis;
            blockStart = start;
        }
        return decode(block, (index - start) * run, run, (count - 1) * run, axis, index);
    }

    /** Decodes runs of bytes with gaps between them: the slice at an index of an axis, or for axis -1 the whole. */
    private Numbers decode(byte[] bytes, int offset, int run, int gap, int axis, int index) {
        int[] shape = header.shape;
        int[] strides = new int[shape.length];
        int entries = 1;
        for (int a = shape.length - 1; a >= 0; a--) {
            strides[a] = entries;
            entries *= a == axis ? 1 : shape[a];
        }
        int[] fastestFirst = IntStream.range(0, shape.length)
                .map(a -> header.fortranOrder ? a : shape.length - 1 - a)
                .filter(a -> a != axis)
                .toArray();
        int[] at = new int[shape.length];
        Arrays.setAll(at, a -> a == axis ? index : 0);
        double[] re = new double[entries];
        double[] im = new double[isComplex() ? entries : 0];
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(header.type.order()).position(offset);
        int runEnd = offset + run;
        int target = 0;
        for (int i = 0; i < entries; i++) {
            if (buffer.position() == runEnd) {
                buffer.position(runEnd + gap);
                runEnd += gap + run;
            }
            re[target] = header.type.next(buffer);
            if (im.length > 0) {
                im[target] = header.type.next(buffer);
            }
            if (Double.isNaN(re[target]) || (im.length > 0 && Double.isNaN(im[target]))) {
                throw new ProblemFileException(place + ", entry " + Arrays.toString(at), "NaN is not a number");
            }
            for (int a : fastestFirst) {
                target += strides[a];
                if (++at[a] < shape[a]) {
                    break;
                }
                target -= strides[a] * shape[a];
                at[a] = 0;
            }
        }
        return new Numbers(re, im);
    }

    private void read(long from, byte[] bytes, int offset, int count) throws IOException {
        long wanted = header.dataOffset + from;
        if (wanted < position) {
            input.close();
            input = new BufferedInputStream(source.open());
            position = 0;
        }
        long skipped = wanted - position;
        position = Long.MAX_VALUE;
        input.skipNBytes(skipped);
        if (input.readNBytes(bytes, offset, count) < count) {
            throw new IOException("the file was truncated while it was being read");
        }
        position = wanted + count;
    }

    @Override
    public void close() throws IOException {
        try (owner) {
            input.close();
        }
    }
}
