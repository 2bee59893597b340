package org.eeopt.files.internal.arrays.hdf5;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** An open HDF5 file. Its addresses count from the superblock, which may follow a user block. */
public final class Hdf5File implements Closeable {
    private static final ByteBuffer SIGNATURE = StandardCharsets.ISO_8859_1.encode("\211HDF\r\n\032\n");
    private static final int SMALLEST_USER_BLOCK = 512;
    private static final int MOST_ON_HEAP = 1 << 20;
    private static final int SHORTEST_SUPERBLOCK = 24;

    private final FileChannel channel;
    private final long base;
    private final long size;
    private final int addressSize;
    private final int lengthSize;
    private final long root;

    private Hdf5File(FileChannel channel) throws IOException {
        this.channel = channel;
        base = findSuperblock(channel);
        size = channel.size() - base;
        Structure start = superblock(SHORTEST_SUPERBLOCK).skip(8);
        int version = start.u8();
        if (version > 3) {
            throw Hdf5Exception.unknown("superblock version", version);
        }
        boolean old = version < 2;
        addressSize = start.skip(old ? 4 : 0).u8();
        lengthSize = start.u8();
        for (int bytes : new int[] {addressSize, lengthSize}) {
            if (bytes != 2 && bytes != 4 && bytes != 8) {
                throw Hdf5Exception.unknown("an address or length size of", bytes);
            }
        }
        Structure fields = old
                ? superblock(24 + 4 * version + 5 * addressSize + lengthSize).skip(24 + 4L * version)
                : superblock(12 + 4 * addressSize + Structure.CHECKSUM)
                        .checked()
                        .skip(12);
        long statedBase = fields.address();
        long end = fields.skip(addressSize).address() - statedBase;
        if (end > size) {
            throw new Hdf5Exception("truncated: it has " + (base + size) + " of " + (base + end) + " bytes");
        }
        root = fields.skip(old ? addressSize + lengthSize : 0).address();
    }

    /** Opens a file, and reads its superblock. */
    public static Hdf5File open(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path);
        try {
            return new Hdf5File(channel);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** Returns whether a file has HDF5's signature. */
    public static boolean recognizes(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            return findSuperblock(channel) != Structure.NONE;
        }
    }

    private static long findSuperblock(FileChannel channel) throws IOException {
        for (long at = 0; at < channel.size(); at = Math.max(SMALLEST_USER_BLOCK, 2 * at)) {
            if (fill(channel, at, SIGNATURE.remaining()).equals(SIGNATURE)) {
                return at;
            }
        }
        return Structure.NONE;
    }

    private static ByteBuffer fill(FileChannel channel, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        int count = 0;
        while (bytes.hasRemaining() && count >= 0) {
            count = channel.read(bytes, position + bytes.position());
        }
        return bytes.flip();
    }

    private Structure superblock(int length) {
        if (base == Structure.NONE || size < length) {
            throw new Hdf5Exception("truncated or damaged: it has no whole HDF5 superblock");
        }
        return read(0, length);
    }

    /** Returns the group that holds all else. */
    public Hdf5Object root() {
        return object(root);
    }

    /** Returns the group or dataset at an address. */
    public Hdf5Object object(long address) {
        return new Hdf5Object(this, address);
    }

    int addressSize() {
        return addressSize;
    }

    int lengthSize() {
        return lengthSize;
    }

    /** Reads a few bytes, or maps many, so that no length in the file can exhaust the heap. */
    Structure read(long address, long length) {
        Hdf5Exception.require(
                address >= 0 && length >= 0 && length <= Math.min(size - address, Integer.MAX_VALUE),
                "it states a length or an address that is beyond the end of the file");
        try {
            return new Structure(
                    this,
                    length <= MOST_ON_HEAP
                            ? fill(channel, base + address, (int) length)
                            : channel.map(FileChannel.MapMode.READ_ONLY, base + address, length));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a structure that has a signature, a version, this many more bytes and a checksum, and returns the bytes.
     */
    Structure block(long address, String signature, long length) {
        Structure fields = read(address, signature.length() + 1 + length + Structure.CHECKSUM);
        int version = fields.signed(signature).checked().u8();
        if (version != 0) {
            throw Hdf5Exception.unknown(signature + " version", version);
        }
        return fields;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
