package org.eeopt.files.internal.arrays.hdf5;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.eeopt.files.internal.arrays.hdf5.ChunkIndex.Chunk;

/** Unpacks a dataset's chunks into one buffer, where they follow each other in row-major order. */
final class Chunks {
    private final Hdf5File file;
    private final ChunkIndex index;
    private final long[] shape;
    private final long[] counts;

    Chunks(Hdf5File file, ChunkIndex index, long[] shape) {
        this.file = file;
        this.index = index;
        this.shape = shape.clone();
        counts = new long[shape.length];
        Arrays.setAll(counts, axis -> (shape[axis] - 1) / index.tile[axis] + 1);
    }

    /**
     * Looks at the whole index before it takes any room. Chunks that were never written take the fill value if the
     * writer chose one. If not, they are most likely the rest of an unfinished job, and are refused.
     */
    ByteBuffer unpack(Filters filters, byte[] fill, IntFunction<ByteBuffer> room) {
        int count = (int) Arrays.stream(counts).reduce(1, (a, b) -> a * b);
        int size = (int) index.bytes();
        long most = Runtime.getRuntime().maxMemory() / 4;
        BitSet written = new BitSet();
        forEach((chunk, number) -> {
            Hdf5Exception.require(!written.get(number), "it has two chunks in one place");
            written.set(number);
            filters.check(mask(chunk));
            // No filter doubles a chunk.
            Hdf5Exception.require(chunk.size() <= 2L * size + 1024, "it states a length that no chunk of it can have");
        });
        if (written.isEmpty()) {
            throw Hdf5Dataset.unwritten();
        }
        if (written.cardinality() < count && fill.length == 0) {
            throw new Hdf5Exception("only partly written: " + (count - written.cardinality()) + " of its " + count
                    + " chunks were never written, the first at " + corner(written.nextClearBit(0))
                    + ". Resize it to the written part, or create it with a fill value");
        }
        if (!filters.isEmpty() && size > most) {
            throw new Hdf5Exception(
                    "in chunks of " + size + " bytes. Save smaller chunks, or give Java more memory with -Xmx");
        }
        ByteBuffer all = room.apply(count * size);
        forEach((chunk, number) -> {
            Structure stored = file.read(chunk.address(), chunk.size());
            all.position(number * size);
            if (filters.isEmpty()) {
                Hdf5Exception.require(chunk.size() == size, "it states a length that no chunk of it can have");
                all.put(stored.buffer(size));
            } else {
                all.put(filters.decode(stored.array(chunk.size()), mask(chunk), size));
            }
        });
        for (int number = written.nextClearBit(0); number < count; number = written.nextClearBit(number + 1)) {
            for (int at = 0; at < size; at += fill.length) {
                all.put(number * size + at, fill);
            }
        }
        return all.rewind();
    }

    /** Visits the chunks within the shape, with their numbers in the buffer. */
    private void forEach(ObjIntConsumer<Chunk> visitor) {
        index.forEach(chunk -> {
            long number = 0;
            for (int axis = 0; axis < shape.length; axis++) {
                if (Long.compareUnsigned(chunk.position()[axis], counts[axis]) >= 0) {
                    return;
                }
                number = number * counts[axis] + chunk.position()[axis];
            }
            visitor.accept(chunk, (int) number);
        });
    }

    private int mask(Chunk chunk) {
        for (int axis = 0; index.rawEdges && axis < shape.length; axis++) {
            if ((chunk.position()[axis] + 1) * index.tile[axis] > shape[axis]) {
                return -1;
            }
        }
        return chunk.mask();
    }

    private String corner(int number) {
        long[] corner = new long[shape.length];
        long rest = number;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            corner[axis] = rest % counts[axis] * index.tile[axis];
            rest /= counts[axis];
        }
        return Arrays.toString(corner);
    }
}
