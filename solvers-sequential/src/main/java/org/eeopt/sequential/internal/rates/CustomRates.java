package org.eeopt.sequential.internal.rates;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/** The rates of a user's network, in bit/s. Curvatures are differences of gradients. */
final class CustomRates implements RateSample {
    private final CustomNetwork network;
    private final double[] x;
    private final int links;
    private final double[] all;
    private final double[] minus;
    private final double[] rates;
    private @Nullable Slopes slopes;

    CustomRates(CustomNetwork network, double[] x) {
        this.network = network;
        this.x = x;
        all = network.values(x);
        links = all.length / 3;
        minus = Arrays.copyOfRange(all, links, 2 * links);
        rates = Arrays.copyOfRange(all, 2 * links, 3 * links);
    }

    private final class Slopes {
        final double[] steps = network.steps(x, all);
        final double[][] stacked = network.gradients(x, steps);
        final double[][] ofPlus = part(stacked, 0);
        final double[][] ofMinus = part(stacked, 1);
        final double[][] ofRates = part(stacked, 2);
    }

    private double[][] part(double[][] stacked, int part) {
        return Arrays.copyOfRange(stacked, part * links, (part + 1) * links);
    }

    private Slopes slopes() {
        if (slopes == null) {
            slopes = new Slopes();
        }
        return slopes;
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

    /** Allows for a rate that is computed as q⁺ − q⁻, but for no more than a loss of six digits. */
    @Override
    public double rounding(int link) {
        return accuracy() * Math.min(Math.abs(all[link]) + Math.abs(minus[link]), 1e6 * Math.abs(rates[link]));
    }

    @Override
    public double[] minus() {
        return minus;
    }

    @Override
    public double[][] gradients() {
        return slopes().ofRates;
    }

    @Override
    public double[][] minusGradients() {
        return slopes().ofMinus;
    }

    @Override
    public double[][] plusGradients() {
        return slopes().ofPlus;
    }

    @Override
    public double[][] plusCurvature(double[] weights) {
        return curvatureOfPart(weights, 0);
    }

    @Override
    public double[][] curvature(double[] weights) {
        return curvatureOfPart(weights, 2);
    }

    private double[][] curvatureOfPart(double[] weights, int part) {
        double[] steps = slopes().steps;
        double[] centre = Dense.combine(weights, part(slopes().stacked, part));
        double[][] curvature = Dense.zeros(x.length, x.length);
        for (int i = 0; i < x.length; i++) {
            Stencil stencil = new Stencil(
                    y -> Dense.combine(weights, part(network.gradients(y, steps), part)), x, centre, i, 20 * steps[i]);
            for (int j = 0; j < x.length; j++) {
                curvature[i][j] -= stencil.slope(j) / 2;
                curvature[j][i] -= stencil.slope(j) / 2;
            }
        }
        return curvature;
    }
}
