package org.eeopt.scenarios.internal.arrays;

import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Where one number lies in each element of an HDF5 dataset, and how it is encoded. */
record Hdf5Numbers(DataType type, int offset) {
    /** Returns the real and any imaginary part of an element, or nothing if it is not a number. */
    static List<Hdf5Numbers> parts(DataType type) {
        if (type instanceof CompoundDataType compound && compound.getMembers().size() == 2) {
            List<Hdf5Numbers> parts = Stream.of("(?i)r|re|real", "(?i)i|im|imag")
                    .flatMap(names -> compound.getMembers().stream()
                            .filter(member -> member.getName().matches(names) && isNumber(member.getDataType()))
                            .limit(1))
                    .map(member -> new Hdf5Numbers(member.getDataType(), member.getOffset()))
                    .toList();
            return parts.size() == 2 ? parts : List.of();
        }
        return isNumber(type) ? List.of(new Hdf5Numbers(type, 0)) : List.of();
    }

    private static boolean isNumber(DataType type) {
        int size = type.getSize();
        if (type instanceof FloatingPoint real) {
            int mantissa = real.getMantissaSize();
            return (size == 8 && mantissa == 52) || (size == 4 && mantissa == 23) || (size == 2 && mantissa == 10);
        }
        return type instanceof FixedPoint whole
                && List.of(1, 2, 4, 8).contains(size)
                && whole.getBitPrecision() == Byte.SIZE * size;
    }

    /** Returns the type's name, as NumPy spells it. */
    String name() {
        String kind = type instanceof FixedPoint whole ? whole.isSigned() ? "int" : "uint" : "float";
        return kind + Byte.SIZE * type.getSize();
    }

    /** Returns this number of each element, where the elements lie {@code stride} bytes apart. */
    IntToDoubleFunction in(ByteBuffer elements, int stride) {
        if (offset < 0 || offset > stride - type.getSize()) {
            throw new IllegalStateException("a part of a complex number lies outside it");
        }
        ByteBuffer bytes = elements.slice().order(((OrderedDataType) type).getByteOrder());
        IntToDoubleFunction at = switch (name()) {
            case "float64" -> bytes::getDouble;
            case "float32" -> bytes::getFloat;
            case "float16" -> i -> FloatingPoint.toFloat(bytes.getShort(i));
            case "int8" -> bytes::get;
            case "int16" -> bytes::getShort;
            case "int32" -> bytes::getInt;
            case "int64" -> i -> (double) bytes.getLong(i);
            case "uint8" -> i -> Byte.toUnsignedInt(bytes.get(i));
            case "uint16" -> bytes::getChar;
            case "uint32" -> i -> (double) Integer.toUnsignedLong(bytes.getInt(i));
            default -> i -> 2048.0 * (double) (bytes.getLong(i) >>> 11) + (double) (bytes.getLong(i) & 2047);
        };
        return index -> at.applyAsDouble(index * stride + offset);
    }
}
