package org.eeopt.files.internal.arrays.hdf5;

import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;

/** Walks the fixed and the extensible array, which hold an entry for each number of a chunk. */
final class ArrayIndexes {
    private final Hdf5File file;
    private final int entrySize;
    private final long pageLength;
    private final ObjLongConsumer<Structure> visitor;

    private ArrayIndexes(Hdf5File file, int entrySize, int pageBits, ObjLongConsumer<Structure> visitor) {
        Hdf5Exception.require(entrySize > 0 && pageBits <= Integer.SIZE, "a chunk index has an impossible size");
        this.file = file;
        this.entrySize = entrySize;
        this.pageLength = 1L << pageBits;
        this.visitor = visitor;
    }

    /** Visits the entries of a fixed array, with their numbers. */
    static void walkFixed(Hdf5File file, long address, ObjLongConsumer<Structure> visitor) {
        Structure header = file.block(address, "FAHD", 3L + file.lengthSize() + file.addressSize());
        ArrayIndexes array = new ArrayIndexes(file, header.skip(1).u8(), header.u8(), visitor);
        long count = header.length();
        long block = header.address();
        if (block == Structure.NONE) {
            return;
        }
        int prefix = 1 + file.addressSize();
        if (count <= array.pageLength) {
            array.entries(
                    file.block(block, "FADB", prefix + count * array.entrySize).skip(prefix), 0, count);
        } else {
            long mapSize = array.mapSize(count);
            Structure map = file.block(block, "FADB", prefix + mapSize).skip(prefix);
            array.pages(block, prefix + mapSize, 0, count, page -> isSet(map, page));
        }
    }

    /**
     * Visits the entries of an extensible array, with their numbers. After the few in the index block come levels of
     * data blocks, where in turn the blocks' length and their count double. The index block points to the blocks of the
     * first levels, and to a secondary block for each other level.
     */
    static void walkExtensible(Hdf5File file, long address, ObjLongConsumer<Structure> visitor) {
        int addressSize = file.addressSize();
        Structure header = file.block(address, "EAHD", 7 + 6L * file.lengthSize() + addressSize);
        int entrySize = header.skip(1).u8();
        int bits = header.u8();
        int inIndex = header.u8();
        int shortest = header.u8();
        int fewest = header.u8();
        ArrayIndexes array = new ArrayIndexes(file, entrySize, header.u8(), visitor);
        long indexAddress = header.skip(6L * file.lengthSize()).address();
        if (indexAddress == Structure.NONE) {
            return;
        }
        int levels = 1 + bits - Integer.numberOfTrailingZeros(shortest);
        int directLevels = 2 * Integer.numberOfTrailingZeros(fewest);
        long pointers = 2L * (fewest - 1) + levels - directLevels;
        Structure index =
                file.block(indexAddress, "EAIB", 1 + (long) inIndex * entrySize + (1 + pointers) * addressSize);
        array.entries(index.skip(1L + addressSize), 0, inIndex);
        int prefix = 1 + addressSize + (bits + 7) / Byte.SIZE;
        long first = inIndex;
        for (int level = 0; level < levels; level++) {
            long blocks = 1L << (level / 2);
            long length = (long) shortest << ((level + 1) / 2);
            if (level < directLevels) {
                for (long i = 0; i < blocks; i++) {
                    array.dataBlock(index.address(), prefix, first + i * length, length, page -> true);
                }
            } else {
                array.secondaryBlock(index.address(), prefix, first, blocks, length);
            }
            first += blocks * length;
        }
    }

    private void secondaryBlock(long address, int prefix, long first, long blocks, long length) {
        if (address == Structure.NONE) {
            return;
        }
        long mapSize = length > pageLength ? blocks * mapSize(length) : 0;
        Structure block = file.block(address, "EASB", prefix + mapSize + blocks * file.addressSize());
        Structure map = block.skip(prefix).take(mapSize);
        for (long i = 0; i < blocks; i++) {
            long firstPage = i * (length / pageLength);
            dataBlock(block.address(), prefix, first + i * length, length, page -> isSet(map, firstPage + page));
        }
    }

    private void dataBlock(long address, int prefix, long first, long count, LongPredicate written) {
        if (address == Structure.NONE) {
            return;
        }
        if (count <= pageLength) {
            entries(file.block(address, "EADB", prefix + count * entrySize).skip(prefix), first, count);
        } else {
            pages(address, prefix, first, count, written);
        }
    }

    /** Pages follow their block, which has a signature, a version, this much content and a checksum. */
    private void pages(long block, long content, long first, long count, LongPredicate written) {
        long start = block + 5 + content + Structure.CHECKSUM;
        for (long page = 0; page * pageLength < count; page++) {
            if (written.test(page)) {
                long length = Math.min(pageLength, count - page * pageLength);
                long address = start + page * (pageLength * entrySize + Structure.CHECKSUM);
                entries(
                        file.read(address, length * entrySize + Structure.CHECKSUM)
                                .checked(),
                        first + page * pageLength,
                        length);
            }
        }
    }

    private void entries(Structure fields, long first, long count) {
        for (long i = 0; i < count; i++) {
            visitor.accept(fields.take(entrySize), first + i);
        }
    }

    /** Returns the bytes of a map with a bit for each page of this many entries. */
    private long mapSize(long count) {
        return (count - 1) / pageLength / Byte.SIZE + 1;
    }

    private static boolean isSet(Structure map, long bit) {
        return (map.copy().skip(bit / Byte.SIZE).u8() & (0x80 >> (int) (bit % Byte.SIZE))) != 0;
    }
}
