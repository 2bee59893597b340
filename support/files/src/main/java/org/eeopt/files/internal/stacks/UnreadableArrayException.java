package org.eeopt.files.internal.stacks;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Objects;

/** An array file cannot be read. It names the file, since a stack can have several. */
public final class UnreadableArrayException extends FileSystemException {
    private static final long serialVersionUID = 1L;

    UnreadableArrayException(String file, IOException cause) {
        super(file, null, "cannot be read: " + Objects.requireNonNullElse(cause.getMessage(), "it ends too soon"));
        initCause(cause);
    }
}
