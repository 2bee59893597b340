package org.eeopt.files.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The next content of a file, which replaces it in one step or not at all.
 *
 * <ul>
 *   <li>The draft is {@code .NAME.draft}, beside the file, or beside the one that a link leads to.
 *   <li>A replaced file keeps its permissions, and its owner and group as far as this process may set them.
 *   <li>If the rename fails, the finished draft stays, and the error names it.
 *   <li>The next draft of the same file takes over what a killed process left. A lock, {@code .NAME.lock}, tells that
 *       from the work of a live writer. Beside one, a draft gets a random name, and the last to end wins.
 * </ul>
 */
public final class Draft implements Closeable {
    /** Leaves room for a suffix within the 255 bytes of a name. */
    private static final int LONGEST_NAME = 160;

    private final Path target;
    private final @Nullable LockFile lock;
    private final Path path;
    private boolean finished;
    private boolean closed;

    /** Fills a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes to this file, which exists and is empty. */
        void writeTo(Path draft) throws IOException;
    }

    private Draft(Path target) throws IOException {
        this.target = target;
        lock = lock(beside("lock"));
        path = beside(lock == null ? UUID.randomUUID() + ".draft" : "draft");
    }

    private static @Nullable LockFile lock(Path file) throws IOException {
        try {
            return LockFile.take(file).orElse(null);
        } catch (AccessDeniedException anotherUsers) {
            // If the folder is at fault, creating the draft says so.
            return null;
        }
    }

    /** Replaces or creates a file. If anything fails, it stays as it was. */
    public static void write(Path target, Content content) throws IOException {
        try (Draft draft = of(target)) {
            content.writeTo(draft.path);
            draft.commit();
        }
    }

    /** Starts an empty draft. Closing it without {@link #commit} leaves the target as it was. */
    public static Draft of(Path target) throws IOException {
        Draft draft = new Draft(Files.exists(target) ? target.toRealPath() : target);
        try {
            draft.createPrivate(draft.path);
            return draft;
        } catch (IOException | RuntimeException e) {
            draft.close();
            throw e;
        }
    }

    /** Returns the file to fill. */
    public Path path() {
        return path;
    }

    /** Returns whether no other writer was at work on the target when this one began. */
    public boolean isFirst() {
        return lock != null;
    }

    /** Returns the name of a hidden file that belongs to the target, {@code .NAME.SUFFIX}. */
    public Path beside(String suffix) {
        String name = String.valueOf(target.getFileName());
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        return target.resolveSibling(
                "." + (bytes.length > LONGEST_NAME ? UUID.nameUUIDFromBytes(bytes) : name) + "." + suffix);
    }

    /** Creates an empty working file, which is as private as the target. */
    public void createPrivate(Path file) throws IOException {
        Files.deleteIfExists(file);
        Files.createFile(file);
        copyAccess(Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE), file);
    }

    /** Puts the draft in the target's place, once it is on the disk. */
    public synchronized void commit() throws IOException {
        if (closed) {
            throw new InterruptedIOException("interrupted");
        }
        // An interrupt would close a channel.
        try (RandomAccessFile written = new RandomAccessFile(path.toFile(), "rw")) {
            written.getFD().sync();
        }
        copyAccess(Set.of(), path);
        finished = true;
        try {
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new NotReplacedException(target, path, e);
        }
    }

    private void copyAccess(Set<PosixFilePermission> more, Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view == null || !Files.isRegularFile(target)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
        permissions.addAll(more);
        try {
            view.setPermissions(permissions);
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away, and some file systems have no permissions to set.
        }
    }

    /** Removes the draft, unless it was finished. Any thread may call it, any number of times. */
    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (!finished) {
                Files.deleteIfExists(path);
            }
        } finally {
            if (lock != null) {
                lock.remove();
            }
        }
    }

    /** A finished draft could not take its target's place. */
    public static final class NotReplacedException extends FileSystemException {
        private static final long serialVersionUID = 1;

        private NotReplacedException(Path target, Path draft, IOException cause) {
            super(target.toString(), null, "cannot be replaced: " + why(cause) + ". The finished file is " + draft);
            initCause(cause);
        }

        private static String why(IOException error) {
            if (error instanceof AccessDeniedException) {
                return "permission denied";
            }
            return Objects.requireNonNullElse(
                    error instanceof FileSystemException known ? known.getReason() : error.getMessage(),
                    "the rename failed");
        }
    }
}
