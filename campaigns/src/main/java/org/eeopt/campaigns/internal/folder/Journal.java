package org.eeopt.campaigns.internal.folder;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.TreeMap;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.campaigns.internal.study.SolveRecord;

/**
 * Appends records to their chunks. Each goes to the operating system at once, in one write, so a killed process loses
 * only the solves under way. It uses streams, since an interrupt would close a channel. One thread at a time may use
 * it.
 */
final class Journal implements Closeable {
    private static final int MOST_OPEN = 4;

    private final Path folder;
    private final Numbering numbering;
    private final TreeMap<Long, FileOutputStream> open = new TreeMap<>();

    Journal(Path folder, Numbering numbering) throws IOException {
        this.folder = folder;
        this.numbering = numbering;
        Files.createDirectories(folder.resolve(Chunk.FOLDER));
    }

    void append(SolveRecord record) throws IOException {
        Chunk chunk = Chunk.of(folder, numbering, record.solve());
        FileOutputStream out = open.get(chunk.number());
        if (out == null) {
            if (open.size() == MOST_OPEN) {
                closeOldest();
            }
            boolean torn = isTorn(chunk.file());
            out = new FileOutputStream(chunk.file().toFile(), true);
            open.put(chunk.number(), out);
            if (torn) {
                out.write('\n');
            }
        }
        out.write(RecordLine.encode(record));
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

    private void closeOldest() throws IOException {
        try (FileOutputStream out =
                Objects.requireNonNull(open.pollFirstEntry()).getValue()) {
            out.getFD().sync();
        }
    }

    @Override
    public void close() throws IOException {
        while (!open.isEmpty()) {
            closeOldest();
        }
    }
}
