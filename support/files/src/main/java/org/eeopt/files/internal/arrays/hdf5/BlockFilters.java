package org.eeopt.files.internal.arrays.hdf5;

import java.nio.ByteBuffer;
import net.jpountz.lz4.LZ4Factory;

/**
 * The filters LZ4 and bitshuffle, which cut a chunk into blocks. A compressed chunk starts with its unpacked length and
 * that of a block, and each block with its packed length, all big-endian.
 */
final class BlockFilters {
    private static final int USUAL_BLOCK_BYTES = 8192;
    private static final int FEWEST_IN_BLOCK = 128;

    private BlockFilters() {}

    /** Undoes LZ4, which stores a block that did not shrink as it is. */
    static byte[] lz4(byte[] stored, int size) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        int blockSize = blockSize(in, size);
        byte[] out = new byte[size];
        int done = 0;
        while (done < size) {
            int length = Math.min(blockSize, size - done);
            int packed = in.getInt();
            if (packed == length) {
                in.get(out, done, length);
            } else {
                decompress(in, packed, out, done, length);
            }
            done += length;
        }
        return out;
    }

    /**
     * Undoes bitshuffle. A block has a multiple of 8 elements, and holds their first bits, then their second, and so
     * on. The up to 7 elements that remain follow as they are.
     */
    static byte[] bitshuffle(byte[] stored, int size, int[] values) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        int element = values[2];
        boolean compressed = values.length > 4 && values[4] != 0;
        int stated = compressed ? blockSize(in, size) / element : values.length > 3 ? values[3] : 0;
        int most = stated != 0 ? stated : Math.max(FEWEST_IN_BLOCK, USUAL_BLOCK_BYTES / element / 8 * 8);
        Hdf5Exception.require(element > 0 && most > 0 && most % 8 == 0, "a chunk has blocks of an impossible size");
        byte[] out = new byte[size];
        int done = 0;
        while ((size - done) / element >= 8) {
            int count = Math.min(most, (size - done) / element / 8 * 8);
            byte[] block = new byte[count * element];
            if (compressed) {
                decompress(in, in.getInt(), block, 0, block.length);
            } else {
                in.get(block);
            }
            for (int at = 0; at < block.length; at++) {
                int plane = at / (count / 8);
                int target = done + at % (count / 8) * 8 * element + plane / 8;
                for (int i = 0; i < 8; i++) {
                    out[target + i * element] |= (byte) ((block[at] >> i & 1) << (plane % 8));
                }
            }
            done += block.length;
        }
        in.get(out, done, size - done);
        return out;
    }

    private static int blockSize(ByteBuffer in, int size) {
        long total = in.getLong();
        int blockSize = in.getInt();
        Hdf5Exception.require(total == size && blockSize > 0, "a chunk states a length that is not its own");
        return blockSize;
    }

    private static void decompress(ByteBuffer in, int packed, byte[] out, int offset, int length) {
        int found = LZ4Factory.safeInstance()
                .safeDecompressor()
                .decompress(in, in.position(), packed, ByteBuffer.wrap(out), offset, length);
        Hdf5Exception.require(found == length, "a block of a chunk is too short");
        in.position(in.position() + packed);
    }
}
