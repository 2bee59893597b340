package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bound on a box [l, u] of a {@link PowerSpace}. Each link's term is concave.
 *
 * <p>Receiver k has the noise and interference n + d or more. Here n is that at l, plus the least that the
 * {@link Loads} add, and d = cross·(x − l) − least lies in [0, Δ]. Its rate R(x_k, n + d) is convex in d, so it is at
 * most R(x_k, n) − s(x_k) d, with the chord's slope
 *
 * <pre>s(x) = log(1 + Δ α x / ((n + φx)(n + Δ + (α + φ)x))) / Δ</pre>
 *
 * <p>The fraction is x over a convex quadratic, so it rises and then falls, and s is least at an end of the edge. On a
 * {@link Grid}, credits take the place of R, and s is the flattest of their chords. That makes the loss linear in the
 * others' powers. A load y = g·x has any multiplier ν, which adds ν (y − g·x) = 0. With c_j = t cost_j + Σ_k w_k s_k
 * cross_kj + Σ ν g_j, the function is
 *
 * <pre>Σ_j [w_j R(x_j, n_j) − c_j (x_j − l_j) + w_j s_j least_j] + Σ ν (y − g·l) − t (idle + cost·l)</pre>
 */
final class Majorant extends Bound {
    /** Over a narrower Δ than this share of n, rounding would spoil a difference of credits. */
    private static final double NARROW = 1e-9;

    private final Model model;
    private final @Nullable Grid grid;
    private final double[] low;
    private final double[] multipliers;
    private final double[] noise;
    private final double[] price;
    private final double[][] credits;

    /** Builds the function for a level t, on a model that errs upward. */
    Majorant(Model model, double level, Loads loads, @Nullable Grid grid, Box box, double[] multipliers) {
        this.model = model;
        this.grid = grid;
        this.multipliers = multipliers;
        low = box.low();
        double[] high = box.high();
        int links = model.links;
        double[] width = new double[links];
        Arrays.setAll(width, j -> UP.add(high[j], -low[j]));
        noise = new double[links];
        credits = new double[links][];
        price = new double[links];
        Arrays.setAll(price, j -> DOWN.multiply(level, model.cost[j]));
        double sum = -DOWN.multiply(level, DOWN.dot(model.idle, model.cost, low));
        double[] need = new double[multipliers.length];
        double[] room = new double[multipliers.length];
        for (int m = 0; m < multipliers.length; m++) {
            double least = DOWN.dot(0, loads.rows[m], low);
            double most = UP.dot(0, loads.rows[m], low);
            need[m] = DOWN.add(low[links + m], -most);
            room[m] = UP.add(high[links + m], -least);
            sum = UP.add(sum, UP.times(-multipliers[m], multipliers[m] > 0 ? least : most));
            charge(multipliers[m], loads.rows[m]);
        }
        for (int k = 0; k < links; k++) {
            // A silent link earns nothing under any noise.
            double least = high[k] > 0 ? loads.least(k, width, need) : 0;
            noise[k] = high[k] > 0 ? DOWN.dot(DOWN.add(1, least), model.cross[k], low) : 1;
            double spread = low[k] > 0 ? Math.max(0, UP.add(loads.most(k, width, room), -least)) : 0;
            double loss = grid == null ? chord(k, high[k], spread) : credit(grid, k, high[k], spread);
            charge(loss, model.cross[k]);
            sum = UP.add(sum, UP.multiply(loss, least));
        }
        complete(box, sum);
    }

    private void charge(double rate, double[] gains) {
        for (int j = 0; rate != 0 && j < price.length; j++) {
            price[j] = DOWN.add(price[j], DOWN.times(rate, gains[j]));
        }
    }

    /** Returns no more than w s anywhere on a link's edge. */
    private double chord(int link, double high, double spread) {
        // A wider Δ is valid too, and a Δ of zero would have no slope.
        double wide = Math.max(spread, 0x1p-60 * noise[link]);
        double fraction = Math.min(fraction(link, low[link], wide), fraction(link, high, wide));
        return DOWN.multiply(model.weight[link], DOWN.divide(DOWN.log1p(DOWN.multiply(wide, fraction)), wide));
    }

    private double fraction(int link, double x, double spread) {
        double signal = model.signal[link];
        double first = UP.add(noise[link], UP.multiply(model.self[link], x));
        double second = UP.add(UP.add(first, spread), UP.multiply(signal, x));
        return DOWN.divide(DOWN.divide(DOWN.multiply(signal, x), first), second);
    }

    /** Sets the credits of a link's levels, and returns a slope at which a line from each stays above its credit. */
    private double credit(Grid on, int link, double high, double spread) {
        double[] levels = on.levels[link];
        double loudest = DOWN.add(noise[link], spread);
        double drop = spread > NARROW * loudest ? Double.POSITIVE_INFINITY : 0;
        credits[link] = new double[levels.length];
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] >= low[link] && levels[i] <= high) {
                credits[link][i] = on.credit(link, i, noise[link]);
                drop = drop > 0 ? Math.min(drop, DOWN.add(credits[link][i], -on.credit(link, i, loudest))) : 0;
            }
        }
        return drop > 0 ? DOWN.divide(drop, spread) : 0;
    }

    @Override
    double highest(int edge, double from, double to) {
        if (edge >= model.links) {
            double multiplier = multipliers[edge - model.links];
            return UP.times(multiplier, multiplier > 0 ? to : from);
        } else if (grid == null) {
            return highestRate(edge, from, to);
        }
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < credits[edge].length; i++) {
            double x = grid.levels[edge][i];
            most = x >= from && x <= to ? Math.max(most, UP.add(credits[edge][i], refund(edge, x))) : most;
        }
        return most;
    }

    /** Returns no less than −c (x − l). */
    private double refund(int link, double x) {
        return UP.times(-price[link], (price[link] > 0 ? DOWN : UP).add(x, -low[link]));
    }

    /**
     * Bounds a term on an interval. It is concave, so a tangent at any point does. A guess at the peak is best, unless
     * rounding hides the sign of its slope, and then a point just beyond it is.
     */
    private double highestRate(int link, double from, double to) {
        if (price[link] < 0) {
            return underTangent(link, to, from, to);
        }
        double a = model.signal[link] / noise[link];
        double f = model.self[link] / noise[link];
        // The slope is zero where f (a + f) x² + (a + 2f) x = w a / c − 1.
        double q = Math.min(1e150, model.weight[link] * a / price[link] - 1);
        double peak = q > 0
                ? 2 * q / (a + 2 * f) / (1 + Math.sqrt(1 + 4 * q * (f / (a + 2 * f)) * ((a + f) / (a + 2 * f))))
                : 0;
        double beyond = peak + 1e-13 * (peak + 1 / (a + f));
        double first = underTangent(link, Math.max(from, Math.min(peak, to)), from, to);
        return peak < to && beyond > from ? Math.min(first, underTangent(link, Math.min(beyond, to), from, to)) : first;
    }

    private double underTangent(int link, double x, double from, double to) {
        double value = UP.add(model.rate(link, x, noise[link], UP), refund(link, x));
        double rising = Math.max(0, UP.add(model.slope(link, x, noise[link], UP), -price[link]));
        double falling = Math.max(0, UP.add(price[link], -model.slope(link, x, noise[link], DOWN)));
        return UP.add(value, Math.max(UP.multiply(rising, UP.add(to, -x)), UP.multiply(falling, UP.add(x, -from))));
    }
}
