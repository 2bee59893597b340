package org.eeopt.campaigns.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.TreeMap;
import org.eeopt.campaigns.internal.journal.Journal;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.campaigns.internal.study.SolveRecord;

/** Appends each record to the journal of its chunk. One thread at a time may use it. */
final class ChunkWriter implements Closeable {
    private static final int MOST_OPEN = 4;

    private final Path folder;
    private final Numbering numbering;
    private final TreeMap<Long, Journal> open = new TreeMap<>();

    ChunkWriter(Path folder, Numbering numbering) throws IOException {
        this.folder = folder;
        this.numbering = numbering;
        Files.createDirectories(folder.resolve(Chunk.FOLDER));
    }

    void append(SolveRecord record) throws IOException {
        Chunk chunk = Chunk.of(folder, numbering, record.solve());
        Journal journal = open.get(chunk.number());
        if (journal == null) {
            if (open.size() == MOST_OPEN) {
                closeOldest();
            }
            journal = new Journal(chunk.file());
            open.put(chunk.number(), journal);
        }
        journal.append(RecordLine.encode(record));
    }

    private void closeOldest() throws IOException {
        Objects.requireNonNull(open.pollFirstEntry()).getValue().close();
    }

    @Override
    public void close() throws IOException {
        while (!open.isEmpty()) {
            closeOldest();
        }
    }
}
