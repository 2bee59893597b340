package org.eeopt.numerics.internal.linear;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;

/**
 * A small dense dual simplex method: maximize c·z over the unit cube, under rows a·z ≤ b that may arrive between
 * solves.
 *
 * <p>It keeps n active constraints, their multipliers y ≥ 0, and the inverse of their normals. It stands in for a
 * library because it runs several times for each node of a search, restarts warm, and allocates nothing. Nothing is
 * proved by it: {@link LinearProgram} recomputes every bound from the multipliers.
 */
final class Simplex {
    private static final double FEASIBLE = 1e-12;
    private static final double PIVOT = 1e-10;

    /** Costs are moved by about this much, so that ties, and with them cycles, do not occur. */
    private static final double PERTURBATION = 1e-10;

    /** With no more variables than this, a solve is too short to be worth reading the clock in. */
    private static final int FEW_VARIABLES = 48;

    private final Budget budget;

    final int size;
    final double[][] rows;
    final double[] limits;
    int rowCount;

    /** The vertex. */
    final double[] point;
    /** The active constraints: a row's index, or −1 for a face of the cube. */
    final int[] active;

    final double[] multipliers;
    /** {@code edges[i]} is the direction that raises active constraint i by 1 and keeps the others. */
    final double[][] edges;

    /** After an infeasible solve: the constraint that could not enter, and its coordinates in the active ones. */
    int blocked;

    final double[] coordinates;

    Simplex(int size, int capacity, Budget budget) {
        this.budget = budget;
        this.size = size;
        rows = new double[capacity][];
        limits = new double[capacity];
        point = new double[size];
        active = new int[size];
        multipliers = new double[size];
        edges = new double[size][size];
        coordinates = new double[size];
    }

    /** Returns the room for the next row. It is made on first use, since a large program fills little of it. */
    double[] nextRow() {
        if (rows[rowCount] == null) {
            rows[rowCount] = new double[size];
        }
        return rows[rowCount];
    }

    /** Drops all rows, and moves to the cube's best corner for costs of at most 1 in size. */
    void start(double[] costs) {
        rowCount = 0;
        for (int j = 0; j < size; j++) {
            boolean upper = costs[j] > 0;
            point[j] = upper ? 1 : 0;
            active[j] = -1;
            multipliers[j] = Math.abs(costs[j]) + PERTURBATION * (1 + (j * 0.6180339887) % 1);
            Arrays.fill(edges[j], 0);
            edges[j][j] = upper ? 1 : -1;
        }
    }

    /**
     * Pivots until no constraint is violated, or the pivots or the budget run out. Returns false if the rows seem
     * contradictory.
     */
    boolean solve() {
        for (int pivot = 0; pivot < 6 * size + 20 && (size <= FEW_VARIABLES || !budget.expired()); pivot++) {
            double worst = FEASIBLE;
            int face = -1;
            int row = -1;
            for (int j = 0; j < size; j++) {
                double excess = point[j] > 1 ? point[j] - 1 : -point[j];
                if (excess > worst) {
                    worst = excess;
                    face = j;
                }
            }
            for (int r = 0; r < rowCount; r++) {
                double excess = Dense.dot(rows[r], point) - limits[r];
                if (excess > worst) {
                    worst = excess;
                    row = r;
                }
            }
            if (row < 0 && face < 0) {
                return true;
            }
            for (int i = 0; i < size; i++) {
                coordinates[i] =
                        row >= 0 ? Dense.dot(rows[row], edges[i]) : point[face] > 1 ? edges[i][face] : -edges[i][face];
            }
            int leaving = leaving();
            if (leaving < 0) {
                blocked = row;
                return false;
            }
            exchange(leaving, row, worst);
        }
        return true;
    }

    private int leaving() {
        int leaving = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            if (coordinates[i] > PIVOT && multipliers[i] + 1e-14 < least * coordinates[i]) {
                least = (multipliers[i] + 1e-14) / coordinates[i];
                leaving = i;
            }
        }
        return leaving;
    }

    private void exchange(int leaving, int entering, double excess) {
        double[] edge = edges[leaving];
        double inverse = 1 / coordinates[leaving];
        double multiplier = multipliers[leaving] * inverse;
        for (int j = 0; j < size; j++) {
            edge[j] *= inverse;
            point[j] -= excess * edge[j];
        }
        for (int i = 0; i < size; i++) {
            double share = coordinates[i];
            if (i != leaving && share != 0) {
                double rest = multipliers[i] - multiplier * share;
                multipliers[i] = rest > 0 ? rest : 0;
                double[] other = edges[i];
                for (int j = 0; j < size; j++) {
                    other[j] -= share * edge[j];
                }
            }
        }
        multipliers[leaving] = multiplier;
        active[leaving] = entering;
    }
}
