package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The bound on a box of a {@link SinrSpace}, from any point q ≥ 0 and any multipliers y ≥ 0.
 *
 * <p>Let z = log x, which lies between the logarithm of the box's floor and 0. Link k has the log-SINR s_k = log α_k +
 * z_k − log L_k, where L_k = 1 + coupling_k·x. A limit has the load L = g·x ≤ 1. So the sum rate is at most
 *
 * <pre>Σ_k [w_k log(1 + exp s_k) − y_k s_k] + Σ_k y_k (log α_k + z_k) − Σ y log L,</pre>
 *
 * <p>where the last sum is over links and limits. Each bracket is convex in s_k, so it is highest at an end of the
 * edge. Each log L is convex in z, and only falls if the links with q_i = 0 are left out, so it lies above its tangent
 * plane at q. That leaves a_i z_i − t cost_i exp z_i for each link, with a_i = y_i − Σ y g_i q_i / L(q), which is
 * maximized alone.
 */
final class Plane extends Bound {
    private final Model model;
    private final double[] multipliers;

    /** Builds the function, given K numbers for q, and then the multipliers of the links and of the limits. */
    Plane(Model model, double level, Loads loads, Box box, double[] floor, double[] numbers) {
        this.model = model;
        int links = model.links;
        double[] point =
                Arrays.stream(numbers, 0, links).map(q -> Math.max(0, q)).toArray();
        multipliers = Arrays.stream(numbers, links, numbers.length)
                .map(y -> Math.max(0, y))
                .toArray();
        double[] least = new double[links];
        double[] most = new double[links];
        double sum = -DOWN.multiply(level, model.idle);
        for (int r = 0; r < multipliers.length; r++) {
            double y = multipliers[r];
            if (y > 0) {
                int row = r;
                double[] gains = r < links
                        ? IntStream.range(0, links)
                                .mapToDouble(i -> model.coupling(row, i))
                                .toArray()
                        : loads.rows[r - links + 1];
                double light = DOWN.dot(r < links ? 1 : 0, gains, point);
                double heavy = UP.dot(r < links ? 1 : 0, gains, point);
                sum = UP.add(sum, UP.times(y, UP.add(r < links ? UP.log(model.signal[r]) : 0, -DOWN.log(light))));
                for (int i = 0; i < links; i++) {
                    least[i] =
                            DOWN.add(least[i], DOWN.multiply(y, DOWN.divide(DOWN.multiply(gains[i], point[i]), heavy)));
                    most[i] = UP.add(most[i], UP.multiply(y, UP.divide(UP.multiply(gains[i], point[i]), light)));
                }
            }
        }
        for (int i = 0; i < links; i++) {
            sum = UP.add(sum, UP.times(point[i] > 1 ? most[i] : least[i], UP.log(point[i])));
            sum = UP.add(sum, peak(DOWN.add(multipliers[i], -most[i]), DOWN.multiply(level, model.cost[i]), floor[i]));
        }
        complete(box, sum);
    }

    /** Returns no less than a log x − c x, for x from the floor to 1. */
    private static double peak(double a, double c, double floor) {
        double paid = DOWN.multiply(c, floor);
        if (a <= paid) {
            return UP.add(UP.times(a, (a > 0 ? UP : DOWN).log(floor)), -paid);
        }
        return a >= c ? -c : UP.times(a, UP.add(UP.log(UP.divide(a, c)), -1));
    }

    @Override
    double highest(int link, double from, double to) {
        return Math.max(bracket(link, from), bracket(link, to));
    }

    private double bracket(int link, double sinr) {
        return UP.add(UP.multiply(model.weight[link], UP.log1p(sinr)), UP.times(-multipliers[link], DOWN.log(sinr)));
    }
}
