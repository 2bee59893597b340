package org.eeopt.cli.internal.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Draft;

/** Writes a command's files, so that none is ever half written and no input is lost. */
public final class OutputFiles {
    private OutputFiles() {}

    /**
     * Lets the writer fill an empty {@link Draft}, and then moves it into place. If anything fails, the target stays as
     * it was.
     *
     * @throws InvalidProblemException if the target is an input, or cannot be written
     */
    public static void write(Path target, List<Path> inputs, IoConsumer<Path> writer) {
        writeIf(target, inputs, draft -> {
            writer.accept(draft);
            return true;
        });
    }

    /** Fills a draft, and says whether it is worth keeping. */
    @FunctionalInterface
    public interface Attempt {
        boolean fill(Path draft) throws IOException;
    }

    /** Like {@link #write}, but leaves the target as it was unless the writer returns true. */
    public static void writeIf(Path target, List<Path> inputs, Attempt writer) {
        withDraft(target, inputs, draft -> {
            if (writer.fill(draft.path())) {
                draft.commit();
            }
        });
    }

    /** Like {@link #write}, for a writer that commits the draft itself. */
    @SuppressWarnings("try")
    public // The guard against Ctrl-C only needs to be open.
    static void withDraft(Path target, List<Path> inputs, IoConsumer<Draft> writer) {
        check(target, inputs);
        try (Draft draft = Draft.of(target);
                CtrlC guard = CtrlC.closing(draft)) {
            writer.accept(draft);
        } catch (IOException e) {
            throw FileErrors.unwritable(target.toString(), e);
        }
    }

    /** Refuses a target that {@link #write} would refuse, so that a command can do so before its work. */
    public static void check(Path target, List<Path> inputs) {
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
