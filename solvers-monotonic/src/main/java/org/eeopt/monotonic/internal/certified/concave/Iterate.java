package org.eeopt.monotonic.internal.certified.concave;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;

/**
 * A {@link LogProgram} at one point, with its derivatives in y. The Lagrangian is L = f + Σ λ_r c_r, where c_r is a
 * constraint's slack.
 */
final class Iterate {
    final double[] x;
    final double[] sinr;
    final double[] rates;
    final double[] consumed;
    final double[] slacks;
    final double value;

    /** The objective with its {@link Corner}s rounded, whose derivatives these are. */
    final double smoothed;

    /** A concave function that has the same gradient here, and lies above the objective everywhere. */
    final double above;

    private final Corner[] corners;

    private final LogProgram program;
    private final int size;
    /** {@code rises[k]} is the gradient of s_k. Its entry k is positive, and no other is. */
    private final double[][] rises;

    /** Evaluates a first point, at the first barrier. */
    Iterate(LogProgram program, double[] x) {
        this(program, x, GapNewton.FIRST_BARRIER);
    }

    Iterate(LogProgram program, double[] x, double barrier) {
        this.program = program;
        this.x = x;
        size = program.size;
        sinr = new double[size];
        rates = new double[size];
        consumed = new double[size];
        slacks = new double[program.rows()];
        rises = new double[size][size];
        corners = new Corner[size];
        double sum = 0;
        double smooth = 0;
        double mixed = 0;
        for (int k = 0; k < size; k++) {
            double[] gains = program.coupling.gains(k);
            double foreign = program.coupling.foreign(k, x);
            double inverse = 1 / (foreign + gains[k] * x[k]);
            for (int i = 0; i < size; i++) {
                rises[k][i] = -gains[i] * x[i] * inverse;
            }
            rises[k][k] = foreign * inverse;
            sinr[k] = x[k] * inverse;
            rates[k] = program.earned(sinr[k]);
            consumed[k] = program.consumed(k, x[k]);
            slacks[k] = 1 - program.targets[k] / sinr[k];
            double weight = program.weights[k];
            double logRate = Math.log(rates[k]);
            double logCost = Math.log(consumed[k]);
            corners[k] = Corner.of(logRate, program.logCaps[k], barrier / weight);
            sum += weight * (Math.min(logRate, program.logCaps[k]) - logCost);
            smooth += weight * (corners[k].value() - logCost);
            mixed += weight * (corners[k].above() - logCost);
        }
        for (int r = size; r < program.firstMinimum(); r++) {
            slacks[r] = 1 - Dense.dot(program.budgets[r - size], x);
        }
        for (int n = 0; n < program.lifted.length; n++) {
            int k = program.lifted[n];
            slacks[program.firstMinimum() + n] = 1 - program.lowest[k] / x[k];
        }
        value = sum;
        smoothed = smooth;
        above = mixed;
    }

    /** Returns whether every constraint has slack, and nothing is near underflow. */
    boolean isInterior() {
        return Double.isFinite(value)
                && Arrays.stream(slacks).allMatch(slack -> slack > 0)
                && Arrays.stream(x).allMatch(power -> power > 1e-200)
                && Arrays.stream(sinr).allMatch(ratio -> ratio > 1e-200);
    }

    /** Returns the gradient of one slack. */
    double[] normal(int row) {
        double[] normal = new double[size];
        if (row >= program.firstMinimum()) {
            int k = program.lifted[row - program.firstMinimum()];
            normal[k] = program.lowest[k] / x[k];
            return normal;
        }
        for (int j = 0; j < size; j++) {
            normal[j] = row < size
                    ? program.targets[row] / sinr[row] * rises[row][j]
                    : -program.budgets[row - size][j] * x[j];
        }
        return normal;
    }

    /** Returns the gradient of L. */
    double[] gradient(double[] multipliers) {
        return gradient(multipliers, new double[size]);
    }

    /** Returns the gradient of L, and writes for each entry the size of the terms that were summed for it. */
    double[] gradient(double[] multipliers, double[] magnitudes) {
        double[] costs = budgetCosts(multipliers);
        double[] gradient = new double[size];
        for (int j = 0; j < size; j++) {
            gradient[j] = -costs[j] - program.weights[j] * consumptionSlope(j);
            magnitudes[j] = costs[j] + program.weights[j] * program.exponents[j] * (1 + program.exponents[j]);
        }
        for (int k = 0; k < size; k++) {
            double worth = worth(k, multipliers);
            for (int j = 0; j < size; j++) {
                gradient[j] += worth * rises[k][j];
                magnitudes[j] += worth * Math.abs(rises[k][j]);
            }
        }
        for (int n = 0; n < program.lifted.length; n++) {
            gradient[program.lifted[n]] += lift(n, multipliers);
            magnitudes[program.lifted[n]] += lift(n, multipliers);
        }
        return gradient;
    }

    /** Returns the slope in y of a minimum power's term of L, which is also how fast that slope falls. */
    private double lift(int n, double[] multipliers) {
        int k = program.lifted[n];
        return multipliers[program.firstMinimum() + n] * (program.lowest[k] / x[k]);
    }

    /**
     * Returns the matrix of a primal-dual Newton step, −∇²L + Σ (λ_r / c_r) ∇c_r ∇c_rᵀ. With u = ∇s_k and e the k-th
     * unit vector, −∇²s_k = e uᵀ + u eᵀ − diag(u) − u uᵀ.
     */
    double[][] newtonMatrix(double[] multipliers) {
        double[][] matrix = new double[size][size];
        double[] costs = budgetCosts(multipliers);
        for (int k = 0; k < size; k++) {
            double[] u = rises[k];
            double worth = worth(k, multipliers);
            // −∂²/∂s² of log R, of the slack, and of the barrier.
            double bend = program.weights[k]
                            * (corners[k].share() * rateBend(k) + corners[k].bend() * rateSlope(k) * rateSlope(k))
                    + multipliers[k] * program.targets[k] / sinr[k] / slacks[k];
            Dense.addOuter(matrix, bend - worth, u, u);
            for (int j = 0; j < size; j++) {
                matrix[k][j] += worth * u[j];
                matrix[j][k] += worth * u[j];
                matrix[j][j] -= worth * u[j];
            }
            double slope = consumptionSlope(k);
            matrix[k][k] += costs[k] + program.weights[k] * slope * (program.exponents[k] - slope);
        }
        for (int r = size; r < slacks.length; r++) {
            double[] normal = normal(r);
            Dense.addOuter(matrix, multipliers[r] / slacks[r], normal, normal);
        }
        for (int n = 0; n < program.lifted.length; n++) {
            matrix[program.lifted[n]][program.lifted[n]] += lift(n, multipliers);
        }
        return matrix;
    }

    /** Returns ∂L/∂s_k. */
    private double worth(int k, double[] multipliers) {
        return program.weights[k] * corners[k].share() * rateSlope(k) + multipliers[k] * program.targets[k] / sinr[k];
    }

    /** Returns d log R_k / ds_k. */
    private double rateSlope(int k) {
        return program.problem.formula().isOfSinrs() ? 1 : sinr[k] / (1 + sinr[k]) / rates[k];
    }

    /** Returns −d² log R_k / ds_k². */
    private double rateBend(int k) {
        return program.problem.formula().isOfSinrs() ? 0 : rateSlope(k) * Math.max(0, rateSlope(k) - 1 / (1 + sinr[k]));
    }

    /** Returns d log C_k / dy_k. */
    private double consumptionSlope(int k) {
        return program.exponents[k] * (1 - program.consumed(k, 0) / consumed[k]);
    }

    /** Returns Σ λ g_j x_j over the budgets, for every j. */
    private double[] budgetCosts(double[] multipliers) {
        double[] costs = new double[size];
        for (int r = size; r < program.firstMinimum(); r++) {
            double[] shares = program.budgets[r - size];
            for (int j = 0; j < size; j++) {
                costs[j] += multipliers[r] * (shares[j] * x[j]);
            }
        }
        return costs;
    }
}
