package org.eeopt.cli.internal.console;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Draft;
import org.eeopt.files.internal.stacks.UnreadableArrayException;

/** Words the errors of the file system as bad input. */
public final class FileErrors {
    private FileErrors() {}

    public static InvalidProblemException unreadable(String name, Exception error) {
        if (error instanceof UnreadableArrayException array) {
            return new InvalidProblemException(String.valueOf(array.getFile()), String.valueOf(array.getReason()));
        }
        return new InvalidProblemException(
                name, error instanceof NoSuchFileException ? "no such file" : why(name, "read", error));
    }

    static InvalidProblemException unwritable(String name, Exception error) {
        return new InvalidProblemException(name, whyUnwritable(name, error));
    }

    public static String whyUnwritable(String name, Exception error) {
        if (error instanceof Draft.NotReplacedException kept) {
            return String.valueOf(kept.getReason());
        }
        return error instanceof NoSuchFileException ? "its folder does not exist" : why(name, "written", error);
    }

    /** Words an error on a file somewhere in a folder. */
    public static String within(Path folder, IOException error) {
        if (error instanceof FileSystemException known && known.getFile() != null) {
            String reason = error instanceof AccessDeniedException
                    ? "permission denied"
                    : error instanceof NoSuchFileException ? "no such file" : known.getReason();
            return known.getFile() + ": " + Objects.requireNonNullElse(reason, "cannot be written");
        }
        return folder + ": " + error.getMessage();
    }

    private static String why(String name, String verb, Exception error) {
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (error instanceof IOException && Files.isDirectory(Path.of(name))) {
            return "is a folder, not a file";
        }
        return "cannot be " + verb + ": " + error.getMessage();
    }
}
