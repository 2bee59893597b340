package org.eeopt.core.internal;

import java.util.List;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.InvalidProblemException;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.TriangularSolver_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * The matrix C = I + Σ w_i x_i x_iᴴ, held as RᴴR.
 *
 * <p>R comes from a QR factorization of the rows √w_i x_iᴴ stacked on I, and C itself is never formed. So the relative
 * error grows with the square root of C's condition number: about 1e-10 at an interference-to-noise ratio of 1e12.
 */
public final class Covariance {
    private final int size;
    private final ZMatrixRMaj factor;

    /** The diagonal of C − I. */
    private final double[] excess;

    /** Factors the matrix of this size, from the vectors x_i and their weights w_i. */
    public Covariance(int size, List<ComplexVector> vectors, double[] weights) {
        this.size = size;
        excess = new double[size];
        ZMatrixRMaj stack = new ZMatrixRMaj(vectors.size() + size, size);
        for (int j = 0; j < size; j++) {
            stack.set(j, j, 1, 0);
        }
        for (int i = 0; i < vectors.size(); i++) {
            double root = Math.sqrt(weights[i]);
            for (int j = 0; j < size; j++) {
                double re = root * vectors.get(i).re(j);
                double im = root * vectors.get(i).im(j);
                stack.set(size + i, j, re, -im);
                excess[j] += re * re + im * im;
            }
        }
        QRDecomposition<ZMatrixRMaj> qr = DecompositionFactory_ZDRM.qr(stack.numRows, size);
        if (!qr.decompose(stack)) {
            throw new InvalidProblemException("channels", "the received powers overflow");
        }
        this.factor = qr.getR(null, true);
    }

    /** Returns R⁻ᴴx, whose squared norm is xᴴC⁻¹x. */
    public ComplexVector whiten(ComplexVector x) {
        return Interleaved.vector(whitened(x));
    }

    /** Returns C⁻¹x scaled to unit norm, or zero if x is zero. */
    public ComplexVector direction(ComplexVector x) {
        double[] y = whitened(x);
        TriangularSolver_ZDRM.solveU(factor.data, y, size);
        double norm = 0;
        for (double part : y) {
            norm = Math.hypot(norm, part);
        }
        for (int i = 0; i < y.length && norm > 0; i++) {
            y[i] /= norm;
        }
        return Interleaved.vector(y);
    }

    /**
     * Returns log det C = Σ log |R_jj|², with a small relative error however weak the vectors are. Bounds that take q⁻
     * by its values rely on that. A weak column has |R_jj| near 1, which has lost those digits. But its squared norm is
     * C_jj, so |R_jj|² − 1 is C_jj − 1 less the squares above the diagonal.
     */
    public double logDeterminant() {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            if (excess[j] > 1) {
                sum += 2 * Math.log(Math.hypot(factor.getReal(j, j), factor.getImag(j, j)));
            } else {
                double rest = excess[j];
                for (int i = 0; i < j; i++) {
                    rest -= factor.getReal(i, j) * factor.getReal(i, j) + factor.getImag(i, j) * factor.getImag(i, j);
                }
                sum += Math.log1p(rest);
            }
        }
        return sum;
    }

    /** Solves Rᴴy = x by forward substitution, with real and imaginary parts interleaved as EJML holds them. */
    private double[] whitened(ComplexVector x) {
        double[] y = new double[2 * size];
        for (int j = 0; j < size; j++) {
            double re = x.re(j);
            double im = x.im(j);
            for (int i = 0; i < j; i++) {
                re -= factor.getReal(i, j) * y[2 * i] + factor.getImag(i, j) * y[2 * i + 1];
                im -= factor.getReal(i, j) * y[2 * i + 1] - factor.getImag(i, j) * y[2 * i];
            }
            double pivotRe = factor.getReal(j, j);
            double pivotIm = factor.getImag(j, j);
            double pivot = pivotRe * pivotRe + pivotIm * pivotIm;
            y[2 * j] = (re * pivotRe - im * pivotIm) / pivot;
            y[2 * j + 1] = (re * pivotIm + im * pivotRe) / pivot;
        }
        return y;
    }
}
