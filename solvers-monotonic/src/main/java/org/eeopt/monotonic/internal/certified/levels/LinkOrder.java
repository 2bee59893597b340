package org.eeopt.monotonic.internal.certified.levels;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.rates.Ties;
import org.eeopt.numerics.internal.Dense;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Lines the links up so that little interference crosses any cut of the line. Nothing that is proved depends on the
 * order.
 */
public final class LinkOrder {
    private final double[][] ties;

    /** The Fiedler vector and the next eigenvector, which place the links in a plane. */
    private final double[][] plane;

    /** Orders the links by their {@link Ties} at a good point. */
    public LinkOrder(ScalarKernel kernel, double[] point) {
        ties = Ties.of(kernel, point, k -> 1);
        plane = eigenvectors();
    }

    /** Returns the links along the Fiedler vector. */
    public int[] order() {
        return along(0);
    }

    /** Returns the orders along so many directions of the plane, evenly spread from the Fiedler vector's. */
    List<int[]> orders(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> along(2 * Math.PI * n / count))
                .toList();
    }

    private int[] along(double angle) {
        return IntStream.range(0, ties.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.cos(angle) * plane[0][k] + Math.sin(angle) * plane[1][k]))
                .mapToInt(k -> k)
                .toArray();
    }

    /** Returns the mean tie across a cut of this order, as a share of the mean over all orders. */
    public double crossing() {
        int[] order = order();
        double length = 0;
        double total = 0;
        for (int a = 0; a < order.length; a++) {
            for (int b = 0; b < a; b++) {
                length += ties[order[a]][order[b]] * (a - b);
                total += ties[order[a]][order[b]];
            }
        }
        return total > 0 ? length / total / ((order.length + 1) / 3.0) : 0;
    }

    private double[][] eigenvectors() {
        int links = ties.length;
        DMatrixRMaj laplacian = new DMatrixRMaj(ties);
        for (int k = 0; k < links; k++) {
            laplacian.set(k, k, -Dense.sum(ties[k]));
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(links, true, true);
        if (links < 3 || !eigen.decompose(laplacian)) {
            return new double[2][links];
        }
        return IntStream.range(0, links)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .skip(1)
                .limit(2)
                .map(i -> eigen.getEigenVector(i).getData())
                .toArray(double[][]::new);
    }
}
