package org.eeopt.sequential.internal.rates;

import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/**
 * The concave minorants (48) of the rates, which touch them at an anchor a:
 *
 * <pre>q⁺(x) − q⁻(a) − ∇q⁻(a)ᵀ(x − a)</pre>
 */
public final class Minorant implements Rates {
    private final RateSample anchor;
    private final RateSample sample;
    private final double[] values;
    private double @Nullable [][] gradients;

    public Minorant(RateSample anchor, RateSample sample) {
        this.anchor = anchor;
        this.sample = sample;
        double[] step = sample.x().clone();
        Dense.add(step, -1, anchor.x());
        values = new double[sample.values().length];
        for (int k = 0; k < values.length; k++) {
            // The rate less the tangent's excess over q⁻, so that the value at the anchor is exact.
            double excess = Dense.dot(anchor.minusGradients()[k], step) - (sample.minus()[k] - anchor.minus()[k]);
            values[k] = sample.values()[k] - Math.max(0, excess);
        }
    }

    /** Returns the rates at the anchor. */
    double[] touched() {
        return anchor.values();
    }

    @Override
    public double[] x() {
        return sample.x();
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double rounding(int link) {
        return sample.rounding(link)
                + sample.accuracy() * (Math.abs(sample.minus()[link]) + Math.abs(anchor.minus()[link]));
    }

    @Override
    public double[][] gradients() {
        if (gradients == null) {
            gradients = new double[values.length][];
            for (int k = 0; k < values.length; k++) {
                gradients[k] = sample.plusGradients()[k].clone();
                Dense.add(gradients[k], -1, anchor.minusGradients()[k]);
            }
        }
        return gradients;
    }

    @Override
    public double size(int link, int variable) {
        return Math.abs(sample.plusGradients()[link][variable]) + Math.abs(anchor.minusGradients()[link][variable]);
    }

    @Override
    public double[][] curvature(double[] weights) {
        return sample.plusCurvature(weights);
    }
}
