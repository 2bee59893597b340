package org.eeopt.sequential.internal.rates;

/** The true rates R = q⁺ − q⁻ at one point, with both halves. Derivatives are computed when first asked for. */
public interface RateSample extends Rates {
    /** Returns every q⁻. */
    double[] minus();

    /** Returns the gradient of every q⁻. */
    double[][] minusGradients();

    /** Returns the gradient of every q⁺. */
    double[][] plusGradients();

    /** Returns a new matrix: the curvature of the weighted sum of the q⁺. */
    double[][] plusCurvature(double[] weights);

    /** Returns an estimate of the relative rounding error in q⁺ and q⁻. */
    double accuracy();

    @Override
    default double rounding(int link) {
        return accuracy() * values()[link];
    }

    @Override
    default double size(int link, int variable) {
        return Math.abs(gradients()[link][variable]);
    }
}
