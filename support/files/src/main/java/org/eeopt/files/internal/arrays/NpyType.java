package org.eeopt.files.internal.arrays;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.eeopt.scenarios.files.ProblemFileException;

/** The type of an array's entries, in any format: NumPy's letter for its kind, its bytes, and their order. */
record NpyType(char kind, int size, ByteOrder order) {
    private static final Set<String> KNOWN =
            Set.of("b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8", "c8", "c16");

    /** Reads a type such as {@code <f8}. */
    static NpyType parse(String place, String descr) {
        String code = descr.replaceFirst("^[<>|=]", "");
        if (code.startsWith("O")) {
            throw new ProblemFileException(
                    place,
                    "the array holds pickled Python objects, which are never loaded: "
                            + "save matrices of one size with dtype float or complex");
        }
        if (!KNOWN.contains(code)) {
            throw new ProblemFileException(
                    place, "entries of type '" + descr + "' cannot be read: save them as float64 or complex128");
        }
        ByteOrder order = descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new NpyType(code.charAt(0), Integer.parseInt(code.substring(1)), order);
    }

    boolean isComplex() {
        return kind == 'c';
    }

    /** Returns NumPy's name for the type. */
    String name() {
        return switch (kind) {
            case 'b' -> "bool";
            case 'i' -> "int" + 8 * size;
            case 'u' -> "uint" + 8 * size;
            case 'f' -> "float" + 8 * size;
            default -> "complex" + 8 * size;
        };
    }

    /** Reads the next number, or the next part of a complex one. */
    double next(ByteBuffer bytes) {
        int position = bytes.position();
        bytes.position(position + (isComplex() ? size / 2 : size));
        return at(bytes, position);
    }

    /** Returns the numbers of this type that lie {@code stride} bytes apart, from an offset on. */
    IntToDoubleFunction in(ByteBuffer bytes, int stride, int offset) {
        ByteBuffer ordered = bytes.slice().order(order);
        return index -> at(ordered, index * stride + offset);
    }

    private double at(ByteBuffer bytes, int at) {
        return switch (kind) {
            case 'b' -> integer(bytes, at) == 0 ? 0 : 1;
            case 'i' -> (double) integer(bytes, at);
            case 'u' -> unsigned(integer(bytes, at) & (-1L >>> (64 - 8 * size)));
            case 'f' -> size == 8 ? bytes.getDouble(at) : size == 4 ? bytes.getFloat(at) : half(bytes.getShort(at));
            default -> size == 16 ? bytes.getDouble(at) : bytes.getFloat(at);
        };
    }

    private long integer(ByteBuffer bytes, int at) {
        return switch (size) {
            case 1 -> bytes.get(at);
            case 2 -> bytes.getShort(at);
            case 4 -> bytes.getInt(at);
            default -> bytes.getLong(at);
        };
    }

    private static double unsigned(long bits) {
        return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
    }

    /** IEEE 754 binary16 has a sign, 5 bits of exponent with a bias of 15, and 10 bits of fraction. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 31;
        double fraction = bits & 1023;
        double magnitude = switch (exponent) {
            case 0 -> Math.scalb(fraction, -24);
            case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024 + fraction, exponent - 25);
        };
        return bits < 0 ? -magnitude : magnitude;
    }
}
