package org.eeopt.files.internal.arrays;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An array with random access, stored as equal tiles one after another. Tiles, and the entries of each, are both in
 * row-major or both in column-major order. A contiguous array is one tile. It holds no open file.
 */
final class TiledArray implements NumericArray {
    private final String place;
    private final String description;
    private final int[] shape;
    private final int[] tile;
    private final boolean columnMajor;
    private final IntToDoubleFunction re;
    private final @Nullable IntToDoubleFunction im;
    private final int[] entryStride;
    private final int[] tileStride;

    TiledArray(
            String place,
            String description,
            int[] shape,
            int[] tile,
            boolean columnMajor,
            IntToDoubleFunction re,
            @Nullable IntToDoubleFunction im) {
        this.place = place;
        this.description = description;
        this.shape = shape;
        this.tile = tile;
        this.columnMajor = columnMajor;
        this.re = re;
        this.im = im;
        entryStride = new int[shape.length];
        tileStride = new int[shape.length];
        int entries = 1;
        int tiles = IntStream.of(tile).reduce(1, Math::multiplyExact);
        for (int i = 0; i < shape.length; i++) {
            int axis = columnMajor ? i : shape.length - 1 - i;
            entryStride[axis] = entries;
            tileStride[axis] = tiles;
            entries *= tile[axis];
            tiles = Math.multiplyExact(tiles, (shape[axis] - 1) / tile[axis] + 1);
        }
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public int[] shape() {
        return shape.clone();
    }

    @Override
    public boolean isComplex() {
        return im != null;
    }

    @Override
    public boolean stacksLast() {
        return columnMajor;
    }

    @Override
    public Numbers all() {
        return gather(shape, 0);
    }

    @Override
    public Numbers slice(int axis, int index) {
        Objects.checkIndex(index, shape[axis]);
        int[] extent = shape.clone();
        extent[axis] = 1;
        return gather(extent, offset(axis, index));
    }

    private int offset(int axis, int index) {
        return index / tile[axis] * tileStride[axis] + index % tile[axis] * entryStride[axis];
    }

    private Numbers gather(int[] extent, int start) {
        int count = ArrayLimits.entries(place, extent);
        Numbers numbers = new Numbers(new double[count], new double[im == null ? 0 : count]);
        fill(numbers, 0, extent, 0, start);
        return numbers;
    }

    /** Fills in the axes from this one on, and returns the next free place. */
    private int fill(Numbers numbers, int free, int[] extent, int axis, int position) {
        if (axis == extent.length) {
            numbers.re[free] = re.applyAsDouble(position);
            if (im != null) {
                numbers.im[free] = im.applyAsDouble(position);
            }
            return free + 1;
        }
        int next = free;
        for (int i = 0; i < extent[axis]; i++) {
            next = fill(numbers, next, extent, axis + 1, position + offset(axis, i));
        }
        return next;
    }

    @Override
    public void close() {
        // The garbage collector releases the buffers.
    }
}
