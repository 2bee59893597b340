package org.eeopt.sequential.internal;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Candidate;
import org.eeopt.numerics.internal.convex.Evaluation;
import org.eeopt.numerics.internal.convex.Interior;
import org.eeopt.numerics.internal.convex.KktNewton;
import org.eeopt.numerics.internal.convex.Perspective;
import org.eeopt.numerics.internal.convex.Program;
import org.jspecify.annotations.Nullable;

/**
 * Maximizes N(x) / D(x), concave over convex, as one convex problem. With t = D(0) / D(x) and y = t x, it is
 *
 * <pre>max t N(y/t)   subject to   t D(y/t) ≤ D(0),   t c(y/t) ≥ 0,   0 ≤ y ≤ t ≤ 1</pre>
 */
final class CharnesCooper {
    private CharnesCooper() {}

    /**
     * Returns the maximizer in terms of x, or null if the constraints have no interior.
     *
     * @param numerator N alone
     * @param lambda the ratio at the start, which is positive
     */
    static @Nullable Candidate maximize(
            Metric metric, Program numerator, Program limits, double[] start, double lambda, Budget budget) {
        double[] x = Interior.near(numerator, limits, start, budget);
        if (x == null) {
            return null;
        }
        int links = x.length;
        double idle = metric.denominators(new double[links])[0];
        double t = 0.9 * idle / metric.denominators(x)[0];
        double[] lifted = new double[links + 1];
        Arrays.setAll(lifted, i -> i < links ? t * x[i] : t);
        Candidate result = KktNewton.maximize(
                z -> new Perspective(numerator.at(Perspective.project(z)), z, 1 / (lambda * idle), 0),
                z -> new Perspective(new Rows(metric, limits.at(Perspective.project(z)), idle), z, 1, 1),
                lifted,
                1,
                ApproximateProblem.TOLERANCE,
                budget);
        double[] prices = new double[limits.at(x).values().length];
        Arrays.setAll(prices, c -> c < result.prices.length ? result.prices[c] * result.x[links] : 0);
        return new Candidate(Perspective.project(result.x), result.multipliers, prices, result.residual);
    }

    /** Every margin, then every 1 − x_i, then −D(x) / D(0). */
    private record Rows(Metric metric, Evaluation margins, double idle) implements Evaluation {
        @Override
        public double[] x() {
            return margins.x();
        }

        @Override
        public double[] values() {
            int first = margins.values().length;
            double[] values = Arrays.copyOf(margins.values(), first + x().length + 1);
            for (int i = 0; i < x().length; i++) {
                values[first + i] = 1 - x()[i];
            }
            values[values.length - 1] = -metric.denominators(x())[0] / idle;
            return values;
        }

        @Override
        public double[][] gradients() {
            int first = margins.values().length;
            double[][] gradients = Dense.zeros(first + x().length + 1, x().length);
            System.arraycopy(margins.gradients(), 0, gradients, 0, first);
            for (int i = 0; i < x().length; i++) {
                gradients[first + i][i] = -1;
                gradients[gradients.length - 1][i] = -metric.consumption(i).slope(x()[i]) / idle;
            }
            return gradients;
        }

        @Override
        public double[][] curvature(double[] multipliers) {
            double[][] curvature = margins.curvature(Arrays.copyOf(multipliers, margins.values().length));
            for (int i = 0; i < x().length; i++) {
                curvature[i][i] += multipliers[multipliers.length - 1]
                        * metric.consumption(i).bend(x()[i])
                        / idle;
            }
            return curvature;
        }

        @Override
        public double rounding(double[] multipliers) {
            return margins.rounding(Arrays.copyOf(multipliers, margins.values().length))
                    + 1e-15 * Arrays.stream(multipliers).sum();
        }
    }
}
