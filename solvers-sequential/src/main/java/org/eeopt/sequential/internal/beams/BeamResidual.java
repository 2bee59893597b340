package org.eeopt.sequential.internal.beams;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Candidate;

/**
 * The KKT residual of a problem with beams. The Lagrangian's gradient in a beam v is 2Gv, where
 *
 * <pre>G = a h hᴴ − Σ_k π_k h_k h_kᴴ − c I</pre>
 *
 * <p>is its derivative in the covariance vvᴴ. That gradient vanishes at v = 0, however much the link would gain. So the
 * residual also tests the covariance's own condition, that G has no positive eigenvalue.
 */
final class BeamResidual {
    private static final double SMALLEST = 1e-14;
    private static final int BISECTIONS = 12;

    private BeamResidual() {}

    /** Measures the residual at an aligned point, with a candidate's multipliers. */
    static double at(BeamPrograms programs, double[] x, Candidate duals) {
        int links = programs.space.links();
        double[] prices = duals.prices.clone();
        // The rows s ≥ 0 are the method's and not the problem's, so they may not help.
        Arrays.fill(prices, 0, links, 0);
        BeamEvaluation point = programs.exact(x);
        BeamEvaluation rows = programs.limits(x);
        double residual = new Candidate(point, duals.multipliers, rows, prices).residual;
        double[] slopes = point.slopes(duals.multipliers);
        Dense.add(slopes, 1, rows.slopes(prices));
        BeamSample sample = new BeamSample(programs.space, x);
        for (int i = 0; i < links && residual < 1; i++) {
            double low = Math.max(residual, SMALLEST);
            if (!gainsAtMost(low, sample, slopes, i)) {
                residual = 1;
                for (int n = 0; n < BISECTIONS; n++) {
                    double middle = Math.sqrt(low * residual);
                    if (gainsAtMost(middle, sample, slopes, i)) {
                        residual = middle;
                    } else {
                        low = middle;
                    }
                }
            }
        }
        return residual;
    }

    /**
     * Returns whether G, with a divided by 1 + ε, is at most ε (I + h hᴴ / (s² + I_own) + Σ_k h_k h_kᴴ / I_k). Then
     * power added in any direction, up to the cap and until it doubles what some receiver hears, gains at most about a
     * share ε to first order, or has a benefit that its costs cancel to a share ε. G has one positive term, of rank
     * one, so the test is a hᴴB⁻¹h ≤ 1, where B holds the other terms.
     */
    private static boolean gainsAtMost(double share, BeamSample sample, double[] slopes, int link) {
        int links = sample.space.links();
        double signal = sample.levels[link];
        double benefit =
                slopes[link] / (2 * signal) / (1 + share) - share / (signal * signal + sample.levels[links + link]);
        double[] prices = new double[links];
        Arrays.setAll(prices, k -> share / sample.levels[links + k] - slopes[links + k]);
        BeamCoordinates from = sample.space.transmitters[link];
        double[] best = from.cheapest(share - slopes[2 * links + link], prices);
        return best != null && benefit * Dense.dot(from.real[link], best) <= 1;
    }
}
