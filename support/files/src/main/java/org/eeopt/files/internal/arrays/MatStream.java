package org.eeopt.files.internal.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One variable of a MAT 5 or 7 file, read forwards, as MathWorks' "MAT-File Format" describes it. Everything in it has
 * a tag with a type and a length. A length is checked against what encloses it before anything is allocated.
 */
final class MatStream implements Closeable {
    static final int TAG = 8;
    static final int CELL = 1;
    static final int STRUCT = 2;
    static final int CHAR = 4;
    static final int SPARSE = 5;

    /** The numeric classes, from {@link #SPARSE} on. */
    static final List<String> CLASSES = List.of(
            "sparse", "double", "single", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    private static final int OPAQUE = 17;
    private static final int MATRIX = 14;
    private static final int MOST_IN_HEADER = 1 << 24;
    private static final int BLOCK = 1 << 16;

    /** NumPy's code for each type of a tag. */
    private static final List<String> TYPES =
            List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");

    private final InputStream in;
    private final ByteOrder order;
    private final long most;
    private long position;

    /** What no valid file has. */
    static final class DamageException extends IOException {
        private static final long serialVersionUID = 1;

        DamageException(String cause) {
            super(cause);
        }
    }

    /** The header of an array, which lies from {@code start} to {@code end}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Head(long start, long end, int flags, int[] shape, String name) {
        int kind() {
            return flags & 0xff;
        }

        boolean isComplex() {
            return (flags & 0x800) != 0;
        }

        boolean isLogical() {
            return (flags & 0x200) != 0;
        }
    }

    /** The numbers under one tag, which may be of a narrower type than their array's class. */
    record Run(int count, IntToDoubleFunction numbers) {
        double get(int index) {
            return numbers.applyAsDouble(index);
        }
    }

    private record Tag(int type, int length, long end) {}

    /** Reads a stream that has at most this many bytes. */
    MatStream(InputStream in, ByteOrder order, long most) {
        this.in = in;
        this.order = order;
        this.most = most;
    }

    /** Reads the header of the next array, which no other encloses. */
    Head head() throws IOException {
        return head(most);
    }

    /** Reads the header of the next array, which must end by this position. */
    Head head(long limit) throws IOException {
        long start = position;
        int type = integer();
        long length = Integer.toUnsignedLong(integer());
        long end = position + length;
        require(type == MATRIX, "an array lacks its tag");
        within(end, limit);
        if (length == 0) {
            return new Head(start, end, SPARSE + 1, new int[] {0, 0}, "");
        }
        int[] flags = integers(end);
        require(flags.length == 2, "an array lacks its flags");
        int[] shape = (flags[0] & 0xff) == OPAQUE ? new int[] {1, 1} : integers(end);
        require(shape.length >= 2 && Arrays.stream(shape).allMatch(n -> n >= 0), "an array has no valid shape");
        return new Head(start, end, flags[0], shape, text(small(end)));
    }

    /** Reads the names that follow the header of a struct. */
    List<String> fields(Head struct) throws IOException {
        int[] width = integers(struct.end());
        ByteBuffer all = small(struct.end());
        List<String> names = new ArrayList<>();
        for (int at = 0; at < all.limit(); at += width[0]) {
            require(width.length == 1 && width[0] > 0 && width[0] <= all.limit() - at, "a field's name is cut off");
            names.add(text(all.slice(at, width[0])));
        }
        return names;
    }

    /** Reads the next run of an array into {@link Scratch}. It has this many numbers, or any if that is negative. */
    Run run(Head array, long count) throws IOException {
        Tag tag = tag(array.end());
        String code = tag.type() >= 0 && tag.type() < TYPES.size() ? TYPES.get(tag.type()) : "";
        require(!code.isEmpty(), "its numbers are of no known type");
        NpyType type = new NpyType(code.charAt(0), code.charAt(1) - '0', order);
        require(count < 0 || tag.length() == count * type.size(), "it states a length that does not match its shape");
        return new Run(tag.length() / type.size(), type.in(content(tag), type.size(), 0));
    }

    void skipTo(long target) throws IOException {
        in.skipNBytes(target - position);
        position = Math.max(position, target);
    }

    /** Reads to the end, where a compressed stream has its checksum. */
    void drain() throws IOException {
        in.transferTo(OutputStream.nullOutputStream());
    }

    static void require(boolean holds, String damage) throws DamageException {
        if (!holds) {
            throw new DamageException(damage);
        }
    }

    private static void within(long end, long limit) throws DamageException {
        require(end <= limit, "it states a length that is beyond the end of its variable");
    }

    /** A tag and up to four bytes may share eight, and then the length is in the upper half of the type. */
    private Tag tag(long limit) throws IOException {
        int type = integer();
        boolean packed = type >>> Short.SIZE != 0;
        long length = packed ? type >>> Short.SIZE : Integer.toUnsignedLong(integer());
        long end = position + (packed ? Integer.BYTES : (length + TAG - 1) / TAG * TAG);
        within(position + length, Math.min(Math.min(limit, end), position + Integer.MAX_VALUE));
        return new Tag(type & 0xffff, (int) length, Math.min(end, limit));
    }

    private ByteBuffer content(Tag tag) throws IOException {
        ByteBuffer bytes = Scratch.allocate(tag.length());
        while (bytes.hasRemaining()) {
            bytes.put(bytes(Math.min(BLOCK, bytes.remaining())));
        }
        skipTo(tag.end());
        return bytes.flip().order(order);
    }

    private ByteBuffer small(long limit) throws IOException {
        Tag tag = tag(limit);
        require(tag.length() <= MOST_IN_HEADER, "it states a length that no header has");
        return content(tag);
    }

    private int[] integers(long limit) throws IOException {
        ByteBuffer bytes = small(limit);
        int[] integers = new int[bytes.limit() / Integer.BYTES];
        bytes.asIntBuffer().get(integers);
        return integers;
    }

    private static String text(ByteBuffer bytes) {
        return StandardCharsets.UTF_8.decode(bytes).toString().split("\0", 2)[0];
    }

    private int integer() throws IOException {
        return ByteBuffer.wrap(bytes(Integer.BYTES)).order(order).getInt();
    }

    private byte[] bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        require(in.readNBytes(bytes, 0, count) == count, "it ends too early");
        position += count;
        return bytes;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
