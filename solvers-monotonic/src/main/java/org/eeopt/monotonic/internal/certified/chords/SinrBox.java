package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * The feasible points whose SINRs lie in given intervals. A link whose interval starts at zero is <em>quiet</em>.
 *
 * <p><b>Tightening.</b> Let Γ hold the lower ends, and F the gains. Then x = Γ(n + Fx) + v for some v ≥ 0, so x = p +
 * Nv, where N = I + ΓF + (ΓF)² + … and p = NΓn is the least point. If that series diverges, or p breaks a limit, the
 * box is empty. Otherwise the limits cap each v_k at some d. Link k's SINR is Γ_k + v_k / (n_k + F_k·x), which is at
 * most Γ_k + d / (n_k + F_k·p + (FN)_kk d).
 *
 * <p><b>Minimum powers</b> play no part in that. They then raise the floor, each link answers with the power that its
 * lower end needs there, and no SINR exceeds that of full power against the floor.
 *
 * <p><b>Caps.</b> The root's interval ends at the cap, or is one point above it, and a higher SINR counts as that end.
 * That gives the same rate, which is convex in the log-SINR on the interval. All that the search asks of the true SINR
 * is to be at least the counted one: here to reach the lower end, and in a bound to be credited along a rising line.
 *
 * <p><b>Rounding.</b> N comes from Kleene's elimination, in which every result rises with every operand. Each is
 * rounded down, so N and p are lower bounds however nearly singular I − ΓF is, and that is all that the above needs.
 */
final class SinrBox {
    /** No positive lower end is set below this. */
    static final double FAINTEST = 1e-60;

    private static final int ANSWERS = 4;
    private static final double DOWN = 1 - 4 * Numerics.EPSILON;

    final double[] low;
    final double[] high;
    /** Powers that lie below every point of the box. */
    final double[] floor;

    private final SinrModel model;
    private final int links;
    /** N − I, and then p as a last column. */
    private final double[][] series;
    /** Each link's 1/d. */
    private final double[] tightness;

    private final double[] column;

    SinrBox(SinrModel model) {
        this.model = model;
        links = model.links;
        low = new double[links];
        high = new double[links];
        floor = new double[links];
        series = new double[links][links + 1];
        tightness = new double[links];
        column = new double[links];
    }

    /** Becomes the box of the whole problem. */
    void reset() {
        double down = 1 - model.roundoff;
        Arrays.setAll(low, k -> Math.max(model.leastSinr(k), Math.expm1(model.minRates[k] * down) * down));
        Arrays.setAll(high, k -> Math.max(low[k], model.caps[k]));
    }

    void load(double[] node) {
        System.arraycopy(node, 0, low, 0, links);
        System.arraycopy(node, links, high, 0, links);
    }

    void store(double[] node) {
        System.arraycopy(low, 0, node, 0, links);
        System.arraycopy(high, 0, node, links, links);
    }

    /** Finds the floor, and lowers the upper ends. Returns false if the box is proved empty. */
    boolean tighten() {
        if (!sumSeries() || !capExcesses()) {
            return false;
        }
        for (int k = 0; k < links; k++) {
            double[] gains = model.gains[k];
            double echo = gains[k];
            for (int i = 0; i < links; i++) {
                echo += gains[i] * series[i][k];
            }
            double excess = 1 / (model.load(k, floor) * tightness[k] + echo);
            double most = (low[k] + excess) * (1 + 2 * model.roundoff);
            high[k] = most < high[k] ? most : high[k];
        }
        return !model.problem.hasMinPower() || liftFloor();
    }

    private boolean liftFloor() {
        double down = 1 - model.roundoff;
        Arrays.setAll(floor, k -> Math.max(floor[k], model.lowest[k]));
        for (int round = 0; round < ANSWERS; round++) {
            for (int k = 0; k < links; k++) {
                floor[k] = Math.max(floor[k], low[k] * model.load(k, floor) * down);
                if (floor[k] > 1) {
                    return false;
                }
            }
        }
        for (int k = 0; k < links; k++) {
            double most = (1 + model.roundoff) / (model.coupling.foreign(k, floor) + model.gains[k][k]);
            high[k] = Math.min(high[k], most);
            if (high[k] < low[k]) {
                return false;
            }
        }
        return IntStream.range(links, model.rows).allMatch(r -> model.load(r, floor) * down <= 1);
    }

    private boolean sumSeries() {
        for (int k = 0; k < links; k++) {
            double target = low[k] * (1 - model.roundoff);
            for (int i = 0; i < links; i++) {
                series[k][i] = target * model.gains[k][i];
            }
            series[k][links] = target * model.noise[k];
        }
        for (int k = 0; k < links; k++) {
            double[] pivot = series[k];
            if (pivot[k] >= 1 || pivot[links] > 1) {
                return false;
            } else if (low[k] > 0) {
                Dense.scale(pivot, DOWN / (1 - pivot[k]));
                for (int i = 0; i < links; i++) {
                    if (i != k && series[i][k] > 0) {
                        addRoundedDown(series[i], series[i][k], pivot);
                    }
                }
            }
        }
        Arrays.setAll(floor, k -> series[k][links]);
        return true;
    }

    private static void addRoundedDown(double[] row, double factor, double[] pivot) {
        for (int j = 0; j < row.length; j++) {
            row[j] = (row[j] + factor * pivot[j]) * DOWN;
        }
    }

    private boolean capExcesses() {
        Arrays.fill(tightness, 0);
        for (int i = 0; i < links; i++) {
            System.arraycopy(series[i], 0, column, 0, links);
            column[i] += 1;
            if (!cap(floor[i])) {
                return false;
            }
        }
        for (int r = links; r < model.rows; r++) {
            double[] shares = model.gains[r];
            System.arraycopy(shares, 0, column, 0, links);
            for (int i = 0; i < links; i++) {
                for (int k = 0; k < links && shares[i] > 0; k++) {
                    column[k] += shares[i] * series[i][k];
                }
            }
            if (!cap(model.load(r, floor))) {
                return false;
            }
        }
        return true;
    }

    /** Applies a limit of 1 on something that is {@code used} at the floor, and rises by {@code column}·v. */
    private boolean cap(double used) {
        double scarcity = 1 / (1 + model.roundoff - used);
        for (int k = 0; k < links; k++) {
            double share = column[k] * scarcity;
            tightness[k] = share > tightness[k] ? share : tightness[k];
        }
        return used < 1 + model.roundoff;
    }
}
