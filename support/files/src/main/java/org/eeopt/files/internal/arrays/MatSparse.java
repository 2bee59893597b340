package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.util.function.IntToDoubleFunction;
import org.eeopt.files.internal.arrays.MatStream.Head;
import org.eeopt.files.internal.arrays.MatStream.Run;

/** Where the stored entries of a sparse matrix lie: the row of each, and the first of each column. */
final class MatSparse {
    private final int height;
    private final Run rows;
    private final Run starts;

    /** Reads the indices, and checks their order, since an entry is found by bisection. */
    MatSparse(MatStream in, Head head) throws IOException {
        MatStream.require(head.shape().length == 2, "a sparse matrix has more than two axes");
        height = head.shape()[0];
        rows = in.run(head, -1);
        starts = in.run(head, head.shape()[1] + 1L);
        String damage = "its row indices are out of order or range";
        MatStream.require(starts.get(0) == 0, damage);
        for (int column = 0; column < head.shape()[1]; column++) {
            double end = starts.get(column + 1);
            MatStream.require(starts.get(column) <= end && end <= rows.count(), damage);
            double last = -1;
            for (int i = (int) starts.get(column); i < end; i++) {
                MatStream.require(last < rows.get(i) && rows.get(i) < height, damage);
                last = rows.get(i);
            }
        }
    }

    /** Reads the next part, and returns all its entries by their column-major index. */
    IntToDoubleFunction part(MatStream in, Head head) throws IOException {
        // MATLAB tags the bytes of a logical matrix as doubles. Each one that is stored is true.
        Run stored = head.isLogical() ? new Run(rows.count(), i -> 1) : in.run(head, -1);
        MatStream.require(stored.count() >= starts.get(starts.count() - 1), "it has fewer numbers than indices");
        return index -> {
            int row = index % height;
            int low = (int) starts.get(index / height);
            int end = (int) starts.get(index / height + 1);
            int high = end;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (rows.get(middle) < row) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low < end && rows.get(low) == row ? stored.get(low) : 0;
        };
    }
}
