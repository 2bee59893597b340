package org.eeopt.scenarios;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * Standard normal variables on a wrapped square, with the correlation 2^(−d / halving) at the distance d.
 *
 * <p>On a square that is small beside the halving distance, no variables may have those correlations, since the matrix
 * need not be positive definite. All correlations are then shrunk by the least share 2⁻²⁰, 2⁻¹⁹, … that makes it so.
 */
record ShadowField(double side, double halving) {
    private static final double LEAST_SHRINKAGE = 0x1p-20;

    /** Turns independent standard normal variables, one for each place, into correlated ones. */
    double[] at(List<Position> places, double[] independent) {
        // The loop ends, since a shrinkage of 1 leaves the identity.
        for (double shrinkage = 0; ; shrinkage = Math.max(LEAST_SHRINKAGE, 2 * shrinkage)) {
            try {
                return new CholeskyDecomposition(correlations(places, 1 - shrinkage))
                        .getL()
                        .operate(independent);
            } catch (NonPositiveDefiniteMatrixException e) {
                // The next round shrinks more.
            }
        }
    }

    private Array2DRowRealMatrix correlations(List<Position> places, double share) {
        double[][] matrix = new double[places.size()][places.size()];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] = 1;
            for (int j = 0; j < i; j++) {
                double distance = places.get(i).wrappedDistance(places.get(j), side);
                matrix[i][j] = share * StrictMath.pow(2, -distance / halving);
                matrix[j][i] = matrix[i][j];
            }
        }
        return new Array2DRowRealMatrix(matrix, false);
    }
}
