package org.eeopt.sequential.internal.rates;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/**
 * The SINRs γ = exp R − 1 of rates in nats, in place of those rates. γ is convex and rises in R, so it lies above its
 * tangent at an anchor. That tangent, taken of a rate's {@link Minorant}, is a concave minorant that touches γ there.
 */
public final class SinrTerms implements Rates {
    private final Rates rates;
    private final double[] values;

    /** Each dγ/dR. */
    private final double[] slopes;

    private double @Nullable [][] gradients;

    private SinrTerms(Rates rates) {
        this.rates = rates;
        double[] touched = rates instanceof Minorant minorant ? minorant.touched() : rates.values();
        slopes = Arrays.stream(touched).map(Math::exp).toArray();
        values = new double[slopes.length];
        Arrays.setAll(values, k -> Math.expm1(touched[k]) + slopes[k] * (rates.values()[k] - touched[k]));
    }

    /** Returns the SINRs of true rates, or minorants of the SINRs from minorants. SINRs are returned as they are. */
    public static Rates of(Rates rates) {
        return rates instanceof SinrTerms ? rates : new SinrTerms(rates);
    }

    @Override
    public double[] x() {
        return rates.x();
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double rounding(int link) {
        return slopes[link] * rates.rounding(link);
    }

    @Override
    public double[][] gradients() {
        if (gradients == null) {
            gradients = new double[values.length][];
            Arrays.setAll(gradients, k -> Dense.scaled(slopes[k], rates.gradients()[k]));
        }
        return gradients;
    }

    @Override
    public double size(int link, int variable) {
        return slopes[link] * rates.size(link, variable);
    }

    @Override
    public double[][] curvature(double[] weights) {
        double[] byRate = new double[weights.length];
        Arrays.setAll(byRate, k -> weights[k] * slopes[k]);
        double[][] curvature = rates.curvature(byRate);
        for (int k = 0; k < byRate.length && !(rates instanceof Minorant); k++) {
            Dense.addOuter(curvature, -byRate[k], rates.gradients()[k], rates.gradients()[k]);
        }
        return curvature;
    }
}
