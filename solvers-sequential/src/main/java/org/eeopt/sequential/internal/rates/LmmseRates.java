package org.eeopt.sequential.internal.rates;

import org.eeopt.core.LmmseNetwork;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/**
 * The rates of the SINR (8), in nats. With G as in {@link WhitenedChannels}, log det C has the gradient G_ii and the
 * curvature |G_ij|². The rate is log(1 + x_k s) with s = G_KK under (10), and is differentiated in that form, which
 * keeps its digits at a low SINR.
 */
final class LmmseRates implements RateSample {
    private final LmmseNetwork network;
    private final double[] maxPower;
    private final double[] x;
    private final int links;
    private final WhitenedChannels[] withoutSignal;
    private final double[] rates;
    private final double[] minus;
    private final double[][] gradients;
    private final double[][] minusGradients;
    private final double accuracy;
    private WhitenedChannels @Nullable [] withSignal;
    private double @Nullable [][] plusGradients;

    LmmseRates(LmmseNetwork network, double[] maxPower, double[] x) {
        this.network = network;
        this.maxPower = maxPower;
        this.x = x;
        links = x.length;
        withoutSignal = new WhitenedChannels[links];
        rates = new double[links];
        minus = new double[links];
        gradients = Dense.zeros(links, links);
        minusGradients = Dense.zeros(links, links);
        double largest = 0;
        for (int k = 0; k < links; k++) {
            WhitenedChannels g = new WhitenedChannels(network, maxPower, x, k, false);
            double s = g.real(links, links);
            withoutSignal[k] = g;
            rates[k] = Math.log1p(x[k] * s);
            minus[k] = g.logDeterminant();
            largest = Math.max(largest, minus[k]);
            for (int i = 0; i < links; i++) {
                // ∂s/∂x_i = −|G_iK|²
                gradients[k][i] = ((i == k ? s : 0) - x[k] * g.squared(i, links)) / (1 + x[k] * s);
                minusGradients[k][i] = g.real(i, i);
            }
        }
        // Whitening loses up to the root of C's condition number, which det C bounds.
        accuracy = Math.min(1e-12, 4e-15 * Math.exp(largest / 2));
    }

    private WhitenedChannels withSignal(int link) {
        if (withSignal == null) {
            withSignal = new WhitenedChannels[links];
            for (int k = 0; k < links; k++) {
                withSignal[k] = new WhitenedChannels(network, maxPower, x, k, true);
            }
        }
        return withSignal[link];
    }

    @Override
    public double[] x() {
        return x;
    }

    @Override
    public double[] values() {
        return rates;
    }

    @Override
    public double accuracy() {
        return accuracy;
    }

    @Override
    public double[] minus() {
        return minus;
    }

    @Override
    public double[][] gradients() {
        return gradients;
    }

    @Override
    public double[][] minusGradients() {
        return minusGradients;
    }

    @Override
    public double[][] plusGradients() {
        if (plusGradients == null) {
            plusGradients = Dense.zeros(links, links);
            for (int k = 0; k < links; k++) {
                for (int i = 0; i <= links; i++) {
                    plusGradients[k][i < links ? i : k] += withSignal(k).real(i, i);
                }
            }
        }
        return plusGradients;
    }

    @Override
    public double[][] plusCurvature(double[] weights) {
        double[][] curvature = Dense.zeros(links, links);
        for (int k = 0; k < links; k++) {
            WhitenedChannels g = withSignal(k);
            for (int i = 0; i <= links; i++) {
                for (int j = 0; j <= links; j++) {
                    curvature[i < links ? i : k][j < links ? j : k] += weights[k] * g.squared(i, j);
                }
            }
        }
        return curvature;
    }

    @Override
    public double[][] curvature(double[] weights) {
        double[][] curvature = Dense.zeros(links, links);
        double[] re = new double[links];
        double[] im = new double[links];
        for (int k = 0; k < links; k++) {
            // −∇²R = ∇R ∇Rᵀ − ∇²(x_k s) / (1 + x_k s), with ∂²s/∂x_i∂x_j = 2 Re(G_Ki G_ij G_jK)
            WhitenedChannels g = withoutSignal[k];
            double factor = weights[k] / (1 + x[k] * g.real(links, links));
            Dense.addOuter(curvature, weights[k], gradients[k], gradients[k]);
            for (int i = 0; i < links; i++) {
                re[i] = g.real(i, links);
                im[i] = g.imaginary(i, links);
                curvature[k][i] += factor * g.squared(i, links);
                curvature[i][k] += factor * g.squared(i, links);
            }
            for (int i = 0; i < links; i++) {
                for (int j = 0; j < links; j++) {
                    double product = g.real(i, j) * (re[i] * re[j] + im[i] * im[j])
                            - g.imaginary(i, j) * (re[i] * im[j] - im[i] * re[j]);
                    curvature[i][j] -= 2 * factor * x[k] * product;
                }
            }
        }
        return curvature;
    }
}
