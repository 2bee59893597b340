package org.eeopt.conformance.contract;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;

/**
 * A dense search at K = 2, over both powers and the beams along λ · matched + (1 − λ) · zero-forcing, for λ in [0, 1]
 * (Jorswieck, Larsson and Danev, 2008). At the same power, one of these has at least the gain of any other beam and no
 * more leakage, so they hold an optimum of every objective that rises with the rates.
 */
final class TwoLinkSearch {
    private static final int STEPS = 20;

    private final BeamCase problem;
    private final Complex[][] matched = new Complex[2][];
    private final Complex[][] forcing = new Complex[2][];

    /** Per link: the cosine between the two beams, and each one's amplitude at its own and at the other receiver. */
    private final double[][] amplitudes = new double[2][];

    private double[] best = new double[4];
    private double highest = Double.NEGATIVE_INFINITY;

    private TwoLinkSearch(BeamCase problem) {
        this.problem = problem;
        for (int k = 0; k < 2; k++) {
            Complex[] own = problem.channels[k][k];
            matched[k] = BeamCase.unit(own);
            forcing[k] = problem.sparing(k, 1 - k);
            amplitudes[k] = new double[] {
                BeamCase.inner(matched[k], forcing[k]).abs(),
                BeamCase.inner(own, matched[k]).abs(),
                BeamCase.inner(own, forcing[k]).abs(),
                BeamCase.inner(problem.channels[1 - k][k], matched[k]).abs()
            };
        }
    }

    /** Returns the best feasible value of a grid, and then of ever smaller random steps from the best point. */
    static double maximum(BeamCase problem) {
        TwoLinkSearch search = new TwoLinkSearch(problem);
        int side = STEPS + 1;
        for (int cell = 0; cell < side * side * side * side; cell++) {
            double[] point = new double[4];
            for (int axis = 0, rest = cell; axis < 4; axis++, rest /= side) {
                point[axis] = (double) (rest % side) / STEPS;
            }
            search.visit(point);
        }
        Random random = new Random(1);
        for (int step = 0; step < 300_000; step++) {
            // In the second half the axes' steps differ by decades, so that they can follow the ridge of a minimum.
            boolean uneven = step >= 150_000;
            double radius = uneven ? 0.2 : 0.2 * Math.pow(1e-4, step / 150_000.0);
            double[] point = search.best.clone();
            for (int axis = 0; axis < 4; axis++) {
                double reach = uneven ? radius * Math.pow(1e-4, random.nextDouble()) : radius;
                point[axis] = Math.max(0, Math.min(1, point[axis] + reach * (2 * random.nextDouble() - 1)));
            }
            search.visit(point);
        }
        return search.valueFromVectors();
    }

    /** Coordinates are cubed, since at high SNR the best powers and λ are small. */
    private static double cube(double x) {
        return x * x * x;
    }

    private double[] powers(double[] point) {
        return problem.withinBudget(
                new double[] {problem.maxPower[0] * cube(point[0]), problem.maxPower[1] * cube(point[1])});
    }

    private void visit(double[] point) {
        double[] powers = powers(point);
        double[] signal = new double[2];
        double[] leakage = new double[2];
        for (int k = 0; k < 2; k++) {
            double[] a = amplitudes[k];
            double share = cube(point[2 + k]);
            double rest = 1 - share;
            double scale = powers[k] / (share * share + rest * rest + 2 * share * rest * a[0]);
            signal[k] = scale * Math.pow(share * a[1] + rest * a[2], 2);
            leakage[k] = scale * Math.pow(share * a[3], 2);
        }
        double[] rates = {
            BeamCase.rate(signal[0] / (problem.noise[0] + leakage[1])),
            BeamCase.rate(signal[1] / (problem.noise[1] + leakage[0]))
        };
        double value = problem.value(powers, rates);
        if (value > highest && rates[0] >= problem.minRates[0] && rates[1] >= problem.minRates[1]) {
            highest = value;
            best = point;
        }
    }

    /** Builds the best point's beams, and checks the scalar shortcut against the SINR formula. */
    private double valueFromVectors() {
        Complex[][] beams = new Complex[2][];
        Arrays.setAll(beams, k -> {
            Complex[] difference = BeamCase.plus(matched[k], Complex.ONE.negate(), forcing[k]);
            return BeamCase.unit(BeamCase.plus(forcing[k], new Complex(cube(best[2 + k])), difference));
        });
        double value = problem.value(powers(best), problem.rates(powers(best), beams));
        if (!(Math.abs(value - highest) <= 1e-10 * value)) {
            throw new AssertionError("the search found " + highest + ", but its beams give " + value);
        }
        return value;
    }
}
