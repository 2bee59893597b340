package org.eeopt.cli.internal.pipe;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eeopt.files.internal.JsonOutput;

/**
 * One message: the length of its header in bytes, the count of its numbers, the header as JSON, and the numbers as
 * doubles. All is little-endian, and the two counts have 32 bits.
 */
final class Frame {
    private static final int COUNTS = 2 * Integer.BYTES;

    final String header;
    final double[] numbers;

    Frame(String header, double[] numbers) {
        this.header = header;
        this.numbers = numbers;
    }

    /** Returns a frame without numbers, whose header has one field. */
    static Frame of(String field, Object value) {
        return new Frame(JsonOutput.text(Map.of(field, value)), new double[0]);
    }

    /** Reads a frame, and fails at the end of the stream. */
    static Frame read(DataInputStream in) throws IOException {
        ByteBuffer counts = read(in, COUNTS);
        String header = StandardCharsets.UTF_8.decode(read(in, counts.getInt())).toString();
        double[] numbers = new double[counts.getInt()];
        read(in, Math.multiplyExact(numbers.length, Double.BYTES))
                .asDoubleBuffer()
                .get(numbers);
        return new Frame(header, numbers);
    }

    private static ByteBuffer read(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] bytes() {
        byte[] text = header.getBytes(StandardCharsets.UTF_8);
        byte[] bytes = new byte[COUNTS + text.length + Double.BYTES * numbers.length];
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(text.length)
                .putInt(numbers.length)
                .put(text)
                .asDoubleBuffer()
                .put(numbers);
        return bytes;
    }
}
