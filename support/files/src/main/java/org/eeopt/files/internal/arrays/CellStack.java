package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/**
 * Joins a row or a column of cells that hold arrays of one shape, along a new last axis. They are copied one at a time
 * into {@link Scratch}. Real and complex cells may mix, since MATLAB drops an imaginary part that is zero.
 */
final class CellStack {
    final int count;

    private final String place;
    private final String origin;
    private int[] cellShape = new int[0];
    private int added;
    private DoubleBuffer re = DoubleBuffer.allocate(0);
    private @Nullable DoubleBuffer im;

    CellStack(String place, String origin, int[] shape) {
        this.place = place;
        this.origin = origin;
        ArrayLimits.checkShape(place, shape);
        if (Arrays.stream(shape).filter(length -> length > 1).count() > 1) {
            throw new ProblemFileException(
                    place,
                    "is a cell array of " + ArrayLimits.text(shape)
                            + ", and a stack is one row or column of cells. Save one of those, or all as C(:)");
        }
        count = Arrays.stream(shape).max().orElse(1);
    }

    /** Refuses the next cell by its header, unless it fits. The first one decides the shape. */
    void check(Variable<?> cell) {
        String refusal = cell.isCells() ? "a cell array" : cell.refusal();
        if (refusal != null || (added > 0 && !Arrays.equals(cell.shape, cellShape))) {
            String what = refusal != null
                    ? refusal
                    : ArrayLimits.text(cell.shape) + ", and cell {1} is " + ArrayLimits.text(cellShape);
            throw new ProblemFileException(
                    place,
                    "is a cell array whose cell {" + (added + 1) + "} is " + what
                            + ". A stack needs numeric arrays of one size");
        }
        if (added == 0) {
            cellShape = cell.shape;
            ArrayLimits.checkUnpacked(place, shape());
            re = room();
        }
    }

    /** Copies the cell that was checked last. */
    void add(NumericArray cell) throws IOException {
        Numbers numbers = cell.all();
        if (cell.isComplex() && im == null) {
            im = room();
        }
        for (int i = 0; i < numbers.re.length; i++) {
            int rest = i;
            int target = added;
            for (int axis = cellShape.length - 1; axis >= 0; axis--) {
                target = target * cellShape[axis] + rest % cellShape[axis];
                rest /= cellShape[axis];
            }
            re.put(target, numbers.re[i]);
            if (im != null && cell.isComplex()) {
                im.put(target, numbers.im[i]);
            }
        }
        added++;
    }

    NumericArray toArray() {
        String description = origin + (im == null ? ", " : ", complex, ") + count + (count == 1 ? " cell" : " cells");
        return new TiledArray(place, description, shape(), shape(), true, re::get, im == null ? null : im::get);
    }

    private DoubleBuffer room() {
        return Scratch.allocate(ArrayLimits.entries(place, cellShape) * count * Double.BYTES)
                .asDoubleBuffer();
    }

    private int[] shape() {
        int[] shape = Arrays.copyOf(cellShape, cellShape.length + 1);
        shape[cellShape.length] = count;
        return shape;
    }
}
