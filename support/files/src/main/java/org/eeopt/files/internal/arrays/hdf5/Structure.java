package org.eeopt.files.internal.arrays.hdf5;

import io.jhdf.checksum.ChecksumUtils;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The bytes of one structure, read field by field. Its numbers are unsigned and little-endian. */
final class Structure {
    /** An address that leads nowhere, or a length without a limit. */
    static final long NONE = -1;

    static final int CHECKSUM = 4;

    private final Hdf5File file;
    private final ByteBuffer bytes;

    Structure(Hdf5File file, ByteBuffer bytes) {
        this.file = file;
        this.bytes = bytes.slice();
    }

    int remaining() {
        return bytes.remaining();
    }

    /** Returns what remains, to be read without moving on here. */
    Structure copy() {
        return new Structure(file, bytes);
    }

    Structure skip(long count) {
        Hdf5Exception.require(
                count >= 0 && count <= remaining(), "it states a length that is beyond the end of a structure");
        bytes.position(bytes.position() + (int) count);
        return this;
    }

    ByteBuffer buffer(long count) {
        int start = bytes.position();
        skip(count);
        return bytes.slice(start, (int) count);
    }

    Structure take(long count) {
        return new Structure(file, buffer(count));
    }

    byte[] array(long count) {
        ByteBuffer part = buffer(count);
        byte[] array = new byte[part.remaining()];
        part.get(array);
        return array;
    }

    long number(int size) {
        Hdf5Exception.require(size <= Long.BYTES, "it has a number of more than 8 bytes");
        int start = bytes.position();
        skip(size);
        long value = 0;
        for (int i = size - 1; i >= 0; i--) {
            value = value << Byte.SIZE | Byte.toUnsignedLong(bytes.get(start + i));
        }
        return value;
    }

    int u8() {
        return (int) number(1);
    }

    int u16() {
        return (int) number(2);
    }

    long u32() {
        return number(4);
    }

    long address() {
        return orNone(file.addressSize());
    }

    long length() {
        return orNone(file.lengthSize());
    }

    private long orNone(int size) {
        long value = number(size);
        return value == -1L >>> (Long.SIZE - Byte.SIZE * size) ? NONE : value;
    }

    /** Reads a field of this many bytes, whose text ends at any zero. */
    String text(long count) {
        String text = new String(array(count), StandardCharsets.UTF_8);
        int end = text.indexOf(0);
        return end < 0 ? text : text.substring(0, end);
    }

    /** Reads text that ends with a zero, and is padded to a multiple of {@code unit} bytes. */
    String terminated(int unit) {
        int length = 0;
        while (length < remaining() && bytes.get(bytes.position() + length) != 0) {
            length++;
        }
        return text(padded(length + 1L, unit));
    }

    static long padded(long length, int unit) {
        return (length + unit - 1) / unit * unit;
    }

    /** Returns the fewest bytes that hold this number. */
    static int sizeOf(long number) {
        return (Long.SIZE - 1 - Long.numberOfLeadingZeros(number | 1)) / Byte.SIZE + 1;
    }

    Structure signed(String signature) {
        if (!text(signature.length()).equals(signature)) {
            throw Hdf5Exception.damaged("a structure lacks its signature " + signature);
        }
        return this;
    }

    /** Verifies the checksum that ends the structure, and leaves it out. */
    Structure checked() {
        Structure whole = new Structure(file, bytes.duplicate().rewind());
        byte[] content = whole.array(whole.remaining() - (long) CHECKSUM);
        Hdf5Exception.require(
                ChecksumUtils.checksum(content) == (int) whole.u32(), "the checksum of a structure does not match");
        bytes.limit(content.length);
        return this;
    }
}
