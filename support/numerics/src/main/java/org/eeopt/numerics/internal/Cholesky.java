package org.eeopt.numerics.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;

/** A positive definite matrix as LLᵀ, for Newton systems. Every method overwrites its arguments. */
public final class Cholesky {
    private final double[] lower;

    private Cholesky(double[] lower) {
        this.lower = lower;
    }

    /** Factors a symmetric matrix, or returns null unless it is positive definite. */
    public static @Nullable Cholesky of(DMatrixRMaj matrix) {
        return new CholeskyDecompositionInner_DDRM(true).decompose(matrix) ? new Cholesky(matrix.data) : null;
    }

    /** Solves one symmetric system. Returns null unless it is positive definite and the solution is finite. */
    public static double @Nullable [] solve(DMatrixRMaj matrix, double[] rightSide) {
        Cholesky factor = of(matrix);
        return factor != null && Double.isFinite(Dense.largest(factor.solve(rightSide))) ? rightSide : null;
    }

    /** Returns (LLᵀ)⁻¹v. */
    public double[] solve(double[] v) {
        return backward(forward(v));
    }

    /** Returns L⁻¹v. */
    public double[] forward(double[] v) {
        TriangularSolver_DDRM.solveL(lower, v, v.length);
        return v;
    }

    /** Returns L⁻ᵀv. */
    public double[] backward(double[] v) {
        TriangularSolver_DDRM.solveTranL(lower, v, v.length);
        return v;
    }
}
