package org.eeopt.sequential.internal;

/** A point of a {@link Program}, with multipliers that sum to 1, and the KKT residual that they leave. */
final class Candidate {
    final double[] x;
    final double[] multipliers;
    final double residual;

    /**
     * Measures the residual. With g the gradient of Σ y_j F_j, it is the largest of
     *
     * <pre>|g_i| · min(room_i / scale, 1 / size_i)   and   y_j (F_j − min F) / scale</pre>
     *
     * <p>where room_i is the distance to the bound that g_i points at. So a variable passes if going all the way gains
     * little to first order, or if its gains and costs cancel. The first test alone would ask for more digits than a
     * double has at a power far below its limit.
     */
    Candidate(Evaluation point, double[] multipliers) {
        this.x = point.x();
        this.multipliers = multipliers;
        double[] gradient = Dense.combine(multipliers, point.gradients());
        double[] sizes = point.sizes(multipliers);
        double scale = point.scale();
        double worst = 0;
        for (int i = 0; i < x.length; i++) {
            double room = gradient[i] > 0 ? 1 - x[i] : x[i];
            if (gradient[i] != 0 && room > 0) {
                worst = Math.max(worst, Math.abs(gradient[i]) * Math.min(room / scale, 1 / sizes[i]));
            }
        }
        double least = point.value();
        for (int j = 0; j < multipliers.length; j++) {
            if (multipliers[j] > 0 && point.values()[j] > least) {
                worst = Math.max(worst, multipliers[j] * (point.values()[j] - least) / scale);
            }
        }
        residual = Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }

    /** Measures the residual with all weight on the least function. */
    Candidate(Evaluation point) {
        this(point, point.bottleneck());
    }

    /** Returns whichever has the smaller residual. */
    Candidate orBetter(Candidate other) {
        return other.residual < residual ? other : this;
    }
}
