package org.eeopt.numerics.internal.linear;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Numerics;

/**
 * A linear program with safe bounds: maximize c·δ over 0 ≤ δ ≤ width, under rows a·δ ≤ b.
 *
 * <p>For any multipliers y ≥ 0, c·δ ≤ y·b + (c − Aᵀy)·δ on the feasible set, and the last term is at most its value at
 * the box's best corner. Every bound and every proof of infeasibility is computed in this way, with a margin for its
 * own rounding. So an inexact or unfinished simplex run can weaken a bound, but never falsify it.
 */
public final class LinearProgram {
    private final Simplex simplex;
    private final int size;
    private final double margin;
    private final double[] widths;
    private final double[] costs;
    private final double[] draft;
    private final double[] rowScales;
    private final int[] tags;
    private final double[] reduced;
    private final double[] trial;
    private double costScale;
    private boolean contradicted;

    /** Creates a program with this many variables, and room for this many rows. Further rows are left out. */
    public LinearProgram(int size, int capacity, Budget budget) {
        this.simplex = new Simplex(size, capacity, budget);
        this.size = size;
        margin = (2 * size + 16) * Numerics.EPSILON;
        widths = new double[size];
        costs = new double[size];
        draft = new double[size];
        rowScales = new double[capacity];
        tags = new int[capacity];
        reduced = new double[size];
        trial = new double[size];
    }

    /** Sets a variable's range and cost. Call it for every variable before {@link #start}. */
    public void variable(int index, double width, double cost) {
        widths[index] = width;
        costs[index] = cost * width;
    }

    /** Drops all rows, and starts on the variables as they are now set. */
    public void start() {
        costScale = Double.MIN_NORMAL;
        for (int j = 0; j < size; j++) {
            costScale = Math.max(costScale, Math.abs(costs[j]));
        }
        for (int j = 0; j < size; j++) {
            costs[j] /= costScale;
        }
        contradicted = false;
        simplex.start(costs);
    }

    /** Sets one coefficient of the next row. The others are zero. */
    public void term(int index, double coefficient) {
        draft[index] = widths[index] == 0 ? 0 : coefficient * widths[index];
    }

    /**
     * Ends the next row, and keeps it if it cuts the box at all.
     *
     * @param tag any number by which to ask for {@link #multiplier}
     */
    public void atMost(double limit, int tag) {
        double scale = 0;
        double most = 0;
        for (int j = 0; j < size; j++) {
            scale = Math.max(scale, Math.abs(draft[j]));
            most += draft[j] > 0 ? draft[j] : 0;
        }
        int row = simplex.rowCount;
        if (limit < -(size + 1) * scale) {
            contradicted = true;
        } else if (most > limit && scale < Double.POSITIVE_INFINITY && row < tags.length) {
            double[] entries = simplex.nextRow();
            for (int j = 0; j < size; j++) {
                entries[j] = draft[j] / scale;
            }
            simplex.limits[row] = limit / scale;
            rowScales[row] = scale;
            tags[row] = tag;
            simplex.rowCount++;
        }
        Arrays.fill(draft, 0);
    }

    /** Solves, and returns a proved upper bound on c·δ: −∞ if no δ is feasible, and never NaN. */
    public double solve() {
        if (contradicted || (!simplex.solve() && provesInfeasible())) {
            return Double.NEGATIVE_INFINITY;
        }
        System.arraycopy(costs, 0, reduced, 0, size);
        double bound = costScale * bound(simplex.multipliers, 0, 1);
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }

    private boolean provesInfeasible() {
        Arrays.fill(reduced, 0);
        double constant = 0;
        if (simplex.blocked >= 0) {
            constant = simplex.limits[simplex.blocked];
            for (int j = 0; j < size; j++) {
                reduced[j] = -simplex.rows[simplex.blocked][j];
            }
        }
        for (int i = 0; i < size; i++) {
            trial[i] = -simplex.coordinates[i];
        }
        return bound(trial, constant, 1) < 0;
    }

    /** Returns a bound on constant + reduced·z, given multipliers of the active rows, and leaves the reduced costs. */
    private double bound(double[] multipliers, double constant, double largestCost) {
        double sum = constant;
        double magnitude = Math.abs(constant) + size * largestCost;
        for (int i = 0; i < size; i++) {
            int row = simplex.active[i];
            double y = multipliers[i];
            if (row >= 0 && y > 0) {
                double[] a = simplex.rows[row];
                for (int j = 0; j < size; j++) {
                    reduced[j] -= y * a[j];
                }
                sum += y * simplex.limits[row];
                magnitude += y * (Math.abs(simplex.limits[row]) + size);
            }
        }
        for (int j = 0; j < size; j++) {
            sum += Math.max(0, reduced[j]);
        }
        return sum + margin * magnitude;
    }

    /** Returns a variable's value at the last vertex, within its range. */
    public double value(int index) {
        double z = simplex.point[index];
        return z > 0 ? Math.min(z, 1) * widths[index] : 0;
    }

    /** Returns the sum of the multipliers of the rows with this tag, in the units in which they were given. */
    public double multiplier(int tag) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            int row = simplex.active[i];
            if (row >= 0 && tags[row] == tag) {
                sum += simplex.multipliers[i] / rowScales[row];
            }
        }
        return sum * costScale;
    }

    /** Returns the multiplier of a variable's upper limit. It holds from a solve until the next {@link #room}. */
    public double upperMultiplier(int index) {
        return reduced[index] > 0 ? reduced[index] * costScale / widths[index] : 0;
    }

    /**
     * Returns the share of a variable's range, at its upper or lower end, on which no feasible δ has c·δ ≥ floor. The
     * multipliers are those of the one pivot that would first move the variable that way.
     */
    public double room(int index, boolean upper, double floor) {
        double sign = upper ? 1 : -1;
        double weight = 0;
        for (int i = 0; i < size; i++) {
            double need = -sign * simplex.edges[i][index];
            if (need > weight * simplex.multipliers[i] && simplex.multipliers[i] > 1e-8) {
                weight = need / simplex.multipliers[i];
            }
        }
        for (int j = 0; j < size; j++) {
            trial[j] = weight * simplex.multipliers[j] + sign * simplex.edges[j][index];
            reduced[j] = weight * costs[j];
        }
        reduced[index] += sign;
        double share = (upper ? 1 : 0) - bound(trial, weight == 0 ? 0 : -weight * (floor / costScale), 1 + weight);
        return share > 0 ? share : 0;
    }
}
