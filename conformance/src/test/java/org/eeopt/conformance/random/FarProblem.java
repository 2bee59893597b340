package org.eeopt.conformance.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;

/**
 * One or two links, some of whose numbers lie anywhere in the range of doubles while the rest are 1. It judges points
 * in logarithms, which neither underflow nor overflow.
 */
final class FarProblem {
    private static final double ZERO = Double.NEGATIVE_INFINITY;
    private static final List<Kind> MINIMUMS = List.of(Kind.WMEE, Kind.MAX_MIN_RATE, Kind.MAX_MIN_SINR);
    private static final List<Kind> PRODUCTS = List.of(Kind.WPEE, Kind.RATE_PRODUCT, Kind.SINR_PRODUCT);

    final Kind kind;
    final double[] maxPower;

    private final Dice dice;
    private final int rarity;
    private final int links;
    private final double[][][] gains;
    private final double[] noise;
    private final double[] self;
    private final double[] weights;
    private final double[] slope;
    private final double[] idle;
    private final double bandwidth;
    private final double exponent;
    private final double reference;

    // A constraint is absent where its numbers are zero.
    private final double[] minRates;
    private final double minSumRate;
    private final double totalPower;
    private final double[] leaks;
    private final double mostLeaked;

    FarProblem(Dice dice) {
        this.dice = dice;
        rarity = dice.pick(3, 5, 10);
        links = 1 + dice.below(2);
        kind = dice.pick(Kind.values());
        gains = new double[dice.oneIn(6) && kind != Kind.MAX_MIN_SINR && kind != Kind.SINR_PRODUCT ? 2 : 1][links][];
        for (double[][] sample : gains) {
            Arrays.setAll(sample, k -> Dice.fill(links, () -> dice.oneIn(10) ? 0 : number()));
        }
        noise = numbers(true);
        self = numbers(dice.oneIn(4));
        maxPower = numbers(true);
        weights = Dice.fill(links, () -> kind.isWeighted() && !PRODUCTS.contains(kind) ? number() : 1);
        slope = numbers(true);
        idle = numbers(true);
        if (kind == Kind.GEE && links > 1 && dice.oneIn(4)) {
            idle[1] = 0;
        }
        bandwidth = number();
        exponent = dice.oneIn(4) ? dice.pick(0.1, 0.5, 2.0, 5.0) : 1;
        reference = exponent == 1 ? 1 : number();
        minRates = Vectors.times(0.1, numbers(dice.oneIn(4)));
        minSumRate = dice.oneIn(5) ? 0.1 * number() : 0;
        totalPower = dice.oneIn(4) ? number() : 0;
        leaks = numbers(dice.oneIn(4));
        mostLeaked = dice.oneIn(10) ? 0 : number();
    }

    private double number() {
        return dice.oneIn(rarity) ? Double.parseDouble("1e" + 10 * (dice.below(63) - 32)) : 1;
    }

    private double[] numbers(boolean present) {
        return Dice.fill(links, () -> present ? number() : 0);
    }

    Problem problem() {
        List<ScalarNetwork> samples = Arrays.stream(gains)
                .map(sample -> ScalarNetwork.of(sample, noise)
                        .withSelfInterference(self)
                        .withBandwidth(bandwidth))
                .toList();
        List<Constraint> constraints = new ArrayList<>();
        if (minRates[0] > 0) {
            constraints.add(Constraint.minRate(minRates));
        }
        if (minSumRate > 0) {
            constraints.add(Constraint.minSumRate(minSumRate));
        }
        if (totalPower > 0) {
            constraints.add(Constraint.totalPower(totalPower));
        }
        if (leaks[0] > 0) {
            constraints.add(Constraint.interference(leaks, mostLeaked));
        }
        AffinePowerModel affine = PowerModel.affine(slope, idle);
        return Problem.optimize(Objective.of(kind, kind.isWeighted() ? weights : new double[0]))
                .over(samples.size() == 1 ? samples.get(0) : ErgodicNetwork.of(samples))
                .withMaxPower(maxPower)
                .withPowerModel(
                        exponent == 1
                                ? affine
                                : PowerModel.powerLaw(affine, new double[] {reference}, new double[] {exponent}))
                .withConstraints(constraints);
    }

    /** Returns whether the powers meet each constraint with this relative margin. */
    boolean allows(double[] powers, double margin) {
        double total = ZERO;
        double leaked = ZERO;
        double sum = ZERO;
        for (int k = 0; k < links; k++) {
            double rate = logRate(k, powers);
            if (powers[k] > maxPower[k] || rate < Math.log(minRates[k]) + margin) {
                return false;
            }
            total = add(total, Math.log(powers[k]));
            leaked = add(leaked, Math.log(leaks[k]) + Math.log(powers[k]));
            sum = add(sum, rate);
        }
        return (totalPower == 0 || total <= Math.log(totalPower) - margin)
                && leaked <= Math.log(mostLeaked) - margin
                && sum >= Math.log(minSumRate) + margin;
    }

    /** Returns the logarithm of the value, with the sign that makes more better. */
    double merit(double[] powers) {
        double total = MINIMUMS.contains(kind) ? Double.POSITIVE_INFINITY : PRODUCTS.contains(kind) ? 0 : ZERO;
        double consumption = ZERO;
        for (int k = 0; k < links; k++) {
            double share = Math.log(powers[k]) - Math.log(reference);
            double consumed = add(Math.log(idle[k]), Math.log(slope[k]) + Math.log(reference) + exponent * share);
            double rate = Math.log(weights[k]) + logRate(k, powers);
            consumption = add(consumption, consumed);
            total = switch (kind) {
                case GEE, SUM_RATE -> add(total, rate);
                case WMEE -> Math.min(total, rate - consumed);
                case WSEE -> add(total, rate - consumed);
                case WPEE -> total + rate - consumed;
                case MIN_POWER -> add(total, Math.log(powers[k]));
                case MAX_MIN_RATE -> Math.min(total, rate);
                case MAX_MIN_SINR -> Math.min(total, Math.log(weights[k]) + logSinr(gains[0], k, powers));
                case RATE_PRODUCT -> total + rate;
                case SINR_PRODUCT -> total + logSinr(gains[0], k, powers);
            };
        }
        return kind == Kind.GEE ? total - consumption : kind.isMinimized() ? -total : total;
    }

    private double logRate(int k, double[] powers) {
        double sum = ZERO;
        for (double[][] sample : gains) {
            double sinr = logSinr(sample, k, powers);
            sum = add(sum, sinr < -40 ? sinr : Math.log(add(0, sinr)));
        }
        return sum + Math.log(bandwidth) - Math.log(gains.length * Math.log(2));
    }

    private double logSinr(double[][] sample, int k, double[] powers) {
        double disturbance = Math.log(noise[k]);
        for (int i = 0; i < links; i++) {
            disturbance = add(disturbance, Math.log(i == k ? self[k] : sample[k][i]) + Math.log(powers[i]));
        }
        return Math.log(sample[k][k]) + Math.log(powers[k]) - disturbance;
    }

    /** Returns the logarithm of a sum, given those of its terms. */
    private static double add(double a, double b) {
        double larger = Math.max(a, b);
        return larger == ZERO ? ZERO : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }
}
