package org.eeopt.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.eeopt.core.InvalidProblemException;

/** Writes a command's files, so that none is ever half written and no input is lost. */
final class OutputFiles {
    private OutputFiles() {}

    /**
     * Lets the writer fill an empty draft beside the target, with the same extension, and then moves it into place. If
     * anything fails, the target stays as it was.
     *
     * @throws InvalidProblemException if the target is an input, or cannot be written
     */
    static void write(Path target, List<Path> inputs, IoConsumer<Path> writer) {
        writeIf(target, inputs, draft -> {
            writer.accept(draft);
            return true;
        });
    }

    /** Fills a draft, and says whether it is worth keeping. */
    @FunctionalInterface
    interface Attempt {
        boolean fill(Path draft) throws IOException;
    }

    /** Like {@link #write}, but leaves the target as it was unless the writer returns true. */
    static void writeIf(Path target, List<Path> inputs, Attempt writer) {
        check(target, inputs);
        try {
            Path file = Files.exists(target) ? target.toRealPath() : target;
            String name = String.valueOf(target.getFileName());
            String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
            Path draft = Files.createFile(file.resolveSibling("." + UUID.randomUUID() + extension));
            removeOnExit(draft);
            try {
                if (writer.fill(draft)) {
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FileErrors.unwritable(target.toString(), e);
        }
    }

    private static void removeOnExit(Path draft) {
        try {
            draft.toFile().deleteOnExit();
        } catch (IllegalStateException ending) {
            // After Ctrl-C, Java takes no more requests, but waits for this write, which removes its own draft.
        }
    }

    /** Refuses a target that {@link #write} would refuse, so that a command can do so before its work. */
    static void check(Path target, List<Path> inputs) {
        String name = target.toString();
        Path folder = target.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InvalidProblemException(name, "its folder does not exist");
        }
        if (!Files.exists(target)) {
            return;
        }
        if (!Files.isRegularFile(target)) {
            throw new InvalidProblemException(
                    name, Files.isDirectory(target) ? "is a folder, not a file" : "is not a regular file");
        }
        try {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.isSameFile(input, target)) {
                    throw new InvalidProblemException(name, "is an input, and is not overwritten. Choose another name");
                }
            }
        } catch (IOException e) {
            throw FileErrors.unwritable(name, e);
        }
    }
}
