package org.eeopt.files.internal.arrays.hdf5;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/** Walks the B-trees of both versions, which index links, attributes and chunks. */
final class BTrees {
    private static final int MOST_DEPTH = 64;

    /** A node of version 2 has a signature, a version, a type and a checksum. */
    private static final int OVERHEAD = 10;

    private final Hdf5File file;
    private final Set<Long> seen = new HashSet<>();

    private BTrees(Hdf5File file) {
        this.file = file;
    }

    /** Visits the key and the address of each entry in the leaves of a tree of version 1. */
    static void walk1(Hdf5File file, long root, int keySize, ObjLongConsumer<Structure> visitor) {
        new BTrees(file).node1(root, MOST_DEPTH, keySize, visitor);
    }

    private void node1(long address, int levelAbove, int keySize, ObjLongConsumer<Structure> visitor) {
        Structure head = file.read(address, 8).signed("TREE").skip(1);
        int level = head.u8();
        int count = head.u16();
        enter(address, level < levelAbove);
        Structure entries =
                file.read(address + 8 + 2L * file.addressSize(), (long) count * (keySize + file.addressSize()));
        for (int i = 0; i < count; i++) {
            Structure key = entries.take(keySize);
            if (level == 0) {
                visitor.accept(key, entries.address());
            } else {
                node1(entries.address(), level, keySize, visitor);
            }
        }
    }

    /** The sizes in a tree of version 2: of a record, a child's count of records, and a pointer at each depth. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sizes(int record, int count, int[] pointer) {}

    /** Visits each record of a tree of version 2. */
    static void walk2(Hdf5File file, long address, Consumer<Structure> visitor) {
        Structure header = file.block(address, "BTHD", 13 + file.addressSize() + file.lengthSize());
        long nodeSize = header.skip(1).u32();
        int recordSize = header.u16();
        int depth = header.u16();
        long root = header.skip(2).address();
        Hdf5Exception.require(recordSize > 0 && depth < MOST_DEPTH, "a B-tree has an impossible size");
        // A pointer's fields are as wide as the most records in a leaf, and the most in all that lies below it.
        long most = (nodeSize - OVERHEAD) / recordSize;
        Sizes sizes = new Sizes(recordSize, Structure.sizeOf(most), new int[depth + 1]);
        for (int level = 1; level <= depth; level++) {
            int pointer = file.addressSize() + sizes.count() + (level == 1 ? 0 : Structure.sizeOf(most));
            long records = (nodeSize - OVERHEAD - pointer) / (recordSize + pointer);
            most = (records + 1) * most + records;
            sizes.pointer()[level] = pointer;
        }
        if (root != Structure.NONE) {
            new BTrees(file).node2(root, depth, header.u16(), sizes, visitor);
        }
    }

    private void node2(long address, int depth, long count, Sizes sizes, Consumer<Structure> visitor) {
        enter(address, true);
        int pointer = sizes.pointer()[depth];
        Structure node = file.block(
                        address, depth == 0 ? "BTLF" : "BTIN", 1 + count * sizes.record() + (count + 1) * pointer)
                .skip(1);
        for (long i = 0; i < count; i++) {
            visitor.accept(node.take(sizes.record()));
        }
        while (node.remaining() > 0) {
            Structure child = node.take(pointer);
            node2(child.address(), depth - 1, child.number(sizes.count()), sizes, visitor);
        }
    }

    private void enter(long address, boolean descends) {
        Hdf5Exception.require(descends && seen.add(address), "the nodes of a B-tree do not form a tree");
    }
}
