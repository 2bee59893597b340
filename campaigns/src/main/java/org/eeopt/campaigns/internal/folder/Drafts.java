package org.eeopt.campaigns.internal.folder;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces the files of a locked folder whole. A draft that a crash leaves behind is taken over by the next run. */
final class Drafts {
    private Drafts() {}

    /** Fills a file. */
    @FunctionalInterface
    interface Content {
        void writeTo(Path draft) throws IOException;
    }

    static void write(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling("." + target.getFileName() + ".draft");
        try {
            content.writeTo(draft);
            try (RandomAccessFile written = new RandomAccessFile(draft.toFile(), "rw")) {
                written.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
