package org.eeopt.cli.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes NumPy arrays for tests. */
final class NpyFiles {
    private NpyFiles() {}

    /** The type is f8 or c16, and the shape is written as in "2, 3". */
    static Path write(Path file, String type, String shape, double... values) throws IOException {
        String header = "{'descr': '<" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        ByteBuffer bytes = ByteBuffer.allocate(128 + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) 118);
        bytes.put(String.format("%-117s\n", header).getBytes(StandardCharsets.US_ASCII));
        bytes.asDoubleBuffer().put(values);
        return Files.write(file, bytes.array());
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
    }
}
