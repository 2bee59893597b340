package org.eeopt.files.internal.arrays;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes columns as a NumPy .npz archive, an entry at a time. */
final class NpzWriter {
    private static final int ALIGNMENT = 64;
    private static final int PREAMBLE = 10;
    private static final int BUFFER = 1 << 16;

    private NpzWriter() {}

    static void write(List<OutputColumn> columns, Path file) throws IOException {
        try (OutputStream raw = Files.newOutputStream(file);
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(raw, BUFFER))) {
            zip.setLevel(Deflater.BEST_SPEED);
            OutputStream out = new BufferedOutputStream(zip, BUFFER);
            for (OutputColumn column : columns) {
                zip.putNextEntry(new ZipEntry(column.name() + ".npy"));
                header(column, out);
                entries(column, out);
                out.flush();
            }
        }
    }

    private static void header(OutputColumn column, OutputStream out) throws IOException {
        String type = switch (column.kind()) {
            case WORD -> "<U" + column.width();
            case NUMBER, VECTOR -> "<f8";
            case COMPLEX_MATRIX -> "<c16";
        };
        String entry = switch (column.kind()) {
            case WORD, NUMBER -> "";
            case VECTOR -> " " + column.width();
            case COMPLEX_MATRIX -> " " + column.rows() + ", " + column.width() / 2;
        };
        String header =
                "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + column.count() + "," + entry + "), }";
        header += " ".repeat(ALIGNMENT - 1 - (PREAMBLE + header.length()) % ALIGNMENT) + "\n";
        out.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0});
        out.write(new byte[] {(byte) header.length(), (byte) (header.length() >> Byte.SIZE)});
        out.write(header.getBytes(StandardCharsets.US_ASCII));
    }

    private static void entries(OutputColumn column, OutputStream out) throws IOException {
        boolean words = column.kind() == OutputColumn.Kind.WORD;
        ByteBuffer bytes = ByteBuffer.allocate(column.rows() * column.width() * Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        column.each(entry -> {
            bytes.clear();
            for (double value : entry) {
                if (words) {
                    bytes.putInt(Double.isNaN(value) ? 0 : (int) value);
                } else {
                    bytes.putDouble(value);
                }
            }
            out.write(bytes.array(), 0, bytes.position());
        });
    }
}
