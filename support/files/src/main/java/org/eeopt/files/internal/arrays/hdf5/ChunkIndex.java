package org.eeopt.files.internal.arrays.hdf5;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;

/**
 * Where the chunks of a dataset lie. The B-trees store each chunk's position. The other indexes number the chunks in
 * row-major order over the <em>maximum</em> shape, with an unlimited axis moved to the front.
 */
final class ChunkIndex {
    private static final int TREE_1 = 0;
    private static final int SINGLE = 1;
    private static final int IMPLICIT = 2;
    private static final int FIXED = 3;
    private static final int EXTENSIBLE = 4;
    private static final int TREE_2 = 5;

    /** The shape of a chunk. */
    final long[] tile;

    /** Whether the chunks that reach past the dataset's shape skip the filters. */
    final boolean rawEdges;

    private final Hdf5File file;
    private final long[] maximum;
    private final int kind;
    private final long address;
    private final long bytes;
    private final long singleSize;
    private final int singleMask;

    /** A stored chunk, whose position counts chunks along each axis. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Chunk(long[] position, long address, long size, int mask) {}

    /** Reads a layout message from behind its class, or in versions 1 and 2 from behind its reserved bytes. */
    ChunkIndex(Hdf5File file, Structure layout, int version, long[] maximum, long elementSize) {
        this.file = file;
        this.maximum = maximum.clone();
        int flags = version < 4 ? 0 : layout.u8();
        rawEdges = (flags & 1) != 0;
        Hdf5Exception.require(version < 3 || layout.u8() == maximum.length + 1, "its chunks have another rank");
        long tree = version < 4 ? layout.address() : Structure.NONE;
        int width = version < 4 ? 4 : layout.u8();
        tile = new long[maximum.length];
        Arrays.setAll(tile, axis -> layout.number(width));
        Hdf5Exception.require(Arrays.stream(tile).allMatch(length -> length > 0), "its chunks are empty");
        Hdf5Exception.require(layout.number(width) == elementSize, "its chunks have another size of element");
        bytes = (long) Arrays.stream(tile).asDoubleStream().reduce((double) elementSize, (a, b) -> a * b);
        kind = version < 4 ? TREE_1 : layout.u8();
        boolean filteredSingle = kind == SINGLE && (flags & 2) != 0;
        singleSize = filteredSingle ? layout.length() : bytes;
        singleMask = filteredSingle ? (int) layout.u32() : 0;
        int parameters = switch (kind) {
            case TREE_1, SINGLE, IMPLICIT -> 0;
            case FIXED -> 1;
            case EXTENSIBLE -> 5;
            case TREE_2 -> 6;
            default -> throw Hdf5Exception.unknown("chunk index", kind);
        };
        address = version < 4 ? tree : layout.skip(parameters).address();
    }

    /** Returns the bytes of a chunk before any filter. */
    long bytes() {
        return bytes;
    }

    /** Visits the stored chunks, of which some may lie outside a dataset that shrank. */
    void forEach(Consumer<Chunk> visitor) {
        if (address == Structure.NONE) {
            return;
        }
        int rank = tile.length;
        switch (kind) {
            case TREE_1 -> BTrees.walk1(file, address, 16 + 8 * rank, (key, at) -> visitor.accept(keyed(key, at)));
            case SINGLE -> visitor.accept(new Chunk(new long[rank], address, singleSize, singleMask));
            case IMPLICIT -> walkImplicit(visitor);
            case FIXED -> ArrayIndexes.walkFixed(file, address, numbered(visitor));
            case EXTENSIBLE -> ArrayIndexes.walkExtensible(file, address, numbered(visitor));
            default ->
                BTrees.walk2(file, address, entry -> {
                    Structure place = entry.take(entry.remaining() - 8L * rank);
                    long[] position = new long[rank];
                    Arrays.setAll(position, axis -> entry.number(8));
                    visitor.accept(chunk(position, place));
                });
        }
    }

    private Chunk keyed(Structure key, long at) {
        long size = key.u32();
        int mask = (int) key.u32();
        long[] position = new long[tile.length];
        for (int axis = 0; axis < tile.length; axis++) {
            long offset = key.number(8);
            Hdf5Exception.require(offset % tile[axis] == 0, "a chunk starts between two others");
            position[axis] = offset / tile[axis];
        }
        return new Chunk(position, at, size, mask);
    }

    private void walkImplicit(Consumer<Chunk> visitor) {
        int[] order = slowestFirst();
        long count = (long) IntStream.of(order).mapToDouble(this::mostChunks).reduce(1, (a, b) -> a * b);
        // Fails at once if the file is too short for them all.
        file.read(address + (long) Math.min(0x1p62, (double) count * (double) bytes), 0);
        for (long number = 0; number < count; number++) {
            visitor.accept(new Chunk(position(number, order), address + number * bytes, bytes, 0));
        }
    }

    private ObjLongConsumer<Structure> numbered(Consumer<Chunk> visitor) {
        int[] order = slowestFirst();
        return (entry, number) -> {
            if (entry.copy().address() != Structure.NONE) {
                visitor.accept(chunk(position(number, order), entry));
            }
        };
    }

    /** An entry is an address, and with filters also a size, as wide as the entry allows, and a mask. */
    private Chunk chunk(long[] position, Structure entry) {
        long at = entry.address();
        return entry.remaining() == 0
                ? new Chunk(position, at, bytes, 0)
                : new Chunk(position, at, entry.number(entry.remaining() - 4), (int) entry.u32());
    }

    private int[] slowestFirst() {
        int[] unlimited = IntStream.range(0, tile.length)
                .filter(axis -> maximum[axis] == Structure.NONE)
                .toArray();
        Hdf5Exception.require(
                tile.length > 0 && unlimited.length == (kind == EXTENSIBLE ? 1 : 0),
                "its chunk index does not suit its maximum shape");
        return IntStream.concat(IntStream.of(unlimited), IntStream.range(0, tile.length))
                .distinct()
                .toArray();
    }

    private long mostChunks(int axis) {
        return Long.divideUnsigned(maximum[axis] - 1, tile[axis]) + 1;
    }

    private long[] position(long number, int[] order) {
        long[] position = new long[tile.length];
        long rest = number;
        for (int i = order.length - 1; i > 0; i--) {
            position[order[i]] = Long.remainderUnsigned(rest, mostChunks(order[i]));
            rest = Long.divideUnsigned(rest, mostChunks(order[i]));
        }
        position[order[0]] = rest;
        return position;
    }
}
