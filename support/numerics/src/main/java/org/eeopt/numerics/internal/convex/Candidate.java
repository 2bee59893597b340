package org.eeopt.numerics.internal.convex;

import org.eeopt.numerics.internal.Dense;

/** A point of a {@link Program}, with its duals and the KKT residual that they leave. */
public final class Candidate {
    public final double[] x;

    /** The multipliers y of the objective's functions, which sum to 1. */
    public final double[] multipliers;

    /** The multipliers z of the constraints, as shares of the objective's scale. If there are none, all are zero. */
    public final double[] prices;

    public final double residual;

    public Candidate(double[] x, double[] multipliers, double[] prices, double residual) {
        this.x = x;
        this.multipliers = multipliers;
        this.prices = prices;
        this.residual = residual;
    }

    /**
     * Measures the residual. With g the gradient of Σ y_j F_j + scale · Σ z_c C_c, it is the largest of
     *
     * <pre>|g_i| · min(room_i / scale, 1 / size_i),   y_j (F_j − min F) / scale   and   z_c |C_c|</pre>
     *
     * <p>where room_i is the distance to the bound that g_i points at. So a variable passes if going all the way gains
     * little to first order, or if its gains and costs cancel. The first test alone would ask for more digits than a
     * double has at a power far below its limit. A {@link FreeEvaluation} measures g itself.
     */
    public Candidate(Evaluation point, double[] multipliers, Evaluation rows, double[] prices) {
        this.x = point.x();
        this.prices = prices;
        this.multipliers = multipliers;
        double[] gradient = Dense.combine(multipliers, point.gradients());
        double scale = point.scale();
        double worst = 0;
        for (int c = 0; c < prices.length; c++) {
            Dense.add(gradient, scale * prices[c], rows.gradients()[c]);
            worst = Math.max(worst, prices[c] * Math.abs(rows.values()[c]));
        }
        worst = Math.max(
                worst,
                point instanceof FreeEvaluation free
                        ? free.gain(gradient) / scale
                        : inBox(x, gradient, point.sizes(multipliers), scale));
        double least = point.value();
        for (int j = 0; j < multipliers.length; j++) {
            if (multipliers[j] > 0 && point.values()[j] > least) {
                worst = Math.max(worst, multipliers[j] * (point.values()[j] - least) / scale);
            }
        }
        residual = Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }

    /** Measures the residual with all weight on the least function, and none on any constraint. */
    public Candidate(Evaluation point) {
        this(point, point.bottleneck(), point, new double[0]);
    }

    private static double inBox(double[] x, double[] gradient, double[] sizes, double scale) {
        double worst = 0;
        for (int i = 0; i < x.length; i++) {
            double room = gradient[i] > 0 ? 1 - x[i] : x[i];
            if (gradient[i] != 0 && room > 0) {
                worst = Math.max(worst, Math.abs(gradient[i]) * Math.min(room / scale, 1 / sizes[i]));
            }
        }
        return worst;
    }

    /** Returns whichever has the smaller residual. */
    Candidate orBetter(Candidate other) {
        return other.residual < residual ? other : this;
    }
}
