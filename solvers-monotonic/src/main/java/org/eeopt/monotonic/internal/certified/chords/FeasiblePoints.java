package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.numerics.internal.MMatrix;
import org.eeopt.numerics.internal.Numerics;

/**
 * Turns a point that misses the constraints into one that meets them. The links that lack their minimum are raised to
 * it. Then the point moves straight towards the least feasible one until it is within the limits, which keeps the
 * minimums, since they are linear in the powers.
 */
final class FeasiblePoints {
    private final SinrModel model;
    private final Incumbent incumbent;
    private final int links;
    private final double[] targets;
    private final double[] least;
    private final double[] rates;
    private final double[][] matrix;

    FeasiblePoints(SinrModel model, Incumbent incumbent) {
        this.model = model;
        this.incumbent = incumbent;
        links = model.links;
        targets = Arrays.stream(model.minRates).map(Math::expm1).toArray();
        rates = new double[model.problem.links()];
        matrix = new double[links][links];
        least = model.lowest.clone();
        raise(least);
    }

    /** Offers the incumbent a feasible point near this one, if there is hope that it is better. */
    void offer(double[] start) {
        if (!(value(model.coupling.expand(start)) > incumbent.value())) {
            return;
        }
        double[] x = new double[links];
        Arrays.setAll(x, k -> Math.max(start[k], model.lowest[k]));
        raise(x);
        double share = 1;
        for (int r = 0; r < model.rows; r++) {
            double now = r < links ? x[r] : model.load(r, x);
            double lowest = r < links ? least[r] : model.load(r, least);
            share = now > 1 ? Math.min(share, lowest < 1 ? (1 - lowest) / (now - lowest) : 0) : share;
        }
        for (int k = 0; k < links; k++) {
            x[k] = Numerics.clamp(least[k] + share * (x[k] - least[k]), model.lowest[k], 1);
        }
        double[] all = model.coupling.expand(x);
        double value = value(all);
        if (value > incumbent.value() && model.problem.admits(all)) {
            incumbent.offer(value, all);
        }
    }

    private double value(double[] all) {
        model.problem.kernel().rates(all, rates);
        return model.objective.value(all, rates);
    }

    /** Raises x to the least point above it that meets every minimum, if there is one. */
    private void raise(double[] x) {
        boolean[] held = new boolean[links];
        double[] next = new double[links];
        while (holdMore(x, held)) {
            for (int k = 0; k < links; k++) {
                for (int i = 0; i < links; i++) {
                    matrix[k][i] = (i == k ? 1 : 0) - (held[k] ? targets[k] * model.gains[k][i] : 0);
                }
                next[k] = held[k] ? targets[k] * model.noise[k] : x[k];
            }
            if (!MMatrix.solve(matrix, next)) {
                return;
            }
            System.arraycopy(next, 0, x, 0, links);
        }
    }

    private boolean holdMore(double[] x, boolean[] held) {
        boolean more = false;
        for (int k = 0; k < links; k++) {
            if (!held[k] && x[k] < targets[k] * model.load(k, x)) {
                held[k] = true;
                more = true;
            }
        }
        return more;
    }
}
