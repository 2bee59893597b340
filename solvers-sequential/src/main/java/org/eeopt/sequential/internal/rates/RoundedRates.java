package org.eeopt.sequential.internal.rates;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/**
 * Capped rates min(R, c), with the corner rounded off. The rounded rate f is the lesser root of (R − f)(c − f) = δ² f².
 * It is smooth, concave and increasing in R, and lies below the capped rate by at most a share δ.
 *
 * <p>q⁻ stays as it is, and q⁺ becomes q⁻ + f(R). Its Hessian is f′ ∇²q⁺ + (1 − f′) ∇²q⁻ + f″ ∇R ∇Rᵀ, with 0 ≤ f′ ≤ 1,
 * so it is concave too, and the minorants hold.
 *
 * <p>Below a <em>foot</em> the rate is left exact, and the rounding starts from there. So a minimum rate at the foot
 * needs the same powers as before. The corner keeps its width δc, and if the foot is closer to the cap than that, the
 * cap is raised to leave it room.
 */
final class RoundedRates implements RateSample {
    private final RateSample plain;
    private final double[] values;

    /** Each f′, and each −f″. */
    private final double[] slopes;

    private final double[] bends;
    private double @Nullable [][] gradients;
    private double @Nullable [][] plusGradients;

    /** Caps these rates in nats. A cap may be +∞. */
    RoundedRates(RateSample plain, double[] caps, double[] feet, double width) {
        this.plain = plain;
        values = plain.values().clone();
        slopes = new double[values.length];
        bends = new double[values.length];
        Arrays.fill(slopes, 1);
        for (int k = 0; k < values.length; k++) {
            if (caps[k] < Double.POSITIVE_INFINITY && values[k] > feet[k]) {
                double room = Math.max(caps[k] - feet[k], width * caps[k]);
                round(k, feet[k], room, Math.pow(Math.min(0.5, width * caps[k] / room), 2));
            }
        }
    }

    private void round(int k, double foot, double room, double epsilon) {
        double r = (values[k] - foot) / room;
        double root = Math.sqrt((r - 1) * (r - 1) + 4 * epsilon * r);
        double lead = 1 - r - 2 * epsilon;
        values[k] = foot + room * (2 * r / (r + 1 + root));
        // f′ = (root + lead) / (2 (1 − δ²) root), in the form whose terms do not cancel.
        slopes[k] = lead > 0 ? (root + lead) / (2 * (1 - epsilon) * root) : 2 * epsilon / (root * (root - lead));
        bends[k] = 2 * epsilon / (root * root * root) / room;
    }

    @Override
    public double[] x() {
        return plain.x();
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double accuracy() {
        return plain.accuracy();
    }

    @Override
    public double[] minus() {
        return plain.minus();
    }

    @Override
    public double[][] minusGradients() {
        return plain.minusGradients();
    }

    @Override
    public double[][] gradients() {
        if (gradients == null) {
            gradients = new double[values.length][];
            Arrays.setAll(gradients, k -> Dense.scaled(slopes[k], plain.gradients()[k]));
        }
        return gradients;
    }

    @Override
    public double[][] plusGradients() {
        if (plusGradients == null) {
            plusGradients = Dense.zeros(values.length, x().length);
            for (int k = 0; k < values.length; k++) {
                Dense.add(plusGradients[k], slopes[k], plain.plusGradients()[k]);
                Dense.add(plusGradients[k], 1 - slopes[k], plain.minusGradients()[k]);
            }
        }
        return plusGradients;
    }

    @Override
    public double[][] plusCurvature(double[] weights) {
        double[][] curvature = plain.plusCurvature(weights);
        double[] rest = new double[weights.length];
        Arrays.setAll(rest, k -> weights[k] * (1 - slopes[k]));
        Dense.add(curvature, -1, plain.curvature(rest));
        return withBends(curvature, weights);
    }

    @Override
    public double[][] curvature(double[] weights) {
        double[] shares = new double[weights.length];
        Arrays.setAll(shares, k -> weights[k] * slopes[k]);
        return withBends(plain.curvature(shares), weights);
    }

    private double[][] withBends(double[][] curvature, double[] weights) {
        for (int k = 0; k < weights.length; k++) {
            Dense.addOuter(curvature, weights[k] * bends[k], plain.gradients()[k], plain.gradients()[k]);
        }
        return curvature;
    }
}
