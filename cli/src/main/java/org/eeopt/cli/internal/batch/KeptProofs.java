package org.eeopt.cli.internal.batch;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts the certificates of a batch's kept answers, which lie in the order of the work, into the input's order. */
final class KeptProofs implements Closeable {
    private final byte[] buffer = new byte[1 << 16];
    private final RandomAccessFile in;
    private final OutputStream out;
    private long written;
    private long missing;

    /**
     * The bytes that one problem has among the kept certificates.
     *
     * @param proves false if they only stand in for a certificate
     */
    record Piece(long start, long end, boolean proves) {
        static final Piece NONE = new Piece(0, 0, false);
    }

    KeptProofs(Path kept, Path draft) throws IOException {
        in = new RandomAccessFile(kept.toFile(), "r");
        out = new BufferedOutputStream(Files.newOutputStream(draft));
    }

    void copy(Piece piece) throws IOException {
        in.seek(piece.start());
        for (long left = piece.end() - piece.start(); left > 0; left -= buffer.length) {
            int length = (int) Math.min(left, buffer.length);
            in.readFully(buffer, 0, length);
            out.write(buffer, 0, length);
        }
        written += piece.proves() ? 1 : 0;
        missing += piece.proves() ? 0 : 1;
    }

    CertificateFile.Count count() {
        return new CertificateFile.Count(written, missing);
    }

    @Override
    public void close() throws IOException {
        try (in) {
            out.close();
        }
    }
}
