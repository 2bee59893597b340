package org.eeopt.sequential.internal.rates;

import java.util.function.Function;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/**
 * The rates of the SINR (5), in nats. With gains scaled by Pmax and the noise, link k has the signal S = α x_k, the
 * disturbance I = 1 + Σ G_ki x_i, where G holds φ on its diagonal, and the total T = I + S. Then q⁺ = log T and q⁻ =
 * log I. No derivative of a rate is formed by subtracting theirs, which would lose every digit at a low SINR.
 */
final class ScalarRates implements RateSample {
    private final double[] direct;
    private final double[][] coupling;
    private final double[] x;
    private final double[] fromOthers;
    private final double[] rates;
    private double @Nullable [] minus;
    private double @Nullable [][] gradients;
    private double @Nullable [][] minusGradients;
    private double @Nullable [][] plusGradients;

    private ScalarRates(double[] direct, double[][] coupling, double[] x) {
        this.direct = direct;
        this.coupling = coupling;
        this.x = x;
        fromOthers = new double[x.length];
        rates = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += i == k ? 0 : coupling[k][i] * x[i];
            }
            fromOthers[k] = sum;
            rates[k] = Math.log1p(direct[k] * x[k] / (1 + interference(k)));
        }
    }

    static Function<double[], RateSample> sampler(ScalarNetwork network, double[] maxPower) {
        int links = network.links();
        double[] direct = new double[links];
        double[][] coupling = Dense.zeros(links, links);
        for (int k = 0; k < links; k++) {
            direct[k] = network.gain(k, k) * maxPower[k] / network.noise(k);
            for (int i = 0; i < links; i++) {
                double gain = i == k ? network.selfInterference(k) : network.gain(k, i);
                coupling[k][i] = gain * maxPower[i] / network.noise(k);
            }
        }
        return x -> new ScalarRates(direct, coupling, x);
    }

    private double interference(int k) {
        return fromOthers[k] + coupling[k][k] * x[k];
    }

    private double total(int k) {
        return 1 + interference(k) + direct[k] * x[k];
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
        return 2e-15;
    }

    @Override
    public double[] minus() {
        if (minus == null) {
            minus = new double[x.length];
            for (int k = 0; k < x.length; k++) {
                minus[k] = Math.log1p(interference(k));
            }
        }
        return minus;
    }

    @Override
    public double[][] gradients() {
        if (gradients == null) {
            gradients = Dense.zeros(x.length, x.length);
            for (int k = 0; k < x.length; k++) {
                // ∂R_k/∂x_i = −G_ki S / (T I), and ∂R_k/∂x_k = α (I − φ x_k) / (T I)
                double factor = direct[k] / total(k) / (1 + interference(k));
                Dense.add(gradients[k], -factor * x[k], coupling[k]);
                gradients[k][k] = factor * (1 + fromOthers[k]);
            }
        }
        return gradients;
    }

    @Override
    public double[][] minusGradients() {
        if (minusGradients == null) {
            minusGradients = Dense.zeros(x.length, x.length);
            for (int k = 0; k < x.length; k++) {
                Dense.add(minusGradients[k], 1 / (1 + interference(k)), coupling[k]);
            }
        }
        return minusGradients;
    }

    @Override
    public double[][] plusGradients() {
        if (plusGradients == null) {
            plusGradients = Dense.zeros(x.length, x.length);
            for (int k = 0; k < x.length; k++) {
                Dense.add(plusGradients[k], 1 / total(k), coupling[k]);
                plusGradients[k][k] += direct[k] / total(k);
            }
        }
        return plusGradients;
    }

    @Override
    public double[][] plusCurvature(double[] weights) {
        double[][] curvature = Dense.zeros(x.length, x.length);
        for (int k = 0; k < x.length; k++) {
            Dense.addOuter(curvature, weights[k], plusGradients()[k], plusGradients()[k]);
        }
        return curvature;
    }

    @Override
    public double[][] curvature(double[] weights) {
        double[][] curvature = Dense.zeros(x.length, x.length);
        for (int k = 0; k < x.length; k++) {
            // ∇q⁺ ∇q⁺ᵀ − ∇q⁻ ∇q⁻ᵀ = ∇R ∇q⁺ᵀ + ∇q⁻ ∇Rᵀ
            Dense.addOuter(curvature, weights[k], gradients()[k], plusGradients()[k]);
            Dense.addOuter(curvature, weights[k], minusGradients()[k], gradients()[k]);
        }
        return curvature;
    }
}
