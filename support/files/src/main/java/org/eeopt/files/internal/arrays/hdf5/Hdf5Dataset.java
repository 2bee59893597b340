package org.eeopt.files.internal.arrays.hdf5;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A dataset. Its shape and type are read at once, and how its entries are stored only when they are asked for. */
public final class Hdf5Dataset {
    /** The most bytes of a dataset, which is what one buffer holds. */
    private static final double MOST_BYTES = Integer.MAX_VALUE;

    private static final int COMPACT = 0;
    private static final int CONTIGUOUS = 1;
    private static final int CHUNKED = 2;
    private static final int VIRTUAL = 3;

    private final Hdf5File file;
    private final Header header;
    private final Hdf5Type type;
    private final long[] lengths;
    private final long[] maximum;

    /** The entries of a dataset, in tiles of this shape. The tiles, and the entries of each, are in row-major order. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Tiles(int[] shape, ByteBuffer bytes) {}

    Hdf5Dataset(Hdf5File file, Header header) {
        this.file = file;
        this.header = header;
        type = Hdf5Type.read(header.get(Header.DATATYPE));
        Structure space = header.get(Header.DATASPACE);
        int version = space.u8();
        if (version != 1 && version != 2) {
            throw Hdf5Exception.unknown("dataspace version", version);
        }
        long[] stated = new long[space.u8()];
        boolean hasMaximum = (space.u8() & 1) != 0;
        boolean nothing = space.u8() == 2 && version == 2;
        space.skip(version == 1 ? 4 : 0);
        Arrays.setAll(stated, axis -> space.length());
        maximum = new long[stated.length];
        for (int axis = 0; axis < stated.length; axis++) {
            maximum[axis] = hasMaximum ? space.length() : stated[axis];
            Hdf5Exception.require(
                    stated[axis] >= 0 && Long.compareUnsigned(stated[axis], maximum[axis]) <= 0,
                    "it states a length beyond its maximum shape");
        }
        lengths = nothing ? new long[] {0} : stated;
    }

    /** Returns the type of the entries. */
    public Hdf5Type type() {
        return type;
    }

    /** Returns the shape that h5py shows, which ends with the axes of an array datatype. */
    public int[] shape() {
        return withTypeAxes(lengths);
    }

    private int[] withTypeAxes(long[] outer) {
        long[] all = LongStream.concat(
                        Arrays.stream(outer), type.axes().stream().mapToLong(Long::longValue))
                .toArray();
        if (Arrays.stream(all).anyMatch(length -> length > Integer.MAX_VALUE)) {
            throw new Hdf5Exception("longer on an axis than the limit of " + Integer.MAX_VALUE);
        }
        return Arrays.stream(all).mapToInt(length -> (int) length).toArray();
    }

    /** Returns the text of a dataset with one entry, which is empty if it is of another type. */
    public String text() {
        return type.text(file, new Structure(file, read(ByteBuffer::allocate).bytes()));
    }

    /** Returns the address that an entry of a vector of references holds. */
    public long reference(Tiles tiles, int index) {
        return new Structure(file, tiles.bytes()).skip(index * type.size()).address();
    }

    /** Reads the entries. A contiguous dataset is mapped, and a chunked one is unpacked into the room given. */
    public Tiles read(IntFunction<ByteBuffer> room) {
        if (header.has(Header.EXTERNAL_FILES)) {
            throw new Hdf5Exception("stored in external files, which are not read. Save it within the file");
        }
        if (Arrays.stream(lengths).anyMatch(length -> length == 0)) {
            throw new Hdf5Exception("empty");
        }
        Structure layout = header.get(Header.LAYOUT);
        int version = layout.u8();
        if (version < 1 || version > 5) {
            throw Hdf5Exception.unknown("layout version", version);
        }
        int rank = version < 3 ? layout.u8() : 0;
        int kind = layout.u8();
        layout.skip(version < 3 ? 5 : 0);
        if (kind == CHUNKED) {
            ChunkIndex index = new ChunkIndex(file, layout, version, maximum, type.elementSize());
            bytes(index.tile);
            Filters filters = new Filters(header.find(Header.FILTERS));
            byte[] fill = chosenFill(header.find(Header.FILL_VALUE));
            return new Tiles(withTypeAxes(index.tile), new Chunks(file, index, lengths).unpack(filters, fill, room));
        }
        long bytes = bytes(lengths);
        Structure entries = switch (kind) {
            case COMPACT -> layout.take(version < 3 ? layout.skip(4L * rank).u32() : layout.u16());
            case CONTIGUOUS -> {
                long address = layout.address();
                if (address == Structure.NONE) {
                    throw unwritten();
                }
                yield file.read(address, version < 3 ? bytes : layout.length());
            }
            case VIRTUAL -> throw new Hdf5Exception("a virtual dataset, which is not read. Name its source");
            default -> throw Hdf5Exception.unknown("layout class", kind);
        };
        Hdf5Exception.require(entries.remaining() == bytes, "it states a length that does not match its shape");
        return new Tiles(shape(), entries.buffer(bytes));
    }

    /** Returns the bytes of whole tiles that cover the dataset, and refuses too many. */
    private long bytes(long[] tile) {
        double bytes = (double) type.elementSize();
        for (int axis = 0; axis < lengths.length; axis++) {
            bytes *= Math.ceil((double) lengths[axis] / (double) tile[axis]) * (double) tile[axis];
        }
        if (bytes > MOST_BYTES) {
            throw new Hdf5Exception("larger than the limit of 2 GiB for an array in an HDF5 file. Split it");
        }
        return (long) bytes;
    }

    /** Returns the element that the writer chose for unwritten ones, or no bytes. */
    private byte[] chosenFill(@Nullable Structure message) {
        if (message == null) {
            return new byte[0];
        }
        boolean old = message.u8() < 3;
        int flags = message.u8();
        boolean never = (old ? message.u8() : flags >> 2 & 3) == 1;
        boolean defined = old ? message.u8() != 0 : (flags & 32) != 0;
        return defined && !never && message.u32() == type.elementSize()
                ? message.array(type.elementSize())
                : new byte[0];
    }

    static Hdf5Exception unwritten() {
        return new Hdf5Exception("empty: it was created, but no numbers were written to it");
    }
}
