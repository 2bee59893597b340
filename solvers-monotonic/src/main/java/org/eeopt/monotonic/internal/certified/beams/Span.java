package org.eeopt.monotonic.internal.certified.beams;

import java.util.List;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.qr.QRDecompositionHouseholderColumn_ZDRM;

/**
 * One transmitter's channels, in an orthonormal basis of no more vectors than there are channels. The part of a beam
 * outside their span reaches no receiver, so an optimum has none. Vectors hold real and imaginary parts interleaved.
 */
public final class Span {
    private final ZMatrixRMaj basis;
    private final ZMatrixRMaj coordinates;
    private final double error;

    /** Reduces the channels, each multiplied by its factor. */
    public Span(List<ComplexVector> channels, double[] factors) {
        int antennas = channels.get(0).size();
        ZMatrixRMaj matrix = new ZMatrixRMaj(antennas, channels.size());
        for (int j = 0; j < matrix.numCols; j++) {
            for (int n = 0; n < antennas; n++) {
                matrix.set(
                        n,
                        j,
                        factors[j] * channels.get(j).re(n),
                        factors[j] * channels.get(j).im(n));
            }
        }
        if (antennas <= matrix.numCols) {
            basis = CommonOps_ZDRM.identity(antennas);
            coordinates = matrix;
            error = 4 * Numerics.EPSILON;
            return;
        }
        QRDecompositionHouseholderColumn_ZDRM qr = new QRDecompositionHouseholderColumn_ZDRM();
        // It reports a column of zeros as a failure, and goes on. The factors are still right.
        qr.decompose(matrix);
        basis = qr.getQ(null, true);
        coordinates = new ZMatrixRMaj(matrix.numCols, matrix.numCols);
        CommonOps_ZDRM.multTransA(basis, matrix, coordinates);
        error = residual(matrix) + 8 * (antennas + matrix.numCols) * Numerics.EPSILON;
    }

    /** Returns the largest share of a channel's norm that the basis misses. */
    private double residual(ZMatrixRMaj matrix) {
        ZMatrixRMaj back = new ZMatrixRMaj(matrix.numRows, matrix.numCols);
        CommonOps_ZDRM.mult(basis, coordinates, back);
        CommonOps_ZDRM.subtract(back, matrix, back);
        double worst = 0;
        for (int j = 0; j < matrix.numCols; j++) {
            double norm = Dense.norm(column(matrix, j));
            worst = Math.max(worst, norm == 0 ? 0 : Dense.norm(column(back, j)) / norm);
        }
        return worst;
    }

    private static double[] column(ZMatrixRMaj matrix, int index) {
        double[] column = new double[2 * matrix.numRows];
        for (int n = 0; n < matrix.numRows; n++) {
            column[2 * n] = matrix.getReal(n, index);
            column[2 * n + 1] = matrix.getImag(n, index);
        }
        return column;
    }

    /** Returns a channel in the basis. */
    public double[] channel(int index) {
        return column(coordinates, index);
    }

    /** Returns a bound on the error of a channel here, as a share of its norm. */
    public double error() {
        return error;
    }

    /** Returns the beam that has these coordinates. */
    public ComplexVector lift(double[] beam) {
        ZMatrixRMaj lifted = new ZMatrixRMaj(basis.numRows, 1);
        CommonOps_ZDRM.mult(basis, new ZMatrixRMaj(basis.numCols, 1, true, beam), lifted);
        return Interleaved.vector(column(lifted, 0));
    }
}
