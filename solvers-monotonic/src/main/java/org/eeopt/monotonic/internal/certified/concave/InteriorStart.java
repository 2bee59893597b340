package org.eeopt.monotonic.internal.certified.concave;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.MMatrix;

/** Finds a point at which every constraint of a {@link LogProgram} has slack. All of them are linear in x. */
final class InteriorStart {
    private InteriorStart() {}

    /**
     * Returns such a point if there is one, and rounding allows. The caller must check it.
     *
     * @param least the least powers that meet the minimum rates and powers
     */
    static Iterate find(LogProgram program, double[] least) {
        double[] x = least.clone();
        Arrays.setAll(x, k -> x[k] == 1 ? program.lowest[k] : x[k]);
        double[] direction = liftingDirection(program, least);
        double length = 1;
        for (double[] budget : program.budgets) {
            length = Math.min(length, 0.5 * (1 - Dense.dot(budget, x)) / Dense.dot(budget, direction));
        }
        for (int k = 0; k < x.length; k++) {
            x[k] += length * direction[k];
        }

        // The links that are still silent share half of what each constraint has left.
        double[] shares = new double[x.length];
        Arrays.fill(shares, 0.5);
        for (int k = 0; k < x.length; k++) {
            if (program.targets[k] > 0) {
                double room = x[k] / program.targets[k] - program.coupling.disturbance(k, x);
                limit(shares, program.coupling.gains(k), room);
            }
        }
        for (int b = x.length; b < program.budgets.length; b++) {
            limit(shares, program.budgets[b], 1 - Dense.dot(program.budgets[b], x));
        }
        Arrays.setAll(x, k -> program.mustSend(k) ? x[k] : shares[k]);
        return new Iterate(program, x);
    }

    private static void limit(double[] shares, double[] loads, double room) {
        for (int j = 0; j < shares.length; j++) {
            if (loads[j] > 0) {
                shares[j] = Math.min(shares[j], room / (2 * shares.length * loads[j]));
            }
        }
    }

    /** Solves d_k − Γ_k a_k·d = least_k among the links that must send, in units of the least powers. */
    private static double[] liftingDirection(LogProgram program, double[] least) {
        double[][] matrix = Dense.zeros(least.length, least.length);
        double[] direction = new double[least.length];
        for (int k = 0; k < least.length; k++) {
            if (program.mustSend(k)) {
                double[] gains = program.coupling.gains(k);
                for (int i = 0; i < least.length; i++) {
                    matrix[k][i] = -program.targets[k] / least[k] * gains[i] * least[i];
                }
                direction[k] = 1;
            }
            matrix[k][k] += 1;
        }
        boolean solved = MMatrix.solve(matrix, direction);
        Arrays.setAll(direction, k -> solved ? direction[k] * least[k] : 0);
        return direction;
    }
}
