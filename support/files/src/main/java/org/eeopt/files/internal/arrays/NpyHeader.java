package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eeopt.scenarios.files.ProblemFileException;

/** The header of a .npy file of version 1, 2 or 3. Its Python dictionary is matched as text, never evaluated. */
final class NpyHeader {
    static final String MAGIC = "\223NUMPY";

    final NpyType type;
    final boolean fortranOrder;
    final int[] shape;

    /** Where the entries start, in bytes. */
    final int dataOffset;

    private final String place;

    /** Reads the header, and checks that a file of this size in bytes holds just the entries that it announces. */
    NpyHeader(String place, InputStream input, long size) throws IOException {
        this.place = place;
        byte[] start = read(input, 8);
        if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
            throw new ProblemFileException(place, "this is not a NumPy array");
        }
        if (start[6] < 1 || start[6] > 3) {
            throw new ProblemFileException(place, "version " + start[6] + " of .npy is unknown: 1 to 3 are read");
        }
        int lengthBytes = start[6] == 1 ? 2 : 4;
        long length = ByteBuffer.wrap(Arrays.copyOf(read(input, lengthBytes), 8))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
        if (length > ArrayLimits.MAX_HEADER) {
            throw new ProblemFileException(
                    place, "the header has " + length + " bytes, and the limit is " + ArrayLimits.MAX_HEADER);
        }
        String text = new String(read(input, (int) length), StandardCharsets.ISO_8859_1);
        if (field(text, "descr", "(.)").equals("[")) {
            throw new ProblemFileException(place, "the array has named fields: save one of them as a plain array");
        }
        dataOffset = start.length + lengthBytes + (int) length;
        type = NpyType.parse(place, field(text, "descr", "['\"]([!-~&&[^'\"]]{1,32})['\"]"));
        fortranOrder = field(text, "fortran_order", "(True|False)").equals("True");
        shape = Arrays.stream(field(text, "shape", "\\(([0-9L, ]*)\\)").split("[L, ]+", -1))
                .filter(digits -> !digits.isEmpty())
                .mapToInt(this::axisLength)
                .toArray();
        ArrayLimits.checkShape(place, shape);
        checkSize(size);
    }

    private int axisLength(String digits) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw new ProblemFileException(place, "an axis is longer than the limit of " + Integer.MAX_VALUE);
        }
    }

    private void checkSize(long size) {
        double entries = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        long needed = (long) (dataOffset + entries * type.size());
        if (size != needed) {
            String cause = size < needed ? "the file is truncated" : "more follows the array (save several as .npz)";
            throw new ProblemFileException(
                    place,
                    cause + ": it has " + size + " bytes, and " + type.name() + " of shape " + Arrays.toString(shape)
                            + " takes " + needed);
        }
    }

    private String field(String text, String key, String value) {
        Matcher matcher =
                Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(text);
        if (!matcher.find()) {
            throw new ProblemFileException(place, "the header is damaged: it has no valid '" + key + "'");
        }
        return matcher.group(1);
    }

    private byte[] read(InputStream input, int count) throws IOException {
        byte[] bytes = input.readNBytes(count);
        if (bytes.length < count) {
            throw new ProblemFileException(place, "the file is truncated: it ends within the header");
        }
        return bytes;
    }
}
