package org.eeopt.files.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A lock on an empty file. It is the operating system's, so it ends with its process, however that ends. */
public final class LockFile implements Closeable {
    /** POSIX ends a process's lock when it closes any channel to the file, so a held file is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;
    private boolean enforced = true;

    private LockFile(Path file) throws IOException {
        this.file = file;
        channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    /** Creates the file if need be, and locks it. Returns nothing if another process or thread has the lock. */
    public static Optional<LockFile> take(Path name) throws IOException {
        Path file = Objects.requireNonNull(name.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(name.getFileName());
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        LockFile lock = null;
        try {
            lock = attempt(file);
            return Optional.ofNullable(lock);
        } finally {
            if (lock == null) {
                HELD.remove(file);
            }
        }
    }

    private static @Nullable LockFile attempt(Path file) throws IOException {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException leftOrHeld) {
            // The lock tells which.
        }
        LockFile lock = null;
        boolean taken = false;
        try {
            // A holder may remove the file as it ends, and a lock on a removed file excludes nobody.
            Object before = identity(file);
            lock = new LockFile(file);
            taken = lock.tryLock() && Objects.equals(before, identity(file));
            return taken ? lock : null;
        } catch (NoSuchFileException removedByItsHolder) {
            return null;
        } finally {
            if (lock != null && !taken) {
                lock.channel.close();
            }
        }
    }

    private static @Nullable Object identity(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                .fileKey();
    }

    private boolean tryLock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        } catch (IOException unsupported) {
            enforced = false;
            return true;
        }
    }

    /** Returns false if the file system has no locks, so that other processes are not kept out. */
    public boolean isEnforced() {
        return enforced;
    }

    /** Removes the file, and ends the lock. */
    public void remove() throws IOException {
        try {
            Files.deleteIfExists(file);
        } finally {
            close();
        }
    }

    /** Ends the lock, and leaves the file. */
    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
