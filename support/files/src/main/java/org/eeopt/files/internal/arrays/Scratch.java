package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.eeopt.scenarios.files.ProblemFileException;

/** Room for unpacked arrays. A large buffer maps a temporary file, which takes no heap and leaves nothing behind. */
final class Scratch {
    private static final int MOST_ON_HEAP = 1 << 20;

    private Scratch() {}

    static ByteBuffer allocate(int bytes) {
        if (bytes <= MOST_ON_HEAP) {
            return ByteBuffer.allocate(bytes);
        }
        try (FileChannel channel = FileChannel.open(
                Files.createTempFile("eeopt", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            // Claim the space now: a full disk under a mapping would crash the reader, not throw.
            ByteBuffer zeros = ByteBuffer.allocate(MOST_ON_HEAP);
            while (channel.position() < bytes) {
                channel.write(zeros.clear());
            }
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
        } catch (IOException e) {
            throw new ProblemFileException(
                    System.getProperty("java.io.tmpdir", ""),
                    "cannot take " + bytes + " bytes of an unpacked array: " + e.getMessage());
        }
    }
}
