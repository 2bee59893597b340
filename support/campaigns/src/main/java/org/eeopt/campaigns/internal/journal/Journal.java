package org.eeopt.campaigns.internal.journal;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Appends lines of UTF-8 to a file: the CRC-32 of the rest in eight hexadecimal digits, and then the fields, each after
 * a tab. A line goes to the operating system at once, in one write, so a killed process loses only the work under way.
 * It uses a stream, since an interrupt would close a channel. Threads may share it.
 */
public final class Journal implements Closeable {
    static final int DIGITS = 8;

    private final FileOutputStream out;
    private boolean torn;

    /** Opens or creates a file. Half a line at its end spoils no other. */
    public Journal(Path file) throws IOException {
        torn = isTorn(file);
        out = new FileOutputStream(file.toFile(), true);
    }

    private static boolean isTorn(Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            return false;
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(in.length() - 1);
            return in.read() != '\n';
        }
    }

    /** Appends a line. No field may hold a tab or a line break. */
    public void append(List<String> fields) throws IOException {
        byte[] line = ("0".repeat(DIGITS) + '\t' + String.join("\t", fields) + '\n').getBytes(StandardCharsets.UTF_8);
        System.arraycopy(checksum(line, 0, line.length - 1), 0, line, 0, DIGITS);
        synchronized (this) {
            if (torn) {
                out.write('\n');
            }
            // A write that fails may have written a part.
            torn = true;
            out.write(line);
            torn = false;
        }
    }

    /** Returns the digits that a line, given without its line break, must start with. */
    static byte[] checksum(byte[] bytes, int from, int to) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from + DIGITS, to - from - DIGITS);
        return HexFormat.of().toHexDigits((int) crc.getValue()).getBytes(StandardCharsets.US_ASCII);
    }

    /** Waits until the lines are on the disk, and closes the file. */
    @Override
    public synchronized void close() throws IOException {
        try (out) {
            if (out.getFD().valid()) {
                out.getFD().sync();
            }
        }
    }
}
