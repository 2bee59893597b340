package org.eeopt.files.internal.arrays.hdf5;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.impl.VanillaChunkDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** The filters that a dataset's chunks passed through, in order. A bit of a chunk's mask says that it skipped one. */
final class Filters {
    private static final int GZIP = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER = 3;
    private static final int LZF = 32000;
    private static final int LZ4 = 32004;
    private static final int BITSHUFFLE = 32008;
    private static final Set<Integer> READ = Set.of(GZIP, SHUFFLE, FLETCHER, LZF, LZ4, BITSHUFFLE);
    private static final Map<Integer, String> NAMES =
            Map.of(4, "szip", 5, "nbit", 6, "scaleoffset", 307, "bzip2", 32001, "blosc", 32015, "zstd");

    private final List<Filter> filters = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Filter(int id, int[] values) {}

    Filters(@Nullable Structure message) {
        if (message == null) {
            return;
        }
        int version = message.u8();
        if (version != 1 && version != 2) {
            throw Hdf5Exception.unknown("filter message version", version);
        }
        int count = message.u8();
        Hdf5Exception.require(count <= Integer.SIZE, "it has more than 32 filters");
        message.skip(version == 1 ? 6 : 0);
        for (int i = 0; i < count; i++) {
            int id = message.u16();
            int nameLength = version == 1 || id >= 256 ? message.u16() : 0;
            int[] values = new int[message.skip(2).u16()];
            message.skip(nameLength);
            Arrays.setAll(values, j -> (int) message.u32());
            message.skip(version == 1 ? 4L * (values.length % 2) : 0);
            filters.add(new Filter(id, values));
        }
    }

    boolean isEmpty() {
        return filters.isEmpty();
    }

    private static boolean applies(int mask, int index) {
        return (mask >>> index & 1) == 0;
    }

    /** Refuses a chunk that passed through a filter which is not read. */
    void check(int mask) {
        for (int i = 0; i < filters.size(); i++) {
            Filter filter = filters.get(i);
            boolean withZstd = filter.id() == BITSHUFFLE && filter.values().length > 4 && filter.values()[4] > 2;
            if (applies(mask, i) && (withZstd || !READ.contains(filter.id()))) {
                String name = withZstd ? "zstd" : NAMES.getOrDefault(filter.id(), "number " + filter.id());
                throw new Hdf5Exception("packed with the filter " + name + ", which is not read. Save it with gzip");
            }
        }
    }

    /** Undoes the filters of a chunk that had this many bytes. */
    byte[] decode(byte[] stored, int mask, int size) {
        byte[] bytes = stored;
        for (int i = filters.size() - 1; i >= 0; i--) {
            if (applies(mask, i)) {
                int before = size;
                for (int j = 0; j < i; j++) {
                    before += applies(mask, j) && filters.get(j).id() == FLETCHER ? Structure.CHECKSUM : 0;
                }
                bytes = undo(filters.get(i), bytes, before);
            }
        }
        if (bytes.length != size) {
            throw Hdf5Exception.damaged("a chunk has " + bytes.length + " bytes, not " + size);
        }
        return bytes;
    }

    private static byte[] undo(Filter filter, byte[] bytes, int size) {
        try {
            return switch (filter.id()) {
                case GZIP -> inflate(bytes, size);
                case SHUFFLE -> unshuffle(bytes, filter.values()[0]);
                case FLETCHER -> verified(bytes);
                case LZF -> lzf(bytes, size);
                case LZ4 -> BlockFilters.lz4(bytes, size);
                default -> BlockFilters.bitshuffle(bytes, size, filter.values());
            };
        } catch (Hdf5Exception e) {
            throw e;
        } catch (DataFormatException | LZFException | RuntimeException e) {
            throw Hdf5Exception.damaged("a chunk cannot be unpacked");
        }
    }

    /** The library's default decoder uses sun.misc.Unsafe, of which newer Javas warn. */
    private static byte[] lzf(byte[] bytes, int size) throws LZFException {
        byte[] unpacked = new byte[size];
        new VanillaChunkDecoder().decodeChunk(bytes, 0, bytes.length, unpacked, 0, size);
        return unpacked;
    }

    /** Reads to the end, where the checksum is. The margin allows for an earlier filter that grew the chunk. */
    private static byte[] inflate(byte[] bytes, int size) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(bytes);
            byte[] inflated = new byte[(int) Math.min(Integer.MAX_VALUE - 8, size + size / 16L + 1024)];
            int length = inflater.inflate(inflated);
            Hdf5Exception.require(inflater.finished(), "a chunk does not end where its shape does");
            return Arrays.copyOf(inflated, length);
        } finally {
            inflater.end();
        }
    }

    /** A shuffle puts the first bytes of all elements first, and leaves any bytes past the last element alone. */
    private static byte[] unshuffle(byte[] bytes, int elementSize) {
        byte[] elements = bytes.clone();
        int count = bytes.length / elementSize;
        for (int at = 0; at < elementSize && count > 0; at++) {
            for (int i = 0; i < count; i++) {
                elements[i * elementSize + at] = bytes[at * count + i];
            }
        }
        return elements;
    }

    /** Fletcher-32 is the sum of the big-endian pairs of bytes and the sum of those sums, both modulo 65535. */
    private static byte[] verified(byte[] bytes) {
        int length = bytes.length - Structure.CHECKSUM;
        long sum = 0;
        long sums = 0;
        for (int i = 0; i < length; i += 2) {
            sum += Byte.toUnsignedInt(bytes[i]) << Byte.SIZE | (i + 1 < length ? Byte.toUnsignedInt(bytes[i + 1]) : 0);
            sums = (sums + sum) % 65535;
        }
        ByteBuffer stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Hdf5Exception.require(
                stated.getChar(length) % 65535 == sum % 65535 && stated.getChar(length + 2) % 65535 == sums,
                "the Fletcher-32 checksum of a chunk does not match");
        return Arrays.copyOf(bytes, length);
    }
}
