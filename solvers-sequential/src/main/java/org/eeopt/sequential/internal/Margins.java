package org.eeopt.sequential.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Inequality;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Evaluation;
import org.eeopt.sequential.internal.rates.Rates;
import org.jspecify.annotations.Nullable;

/**
 * The share by which each inequality of a {@link FeasibleSet} holds at one point: every R / minimum − 1, then every 1 −
 * aᵀx, then every (c⁺ − c⁻) / size. The rates and the custom functions may be minorants.
 */
final class Margins implements Evaluation {
    private final FeasibleSet region;
    private final Rates rates;
    private final List<Rates> customs;
    private final double[] sizes;
    private final double[] values;
    private final int firstCustom;
    private double @Nullable [][] gradients;

    Margins(FeasibleSet region, Rates rates, List<Rates> customs, double[] sizes, double allowance) {
        this.region = region;
        this.rates = rates;
        this.customs = customs;
        this.sizes = sizes;
        values = new double[region.rows()];
        firstCustom = values.length - customs.size();
        int row = 0;
        for (Inequality.Rate minimum : region.minima) {
            double rate = minimum.link() == Inequality.Rate.ALL
                    ? IntStream.range(0, region.prelogs.length)
                            .mapToDouble(k -> region.prelogs[k] * rates.values()[k])
                            .sum()
                    : region.prelogs[minimum.link()] * rates.values()[minimum.link()];
            values[row++] = rate * region.unit / minimum.rate() - 1 + allowance;
        }
        for (double[] load : region.loads) {
            values[row++] = 1 - Dense.dot(load, rates.x()) + allowance;
        }
        for (int n = 0; n < sizes.length; n++) {
            values[row++] = customs.get(n).values()[0] / sizes[n] + allowance;
        }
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
    public double[][] gradients() {
        if (gradients == null) {
            gradients = Dense.zeros(values.length, x().length);
            int row = 0;
            for (Inequality.Rate minimum : region.minima) {
                for (int k = 0; k < x().length; k++) {
                    Dense.add(gradients[row], share(minimum, k), rates.gradients()[k]);
                }
                row++;
            }
            for (double[] load : region.loads) {
                Dense.add(gradients[row++], -1, load);
            }
            for (int n = 0; n < sizes.length; n++) {
                Dense.add(gradients[row++], 1 / sizes[n], customs.get(n).gradients()[0]);
            }
        }
        return gradients;
    }

    private double share(Inequality.Rate minimum, int link) {
        return minimum.covers(link) ? region.prelogs[link] * region.unit / minimum.rate() : 0;
    }

    /** Returns the derivative of the weighted sum of the margins by each link's rate. */
    private double[] rateWeights(double[] multipliers) {
        double[] weights = new double[x().length];
        for (int row = 0; row < region.minima.size(); row++) {
            for (int k = 0; k < weights.length; k++) {
                weights[k] += multipliers[row] * share(region.minima.get(row), k);
            }
        }
        return weights;
    }

    @Override
    public double[][] curvature(double[] multipliers) {
        double[][] curvature = region.minima.isEmpty()
                ? Dense.zeros(x().length, x().length)
                : rates.curvature(rateWeights(multipliers));
        for (int n = 0; n < sizes.length; n++) {
            Dense.add(curvature, 1, customs.get(n).curvature(new double[] {multipliers[firstCustom + n] / sizes[n]}));
        }
        return curvature;
    }

    @Override
    public double rounding(double[] multipliers) {
        double[] weights = rateWeights(multipliers);
        double sum = 1e-15 * Arrays.stream(multipliers).sum();
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * rates.rounding(k);
        }
        for (int n = 0; n < sizes.length; n++) {
            sum += multipliers[firstCustom + n] * customs.get(n).rounding(0) / sizes[n];
        }
        return sum;
    }
}
