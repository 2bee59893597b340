package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.util.Arrays;

/**
 * A function that lies above Σ w_k R_k(x) − t (idle + cost·x) on a box [l, u], and is a sum of concave terms in one
 * variable each. Where it is not positive, the objective is at most t.
 *
 * <p>On the box, receiver k has the noise and interference n + d or more, where n is that at l, and d = cross·(x − l)
 * lies in [0, Δ]. Its rate R(x_k, n + d) is convex in d, so it is at most R(x_k, n) − s(x_k) d, with the chord's slope
 *
 * <pre>s(x) = log(1 + Δ α x / ((n + φx)(n + Δ + (α + φ)x))) / Δ</pre>
 *
 * <p>The fraction is x over a convex quadratic, so it rises and then falls, and s is least at an end of the edge. That
 * makes the loss linear in the others' powers. With c_j = t cost_j + Σ_k w_k s_k cross_kj, the function is
 *
 * <pre>Σ_j [w_j R(x_j, n_j) − c_j (x_j − l_j)] − t (idle + cost·l)</pre>
 */
final class Majorant {
    private final Model model;
    private final double[] low;
    private final double[] noise;
    private final double[] price;
    private final double[] highest;
    private final double total;

    /** Builds the function for a level t, on a model that errs upward. */
    Majorant(Model model, double level, double[] low, double[] high) {
        this.model = model;
        this.low = low;
        int links = model.links;
        double[] width = new double[links];
        Arrays.setAll(width, j -> UP.add(high[j], -low[j]));
        noise = new double[links];
        price = new double[links];
        Arrays.setAll(price, j -> DOWN.multiply(level, model.cost[j]));
        for (int k = 0; k < links; k++) {
            noise[k] = DOWN.dot(1, model.cross[k], low);
            double spread = UP.dot(0, model.cross[k], width);
            double fraction = Math.min(fraction(k, low[k], spread), fraction(k, high[k], spread));
            double chord = DOWN.divide(DOWN.log1p(DOWN.multiply(spread, fraction)), spread);
            double loss = DOWN.multiply(model.weight[k], chord);
            for (int j = 0; j < links; j++) {
                price[j] = DOWN.add(price[j], DOWN.multiply(loss, model.cross[k][j]));
            }
        }
        highest = new double[links];
        double sum = -DOWN.multiply(level, DOWN.dot(model.idle, model.cost, low));
        for (int j = 0; j < links; j++) {
            highest[j] = highest(j, low[j], high[j]);
            sum = UP.add(sum, highest[j]);
        }
        total = sum;
    }

    private double fraction(int link, double x, double spread) {
        double signal = model.signal[link];
        double first = UP.add(noise[link], UP.multiply(model.self[link], x));
        double second = UP.add(UP.add(first, spread), UP.multiply(signal, x));
        return DOWN.divide(DOWN.divide(DOWN.multiply(signal, x), first), second);
    }

    /** Returns whether the objective is proved to be at most t on the whole box. */
    boolean closesBox() {
        return Double.isFinite(total) && total <= 0;
    }

    /** Returns whether it is proved on the slab of the box in which one link's power lies in an interval. */
    boolean closesSlab(int link, double from, double to) {
        double sum = UP.add(UP.add(total, -highest[link]), highest(link, from, to));
        return Double.isFinite(sum) && sum <= 0;
    }

    /**
     * Bounds a term on an interval. It is concave, so a tangent at any point does. A guess at the peak is best, unless
     * rounding hides the sign of its slope, and then a point just beyond it is.
     */
    private double highest(int link, double from, double to) {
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
        double value =
                UP.add(model.rate(link, x, noise[link], UP), -DOWN.multiply(price[link], DOWN.add(x, -low[link])));
        double rising = Math.max(0, UP.add(model.slope(link, x, noise[link], UP), -price[link]));
        double falling = Math.max(0, UP.add(price[link], -model.slope(link, x, noise[link], DOWN)));
        return UP.add(value, Math.max(UP.multiply(rising, UP.add(to, -x)), UP.multiply(falling, UP.add(x, -from))));
    }
}
