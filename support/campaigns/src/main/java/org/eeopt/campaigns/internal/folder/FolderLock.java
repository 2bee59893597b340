package org.eeopt.campaigns.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.LockFile;

/** The sole right to write a campaign's folder. */
final class FolderLock implements Closeable {
    private static final Pattern RESULT =
            Pattern.compile("records|failed|(summary|solves)\\.csv|(value|gap).*\\.(png|svg)");

    private final LockFile lock;

    private FolderLock(LockFile lock) {
        this.lock = lock;
    }

    /** Creates or resumes a folder, and refuses one that is another campaign's or that is being written. */
    static FolderLock of(Path folder, Label label, Consumer<String> notes) throws IOException {
        refuseForeign(folder, label);
        Files.createDirectories(folder);
        FolderLock claim = new FolderLock(LockFile.take(folder.resolve(".lock"))
                .orElseThrow(() -> new InvalidProblemException(
                        folder.toString(),
                        "another run is writing this folder. Wait for it, or choose another --out")));
        try {
            if (!claim.lock.isEnforced()) {
                notes.accept(
                        "warning: " + folder + ": its file system has no locks, so start only one run there at a time");
            }
            // Another run may have come and gone since the first look.
            refuseForeign(folder, label);
            label.write(folder);
            return claim;
        } catch (IOException | RuntimeException e) {
            claim.close();
            throw e;
        }
    }

    /** Refuses a folder that holds another campaign, or files that this one would replace. */
    static void refuseForeign(Path folder, Label label) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidProblemException(folder.toString(), "is a file, not a folder");
        }
        Optional<Path> result;
        try (Stream<Path> files = Files.list(folder)) {
            result = files.filter(file ->
                            RESULT.matcher(String.valueOf(file.getFileName())).matches())
                    .findAny();
        }
        if (Label.isIn(folder)) {
            refuseOther(folder, Label.read(folder), label);
        } else if (result.isPresent()) {
            throw new InvalidProblemException(
                    folder.toString(),
                    "is not a campaign's folder, and its " + result.get().getFileName()
                            + " would be replaced. Choose another --out");
        }
    }

    /** Refuses a folder whose shards are another campaign's. Each was checked against the first in this way. */
    static void refuseForeignShards(Path folder, Label label) throws IOException {
        for (Path shard : shardsIn(folder).stream().limit(1).toList()) {
            refuseOther(folder, Label.read(shard), label);
        }
    }

    private static void refuseOther(Path folder, Label stored, Label label) {
        stored.difference(label).ifPresent(difference -> {
            throw new InvalidProblemException(
                    folder.toString(), "belongs to another campaign: " + difference + ". Choose another --out");
        });
    }

    /** Returns the shards' folders directly within a folder, by name. */
    static List<Path> shardsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith("shard-") && Label.isIn(file))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
