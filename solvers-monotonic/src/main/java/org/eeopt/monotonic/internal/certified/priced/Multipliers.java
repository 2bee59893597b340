package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.numerics.internal.Cholesky;
import org.eeopt.numerics.internal.Dense;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Prices the {@link Loads} in a sum of gains of one variable each.
 *
 * <p>Let d be what a point adds to a load beyond the box's lower corner, so that need ≤ d ≤ room. Then ν(room − d) is
 * not negative for any ν ≥ 0, nor is ν(need − d) for any ν ≤ 0. Adding these keeps a bound valid, and raises link j's
 * price by ν g_j. So <em>any</em> multipliers will do, and the search for them can only affect how tight the bound is.
 *
 * <p>The bound is convex in the multipliers, and least where the links' peaks just fill each priced load. Each
 * multiplier is moved there in turn, from where the last box left it. That is exact unless loads overlap. If they do,
 * it can stall where gains are nearly linear, so a Newton step on all of them follows each round.
 */
final class Multipliers {
    private static final int ROUNDS = 8;
    private static final int STEPS = 30;

    /** The share of a load's typical curvature that keeps the Newton system definite. */
    private static final double DAMPING = 1e-6;

    /** Each load's ν. */
    final double[] values;

    private final Loads loads;
    private final Additive objective;
    private final OwnRate[] own;
    private final double[] peak;
    private final double accuracy;
    private final boolean overlap;
    private final int[] everyLink;
    private final int[] priced;
    private final double[] prices;
    private final double[] combined;
    private final DMatrixRMaj curvature = new DMatrixRMaj(0, 0);

    /** How fast each link's peak falls as its price rises. */
    private final double[] yields;

    private double[] low = {};
    private double[] high = {};
    private double[] base = {};

    /**
     * Creates the search, for the caller's own rates and peaks.
     *
     * @param accuracy the share of its room by which a priced load may be missed
     */
    Multipliers(Loads loads, Additive objective, OwnRate[] own, double[] peak, double accuracy) {
        this.loads = loads;
        this.objective = objective;
        this.own = own;
        this.peak = peak;
        this.accuracy = accuracy;
        overlap = loads.overlap();
        values = new double[loads.count];
        priced = new int[loads.count];
        everyLink = IntStream.range(0, loads.links).toArray();
        prices = new double[loads.links];
        combined = new double[loads.links];
        yields = new double[loads.links];
    }

    /** Finds multipliers and peaks for the box that the loads measured last, given the links' other prices. */
    void solve(double[] low, double[] high, double[] base) {
        this.low = low;
        this.high = high;
        this.base = base;
        for (int m = 0; m < values.length; m++) {
            boolean binds = values[m] > 0 ? loads.span[m] > loads.room[m] : loads.need[m] > 0;
            values[m] = binds && Double.isFinite(values[m]) ? values[m] : 0;
        }
        reprice(everyLink);
        for (int round = 0; round < ROUNDS && sweep() && overlap; round++) {
            newtonStep();
        }
    }

    /** Returns what the multipliers add to a link's price, rounded down by this share of its terms. */
    double surcharge(int link, double margin) {
        double sum = 0;
        for (int m : loads.holders[link]) {
            sum += (values[m] - margin * Math.abs(values[m])) * loads.rows[m][link];
        }
        return sum;
    }

    /** Returns the end of a load's range that its multiplier prices. */
    double target(int m) {
        return values[m] < 0 ? loads.need[m] : loads.room[m];
    }

    /** Returns what the peaks add to a load. */
    double added(int m) {
        double sum = 0;
        for (int j : loads.members[m]) {
            sum += loads.rows[m][j] * (peak[j] - low[j]);
        }
        return sum;
    }

    private double tolerance(int m) {
        return accuracy * Math.min(loads.span[m], loads.room[m]);
    }

    private void reprice(int[] links) {
        for (int j : links) {
            prices[j] = base[j] + surcharge(j, 0);
            respond(j, prices[j]);
        }
    }

    private void respond(int j, double price) {
        double x = low[j] == high[j] ? low[j] : objective.peak(j, own[j], price, low[j], high[j]);
        peak[j] = x;
        yields[j] = x > low[j] && x < high[j] ? 1 / objective.bend(j, own[j], x, price) : 0;
    }

    /** Moves each multiplier to its best value, and returns whether any had to move. */
    private boolean sweep() {
        boolean moved = false;
        for (int m = 0; m < values.length; m++) {
            double before = values[m];
            adjust(m);
            if (before != 0 && values[m] == 0) {
                adjust(m);
            }
            moved |= values[m] != before;
        }
        return moved;
    }

    /** Moves a multiplier towards its best value, but not past zero. */
    private void adjust(int m) {
        double added = added(m);
        double value = values[m];
        double sign = added > target(m) ? 1 : -1;
        double target = value == 0 && sign < 0 ? loads.need[m] : target(m);
        if (sign * (added - target) > tolerance(m) && (sign > 0 || value > 0 || objective.isConcave())) {
            double most = sign * value < 0 ? Math.abs(value) : Double.POSITIVE_INFINITY;
            for (int j : loads.members[m]) {
                combined[j] = sign * loads.rows[m][j];
            }
            values[m] += sign * search(loads.members[m], sign * target, most, tolerance(m));
            if (overlap || values[m] == 0) {
                reprice(loads.members[m]);
            }
        }
    }

    private void newtonStep() {
        int size = 0;
        for (int m = 0; m < values.length; m++) {
            priced[size] = m;
            size += values[m] == 0 ? 0 : 1;
        }
        double[] direction = size < 2 ? null : newtonDirection(size);
        if (direction == null) {
            return;
        }
        Arrays.fill(combined, 0);
        double target = 0;
        double excess = 0;
        double most = Double.POSITIVE_INFINITY;
        for (int a = 0; a < size; a++) {
            int m = priced[a];
            Dense.add(combined, direction[a], loads.rows[m]);
            target += direction[a] * target(m);
            excess += direction[a] * (added(m) - target(m));
            most = direction[a] * values[m] < 0 ? Math.min(most, -values[m] / direction[a]) : most;
        }
        double length = search(everyLink, target, most, 0.01 * excess);
        for (int a = 0; a < size; a++) {
            double moved = values[priced[a]] + length * direction[a];
            values[priced[a]] = moved / values[priced[a]] > 1e-12 ? moved : 0;
        }
        reprice(everyLink);
    }

    private double @Nullable [] newtonDirection(int size) {
        double[] misses = new double[size];
        curvature.reshape(size, size);
        for (int a = 0; a < size; a++) {
            int m = priced[a];
            misses[a] = added(m) - target(m);
            for (int b = 0; b <= a; b++) {
                double sum = 0;
                for (int j : loads.members[m]) {
                    sum += loads.rows[m][j] * yields[j] * loads.rows[priced[b]][j];
                }
                sum += a == b ? 1e-12 * sum + DAMPING * loads.room[m] / Math.abs(values[m]) : 0;
                curvature.set(a, b, sum);
                curvature.set(b, a, sum);
            }
        }
        return Cholesky.solve(curvature, misses);
    }

    /**
     * Adds t times {@link #combined} to some links' prices, and returns the t in [0, most] at which that combination of
     * their peaks has fallen to a target. Newton's method finds it, within a bracket.
     */
    private double search(int[] links, double target, double most, double tolerance) {
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double t = 0;
        for (int step = 0; step < STEPS; step++) {
            double excess = -target;
            double slope = 0;
            for (int j : links) {
                excess += combined[j] * (peak[j] - low[j]);
                slope += combined[j] * yields[j] * combined[j];
            }
            below = excess > 0 ? t : below;
            above = excess > 0 ? above : t;
            if (!(Math.abs(excess) > tolerance) || below == most) {
                break;
            }
            double next = t + excess / slope;
            next = next > below && next < above ? next : nearestTurn(links, below, above, excess > 0);
            next = Math.min(next, most);
            if (!(next > below && next < above)) {
                break;
            }
            t = next;
            for (int j : links) {
                respond(j, prices[j] + t * combined[j]);
            }
        }
        return t;
    }

    /** Returns the first or last t of a bracket that puts a peak in the middle of its edge, or else its middle. */
    private double nearestTurn(int[] links, double below, double above, boolean first) {
        double nearest = (below + above) / 2;
        boolean found = false;
        for (int j : links) {
            if (high[j] > low[j]) {
                double t = (objective.marginal(j, own[j], (low[j] + high[j]) / 2) - prices[j]) / combined[j];
                if (t > below && t < above && (!found || first == t < nearest)) {
                    nearest = t;
                    found = true;
                }
            }
        }
        return nearest;
    }
}
