package org.eeopt.numerics.internal.convex;

/**
 * The logarithmic barrier of the epigraph form, at one point and with the best t:
 *
 * <pre>max over t of  t + μ Σ log(F_j − t) + μ Σ log C_c + μ Σ log(x_i (1 − x_i))</pre>
 *
 * <p>Choosing t anew at each point makes every x inside the box and the constraints C_c feasible, however the F_j
 * curve. Outside them the value is −∞ or NaN.
 */
final class Barrier {
    /** Every F_j − t, then every C_c, then every x_i, then every 1 − x_i. */
    final double[] slacks;

    final double value;

    Barrier(Evaluation point, Evaluation rows, double mu) {
        double[] values = point.values();
        double[] x = point.x();
        double least = point.value();
        double margin = margin(values, least, mu);
        int box = values.length + rows.values().length;
        int bounded = point instanceof FreeEvaluation ? 0 : x.length;
        slacks = new double[box + 2 * bounded];
        System.arraycopy(rows.values(), 0, slacks, values.length, box - values.length);
        for (int j = 0; j < values.length; j++) {
            slacks[j] = values[j] - least + margin;
        }
        for (int i = 0; i < bounded; i++) {
            slacks[box + i] = x[i];
            slacks[box + bounded + i] = 1 - x[i];
        }
        value = BarrierSteps.merit(least - margin, mu, slacks);
    }

    /** Solves Σ μ / (F_j − t) = 1 for min F − t. Newton's method rises to the root from μ, as the sum is convex. */
    private static double margin(double[] values, double least, double mu) {
        double margin = mu;
        double step;
        do {
            double sum = 0;
            double squares = 0;
            for (double value : values) {
                double share = mu / (value - least + margin);
                sum += share;
                squares += share * share;
            }
            step = mu * (sum - 1) / squares;
            margin += step;
        } while (step > 1e-10 * margin);
        return margin;
    }
}
