package org.eeopt.numerics.internal;

/**
 * Solves linear systems whose matrix has no positive entry off its diagonal.
 *
 * <p>Elimination without pivoting is used, and not a library's LU, for two reasons. The pivots are all positive exactly
 * when the inverse is non-negative, which is what the caller needs to know. And only the diagonal sees subtraction, so
 * each entry of the solution is accurate by itself, however widely the entries are spread.
 */
public final class MMatrix {
    private MMatrix() {}

    /** Overwrites b with the solution and a with scratch. Returns false if a is not a non-singular M-matrix. */
    public static boolean solve(double[][] a, double[] b) {
        int n = b.length;
        for (int j = 0; j < n; j++) {
            double[] pivotRow = a[j];
            if (!(pivotRow[j] > 0)) {
                return false;
            }
            for (int k = j + 1; k < n; k++) {
                double[] row = a[k];
                double factor = row[j] / pivotRow[j];
                if (factor != 0) {
                    for (int i = j + 1; i < n; i++) {
                        row[i] -= factor * pivotRow[i];
                    }
                    b[k] -= factor * b[j];
                }
            }
        }
        for (int j = n - 1; j >= 0; j--) {
            for (int i = j + 1; i < n; i++) {
                b[j] -= a[j][i] * b[i];
            }
            b[j] /= a[j][j];
        }
        return true;
    }
}
