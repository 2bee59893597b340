package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Boxes of SINRs. A box stands for the continuous powers that meet the limits, and give SINRs in it.
 *
 * <p><b>What is implied.</b> Let Γ hold the lower ends, A_ki = Γ_k coupling_ki / α_k and b_k = Γ_k / α_k. Then x = b +
 * Ax + v for some v ≥ 0, so x = p + Nv, with N = I + A + A² + … and the least point p = Nb. If that series diverges, or
 * p breaks a limit, the box is empty. Otherwise each limit caps v_k at some d. Link k's SINR is Γ_k + α_k v_k / (1 +
 * coupling_k·x), which is then at most Γ_k + α_k / ((1 + coupling_k·p) / d + (coupling_k N)_k). Lower bounds on N and p
 * are all that this needs, and each step of their elimination rises with its operands.
 */
final class SinrSpace implements Space {
    private final Model model;
    private final double level;
    private final Constraints constraints;
    private final Loads loads;
    private final int links;

    SinrSpace(Model model, double level, Constraints constraints, Loads loads) {
        this.model = model;
        this.level = level;
        this.constraints = constraints;
        this.loads = loads;
        links = model.links;
    }

    @Override
    public Box root() {
        return new Box(
                IntStream.range(0, links).mapToDouble(constraints::target).toArray(), model.signal.clone());
    }

    /** Returns the columns of N, and then p. If the series diverges, p is infinite. */
    private double[][] series(double[] sinrs) {
        double[][] columns = new double[links + 1][links];
        for (int k = 0; k < links; k++) {
            double need = DOWN.divide(sinrs[k], model.signal[k]);
            for (int i = 0; i <= links; i++) {
                columns[i][k] = i < links ? DOWN.multiply(need, model.coupling(k, i)) : need;
            }
        }
        for (int k = 0; k < links; k++) {
            double[] via = columns[k].clone();
            if (via[k] >= 1) {
                Arrays.fill(columns[links], Double.POSITIVE_INFINITY);
                return columns;
            }
            for (double[] column : columns) {
                double flow = DOWN.divide(column[k], UP.add(1, -via[k]));
                for (int i = 0; i < links && flow > 0; i++) {
                    column[i] = i == k ? flow : DOWN.add(column[i], DOWN.multiply(via[i], flow));
                }
            }
        }
        for (int k = 0; k < links; k++) {
            columns[k][k] = DOWN.add(columns[k][k], 1);
        }
        return columns;
    }

    @Override
    public Box implied(Box given) {
        Box box = given.copy();
        double[][] columns = series(box.low());
        double[] floor = columns[links];
        double[] room = new double[links + constraints.limits.size()];
        Arrays.setAll(room, r -> UP.add(r < links ? 1 : constraints.most(r - links), -part(r, floor)));
        if (Arrays.stream(floor).anyMatch(x -> x > 1) || Arrays.stream(room).anyMatch(left -> left < 0)) {
            return box.emptied();
        }
        for (int k = 0; k < links; k++) {
            double excess = Double.POSITIVE_INFINITY;
            for (int r = 0; r < room.length; r++) {
                double rise = part(r, columns[k]);
                excess = rise > 0 ? Math.min(excess, UP.divide(room[r], rise)) : excess;
            }
            double base = DOWN.dot(DOWN.add(1, DOWN.multiply(model.self[k], floor[k])), model.cross[k], floor);
            double echo = DOWN.dot(DOWN.multiply(model.self[k], columns[k][k]), model.cross[k], columns[k]);
            double gain = excess == 0 ? 0 : UP.divide(model.signal[k], DOWN.add(DOWN.divide(base, excess), echo));
            box.lower(k, UP.add(box.low()[k], gain));
        }
        return box;
    }

    /** Returns no more than one of the powers, or from K on, one of the limits' loads. */
    private double part(int row, double[] x) {
        return row < links ? x[row] : DOWN.dot(0, loads.rows[row - links + 1], x);
    }

    @Override
    public Bound bound(Box box, double[] numbers) {
        // Where the least point is past full power the box is empty, and any floor will do.
        double[] floor =
                Arrays.stream(series(box.low())[links]).map(x -> Math.min(1, x)).toArray();
        return new Plane(model, level, loads, box, floor, numbers);
    }

    @Override
    public int numbers() {
        return 2 * links + constraints.limits.size();
    }
}
