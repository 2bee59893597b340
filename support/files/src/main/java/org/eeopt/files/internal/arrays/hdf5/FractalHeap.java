package org.eeopt.files.internal.arrays.hdf5;

/**
 * The heap that holds the links of a large group, or an object's many attributes. Its blocks lie in rows, of which the
 * first two have the starting size and each other one twice the size of the one before. A block past the largest size
 * is itself such a table.
 */
final class FractalHeap {
    private final Hdf5File file;
    private final int width;
    private final long startingSize;
    private final long largestSize;
    private final int offsetSize;
    private final int lengthSize;
    private final long root;
    private final boolean rootIsTable;

    FractalHeap(Hdf5File file, long address) {
        this.file = file;
        if (file.read(address, 9).signed("FRHP").skip(3).u16() != 0) {
            throw new Hdf5Exception("stored with a compressed list of names, which is not read");
        }
        Structure header = file.block(address, "FRHP", 17 + 12L * file.lengthSize() + 3L * file.addressSize());
        long largestObject = header.skip(5).u32();
        width = header.skip(10L * file.lengthSize() + 2L * file.addressSize()).u16();
        startingSize = header.length();
        largestSize = header.length();
        offsetSize = (header.u16() + 7) / Byte.SIZE;
        lengthSize = Math.min(Structure.sizeOf(largestSize - 1), Structure.sizeOf(largestObject));
        root = header.skip(2).address();
        rootIsTable = header.u16() > 0;
        Hdf5Exception.require(
                width > 0 && startingSize > 0 && startingSize <= largestSize && largestSize <= 1L << 32,
                "a heap has an impossible size");
    }

    /** Returns whether an object lies in the blocks, as all do but those of several kilobytes. */
    static boolean isManaged(Structure id) {
        return id.copy().u8() == 0;
    }

    Structure get(Structure id) {
        if (!isManaged(id)) {
            throw new Hdf5Exception("a group with a name of several kilobytes, which is not read");
        }
        long offset = id.skip(1).number(offsetSize);
        Hdf5Exception.require(offset >= 0 && offset < 1L << 60, "an object lies outside its heap");
        long block = root;
        for (boolean table = rootIsTable; table; ) {
            long size = startingSize;
            int row = 0;
            while (offset >= size * width) {
                offset -= size * width;
                size <<= row++ == 0 ? 0 : 1;
            }
            file.read(block, 4).signed("FHIB");
            long entry = (long) row * width + offset / size;
            block = file.read(block + 5 + offsetSize + (1 + entry) * file.addressSize(), file.addressSize())
                    .address();
            offset %= size;
            table = size > largestSize;
        }
        file.read(block, 4).signed("FHDB");
        return file.read(block + offset, id.number(lengthSize));
    }
}
