package org.eeopt.core.internal;

import java.util.Arrays;
import org.eeopt.core.Problem;

/** The mean Π x_k^(w_k/W) under an objective's weights, where W = Σ w_k. A link of weight zero is left out. */
public final class GeometricMean {
    private final double[] shares;
    private final double total;

    /** Takes the weights of a problem's objective. */
    public GeometricMean(Problem problem) {
        double[] weights = new double[problem.links()];
        Arrays.setAll(weights, problem.objective()::weight);
        double sum = Arrays.stream(weights).sum();
        this.total = sum;
        this.shares = Arrays.stream(weights)
                .map(w -> w == 0 ? 0 : Math.max(Double.MIN_NORMAL, w / sum))
                .toArray();
    }

    /** Returns W. */
    public double totalWeight() {
        return total;
    }

    /** Returns w_k / W. */
    public double share(int link) {
        return shares[link];
    }

    /** Returns the mean of values that are not negative. It is 1 if no link has weight. */
    public double of(double[] values) {
        double log = 0;
        for (int k = 0; k < shares.length; k++) {
            log += shares[k] == 0 ? 0 : shares[k] * Math.log(values[k]);
        }
        return Math.exp(log);
    }
}
