package org.eeopt.numerics.internal;

import java.util.Arrays;

/**
 * The Cholesky factor L of C = I + Σ w_i v_i v_iᴴ, built by one set of Givens rotations for each vector.
 *
 * <p>C is never formed, so the relative error grows only with the square root of its condition number. This stands in
 * for EJML in the search's inner loop, where the matrices are tiny and nothing may be allocated. Vectors are
 * {@link Complex}.
 */
public final class CovarianceFactor {
    private final int size;
    private final double[] diagonal;
    /** Column j's entries below the diagonal start at 2 (j · size + j + 1). */
    private final double[] columns;

    private final double[] work;

    /** Creates the factor of a matrix of this size. */
    public CovarianceFactor(int size) {
        this.size = size;
        this.diagonal = new double[size];
        this.columns = new double[2 * size * size];
        this.work = new double[2 * size];
    }

    /** Sets C to the identity. */
    public void reset() {
        Arrays.fill(diagonal, 1);
        Arrays.fill(columns, 0);
    }

    /** Adds weight · v vᴴ to C. */
    public void add(double weight, double[] v) {
        if (weight == 0) {
            return;
        }
        double root = Math.sqrt(weight);
        for (int i = 0; i < work.length; i++) {
            work[i] = root * v[i];
        }
        for (int j = 0; j < size; j++) {
            double re = work[2 * j];
            double im = work[2 * j + 1];
            double pivot = Math.sqrt(diagonal[j] * diagonal[j] + re * re + im * im);
            double inverse = 1 / pivot;
            double cosine = diagonal[j] * inverse;
            double sineRe = re * inverse;
            double sineIm = im * inverse;
            diagonal[j] = pivot;
            for (int i = j + 1; i < size; i++) {
                int at = 2 * (j * size + i);
                double oldRe = columns[at];
                double oldIm = columns[at + 1];
                double restRe = work[2 * i];
                double restIm = work[2 * i + 1];
                columns[at] = cosine * oldRe + sineRe * restRe + sineIm * restIm;
                columns[at + 1] = cosine * oldIm + sineRe * restIm - sineIm * restRe;
                work[2 * i] = cosine * restRe - sineRe * oldRe + sineIm * oldIm;
                work[2 * i + 1] = cosine * restIm - sineRe * oldIm - sineIm * oldRe;
            }
        }
    }

    /** Sets y to L⁻¹v, and returns its squared norm, vᴴC⁻¹v. */
    public double whiten(double[] v, double[] y) {
        double norm = 0;
        for (int i = 0; i < size; i++) {
            double re = v[2 * i];
            double im = v[2 * i + 1];
            for (int j = 0; j < i; j++) {
                int at = 2 * (j * size + i);
                re -= columns[at] * y[2 * j] - columns[at + 1] * y[2 * j + 1];
                im -= columns[at] * y[2 * j + 1] + columns[at + 1] * y[2 * j];
            }
            double inverse = 1 / diagonal[i];
            y[2 * i] = re * inverse;
            y[2 * i + 1] = im * inverse;
            norm += y[2 * i] * y[2 * i] + y[2 * i + 1] * y[2 * i + 1];
        }
        return norm;
    }

    /** Sets x to L⁻ᴴy. After {@link #whiten}, that is C⁻¹v. */
    public void solveAdjoint(double[] y, double[] x) {
        for (int j = size - 1; j >= 0; j--) {
            double re = y[2 * j];
            double im = y[2 * j + 1];
            for (int i = j + 1; i < size; i++) {
                int at = 2 * (j * size + i);
                re -= columns[at] * x[2 * i] + columns[at + 1] * x[2 * i + 1];
                im -= columns[at] * x[2 * i + 1] - columns[at + 1] * x[2 * i];
            }
            x[2 * j] = re / diagonal[j];
            x[2 * j + 1] = im / diagonal[j];
        }
    }

    /** Returns vᴴC⁻¹v. */
    public double form(double[] v) {
        return whiten(v, work);
    }

    /** Returns log det C. */
    public double logDeterminant() {
        double sum = 0;
        for (double pivot : diagonal) {
            sum += Math.log(pivot);
        }
        return 2 * sum;
    }
}
