package org.eeopt.files.internal.arrays.hdf5;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The type of a dataset's elements.
 *
 * @param kind what an entry is
 * @param size the bytes of one entry
 * @param axes the shape of an element of an array datatype, whose entries follow each other in row-major order
 * @param parts of a number, the real and any imaginary part
 * @param what of any other kind, a few words for it
 */
public record Hdf5Type(Kind kind, long size, List<Long> axes, List<Part> parts, String what) {
    private static final int MOST_DEPTH = 16;
    private static final String NAMED_FIELDS = "of a type with named fields that is neither real nor complex";

    /** What an entry is. */
    public enum Kind {
        NUMBER,
        TEXT,
        TEXT_IN_HEAP,
        REFERENCE,
        OTHER
    }

    /** A number within an entry. The letter is NumPy's: b, i, u or f. */
    public record Part(char letter, int size, ByteOrder order, int offset) {
        private Part at(long position) {
            return new Part(letter, size, order, (int) position);
        }
    }

    static Hdf5Type read(Structure message) {
        return read(message, 0);
    }

    /** Reads up to the end of a number's type, but may stop anywhere in another. */
    private static Hdf5Type read(Structure in, int depth) {
        int first = in.u8();
        int version = first >> 4;
        int bits = (int) in.number(3);
        long size = in.u32();
        Hdf5Exception.require(version > 0 && size > 0, "its datatype has no version or no size");
        if (version > 5 || depth > MOST_DEPTH) {
            return other(size, "of a datatype that is too new or too deeply nested to be read");
        }
        return switch (first & 15) {
            case 0, 4 -> integer(in, bits, size);
            case 1 -> real(in, bits, size);
            case 3 -> of(Kind.TEXT, size, "text");
            case 6 -> (bits & 0xffff) == 2 ? pair(in, version, size, depth) : other(size, NAMED_FIELDS);
            case 7 -> of((bits & 15) == 0 ? Kind.REFERENCE : Kind.OTHER, size, "a list of references");
            case 8 -> enumeration(in, version, bits & 0xffff, read(in, depth + 1));
            case 9 -> (bits & 15) == 1 ? of(Kind.TEXT_IN_HEAP, size, "text") : other(size, "of variable length");
            case 10 -> array(in, version, size, depth);
            case 11 -> complex(bits, size, read(in, depth + 1));
            default -> other(size, "of a type that is neither real nor complex");
        };
    }

    private static Hdf5Type of(Kind kind, long size, String what) {
        return new Hdf5Type(kind, size, List.of(), List.of(), what);
    }

    private static Hdf5Type other(long size, String what) {
        return of(Kind.OTHER, size, what);
    }

    private static Hdf5Type number(long size, Part... parts) {
        for (Part part : parts) {
            Hdf5Exception.require(
                    part.offset() >= 0 && part.offset() <= size - part.size(),
                    "a part of a complex number lies outside it");
        }
        return new Hdf5Type(Kind.NUMBER, size, List.of(), List.of(parts), "a number");
    }

    private static Hdf5Type plain(char letter, int bits, long size) {
        ByteOrder order = (bits & 1) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        return number(size, new Part(letter, (int) size, order, 0));
    }

    private boolean isPlain() {
        return parts.size() == 1 && axes.isEmpty();
    }

    private static Hdf5Type integer(Structure in, int bits, long size) {
        int offset = in.u16();
        int precision = in.u16();
        return offset == 0 && precision == Byte.SIZE * size && size <= Long.BYTES && Long.bitCount(size) == 1
                ? plain((bits & 8) == 0 ? 'u' : 'i', bits, size)
                : other(size, "of an integer type with " + precision + " bits in " + size + " bytes");
    }

    private static Hdf5Type real(Structure in, int bits, long size) {
        int mantissa = size == 8 ? 52 : size == 4 ? 23 : 10;
        int precision = size == 8 ? 64 : size == 4 ? 32 : 16;
        int exponent = precision - 1 - mantissa;
        List<Integer> stated = List.of(in.u16(), in.u16(), in.u8(), in.u8(), in.u8(), in.u8(), (int) in.u32());
        // The bits beside the order and the padding say that the leading 1 is implied, and where the sign is.
        boolean ieee = Byte.SIZE * size == precision
                && (bits & 0xff70) == ((precision - 1) << Byte.SIZE | 0x20)
                && stated.equals(List.of(0, precision, mantissa, exponent, 0, mantissa, (1 << (exponent - 1)) - 1));
        return ieee
                ? plain('f', bits, size)
                : other(size, size > 8 ? "of type long double" : "of a floating type other than float16, 32 and 64");
    }

    /** h5py and MATLAB store a complex number as a compound of two, and differ in the names. */
    private static Hdf5Type pair(Structure in, int version, long size, int depth) {
        List<Part> re = new ArrayList<>();
        List<Part> im = new ArrayList<>();
        for (int member = 0; member < 2; member++) {
            String name = in.terminated(version < 3 ? 8 : 1);
            long offset = in.number(version < 3 ? 4 : Structure.sizeOf(size));
            boolean real = name.matches("(?i)r|re|real");
            if ((version == 1 && in.take(28).u8() != 0) || !(real || name.matches("(?i)i|im|imag"))) {
                return other(size, NAMED_FIELDS);
            }
            Hdf5Type type = read(in, depth + 1);
            if (!type.isPlain()) {
                return other(size, type.kind == Kind.OTHER ? type.what : NAMED_FIELDS);
            }
            (real ? re : im).add(type.parts.get(0).at(offset));
        }
        return re.size() == 1 ? number(size, re.get(0), im.get(0)) : other(size, NAMED_FIELDS);
    }

    private static Hdf5Type complex(int bits, long size, Hdf5Type base) {
        if (!base.isPlain() || (bits & 7) != 1) {
            return other(size, base.kind == Kind.OTHER ? base.what : "complex, but not in real and imaginary parts");
        }
        return number(size, base.parts.get(0), base.parts.get(0).at(base.size));
    }

    /** h5py stores a boolean as an enumeration. The numbers of any other one are only labels. */
    private static Hdf5Type enumeration(Structure in, int version, int count, Hdf5Type base) {
        int unit = version < 3 ? 8 : 1;
        if (count == 2 && base.isPlain()) {
            String names = in.terminated(unit) + " " + in.terminated(unit);
            boolean firstIsZero = in.number((int) base.size) == 0;
            in.skip(base.size);
            if (names.equalsIgnoreCase(firstIsZero ? "FALSE TRUE" : "TRUE FALSE")) {
                return plain('b', 0, base.size);
            }
        }
        return other(base.size, "an enumeration");
    }

    private static Hdf5Type array(Structure in, int version, long size, int depth) {
        int rank = in.u8();
        in.skip(version < 3 ? 3 : 0);
        List<Long> axes = new ArrayList<>(
                LongStream.range(0, rank).map(axis -> in.u32()).boxed().toList());
        Hdf5Type base = read(in.skip(version < 3 ? 4L * rank : 0), depth + 1);
        axes.addAll(base.axes);
        double bytes = axes.stream().mapToDouble(Long::doubleValue).reduce((double) base.size, (a, b) -> a * b);
        Hdf5Exception.require(bytes == (double) size, "the size of its array datatype does not match the shape");
        return new Hdf5Type(base.kind, base.size, List.copyOf(axes), base.parts, base.what);
    }

    /** Returns whether the entries are text. */
    public boolean isText() {
        return kind == Kind.TEXT || kind == Kind.TEXT_IN_HEAP;
    }

    /** Returns the bytes of an element. */
    long elementSize() {
        return axes.stream().reduce(size, (a, b) -> a * b);
    }

    /** Returns the text in a value of this type, which is empty unless the type is one of text. */
    String text(Hdf5File file, Structure value) {
        if (kind != Kind.TEXT_IN_HEAP) {
            return kind == Kind.TEXT ? value.text(size).strip() : "";
        }
        if (value.u32() == 0) {
            return "";
        }
        long address = value.address();
        long index = value.u32();
        long prefix = Structure.padded(8L + file.lengthSize(), 8);
        long length = file.read(address, prefix).signed("GCOL").skip(4).length();
        Structure heap = file.read(address, length).skip(prefix);
        while (true) {
            Structure head = heap.take(prefix);
            int found = head.u16();
            long bytes = head.skip(6).length();
            if (found == index) {
                return heap.text(bytes);
            }
            heap.skip(Structure.padded(bytes, 8));
        }
    }
}
