package org.eeopt.scenarios;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.random.RandomGenerator;
import org.eeopt.core.ComplexVector;

/**
 * A matrix H of independent CN(0, 1) entries, held in the real form [Re H, −Im H; Im H, Re H]. That form has the same
 * singular values, and acts on vectors stacked as [Re b; Im b]. Commons Math computes in plain Java arithmetic, so the
 * results are the same on every JVM.
 */
final class FadingMatrix {
    private final RealMatrix real;

    FadingMatrix(int rows, int columns, RandomGenerator random) {
        double[][] entries = new double[2 * rows][2 * columns];
        for (int r = 0; r < rows; r++) {
            for (int c = 0; c < columns; c++) {
                double re = random.nextGaussian() * Math.sqrt(0.5);
                double im = random.nextGaussian() * Math.sqrt(0.5);
                entries[r][c] = re;
                entries[r][columns + c] = -im;
                entries[rows + r][c] = im;
                entries[rows + r][columns + c] = re;
            }
        }
        real = new Array2DRowRealMatrix(entries, false);
    }

    /** Returns the squared Frobenius norm of H. */
    double energy() {
        double norm = real.getFrobeniusNorm();
        return norm * norm / 2;
    }

    /** Returns a stacked unit vector b that maximizes ‖Hb‖. */
    double[] strongestBeam() {
        return new SingularValueDecomposition(real).getV().getColumn(0);
    }

    /** Returns √d H b, for a stacked beam b and a path gain d. */
    ComplexVector channel(double[] beam, double pathGain) {
        double[] stacked = Arrays.stream(real.operate(beam))
                .map(entry -> entry * Math.sqrt(pathGain))
                .toArray();
        int size = stacked.length / 2;
        return ComplexVector.of(Arrays.copyOf(stacked, size), Arrays.copyOfRange(stacked, size, 2 * size));
    }
}
