package org.eeopt.monotonic.internal.certified.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.ChannelBasis;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * A problem with a choice of beams, in the search's units: powers x = p / Pmax, channels scaled to a noise of 1 at full
 * power, and rates in nats. It holds only the links that take part. The others are silent at no loss, since they can
 * have no rate, or nothing asks for one. Threads share it.
 */
final class BeamModel {
    /**
     * One part of the objective, which is at least t where Σ weights_k R_k − Σ costs_k x_k ≥ t (Σ slopes_k x_k + idle).
     * A minimum has one for each link, and the others have one.
     */
    @SuppressWarnings("ArrayRecordComponent") // Goals are never compared, and their arrays are only read.
    record Goal(double[] weights, double[] costs, double[] slopes, double idle) {}

    private static final int CLIMBS = 6;

    private final ScaledProblem scaled;
    private final Formula formula;
    private final BeamformingNetwork network;
    private final ScaledConstraints limits;
    private final int[] links;
    private final double[] signals;
    private final List<ChannelBasis> bases = new ArrayList<>();

    /** Reduces a problem, given as power control under any beams, on this network. */
    BeamModel(ScaledProblem scaled, BeamformingNetwork network) {
        this.scaled = scaled;
        this.formula = Formula.of(scaled.original());
        this.network = network;
        limits = new ScaledConstraints(scaled);
        links = IntStream.range(0, scaled.links())
                .filter(k -> canSend(k) && (limits.minRate(k) > 0 || (!formula.isMinimized() && scaled.weight(k) > 0)))
                .toArray();
        for (int i : links) {
            bases.add(ChannelBasis.mostAccurate(Arrays.stream(links)
                    .mapToObj(k -> ChannelBasis.normalized(network, k, i, scaled.maxPower(i)))
                    .toArray(double[][]::new)));
        }
        signals = IntStream.range(0, links.length)
                .mapToDouble(k -> mostGain(k, k))
                .toArray();
    }

    private boolean canSend(int link) {
        ComplexVector own = network.channel(link, link);
        return limits.ceiling(link) > 0
                && IntStream.range(0, own.size()).anyMatch(n -> own.re(n) != 0 || own.im(n) != 0);
    }

    ScaledProblem scaled() {
        return scaled;
    }

    Formula formula() {
        return formula;
    }

    BeamformingNetwork network() {
        return network;
    }

    /** Returns the number of links that take part. */
    int size() {
        return links.length;
    }

    /** Returns the problem's own number for a link that takes part. */
    int link(int index) {
        return links[index];
    }

    ChannelBasis basis(int index) {
        return bases.get(index);
    }

    /** Returns whether a link that can have no rate must have one. */
    boolean asksTheImpossible() {
        return IntStream.range(0, scaled.links()).anyMatch(k -> limits.minRate(k) > 0 && !canSend(k));
    }

    /** Returns whether the objective is zero at every point. */
    boolean isWorthless() {
        return formula.isHeldAtZero(scaled.links(), scaled::weight, k -> !canSend(k));
    }

    /** Returns a bound on the relative rounding error of a sum over the links. */
    double roundoff() {
        return scaled.roundoff() + 4 * limits.budgets().size() * Numerics.EPSILON;
    }

    /** Returns a link's minimum rate, rounded down. */
    double minRate(int index) {
        return limits.minRate(links[index]) * (1 - roundoff());
    }

    /**
     * Returns a rate that a link has at every feasible point that scores t, and where it gets at least this much
     * interference. Under WMEE it needs t times the power that it consumes, and a higher rate needs more power. So
     * alternating between the two climbs towards the least rate from below.
     */
    double leastRate(int index, double t, double interference) {
        int link = links[index];
        double rate = minRate(index);
        for (int step = 0; step < CLIMBS && formula.is(Formula.Term.EFFICIENCY, Combination.MINIMUM); step++) {
            double power = Math.min(1, Math.expm1(rate) * (1 + interference) / signals[index]);
            rate = Math.max(rate, t * scaled.consumed(link, power) / scaled.weight(link) * (1 - roundoff()));
        }
        return rate;
    }

    private double mostGain(int receiver, int transmitter) {
        double[] channel = basis(transmitter).channel(receiver);
        return Dense.dot(channel, channel) * (1 + 4 * basis(transmitter).error() + roundoff()) + Double.MIN_NORMAL;
    }

    /** Returns a bound on a link's signal. */
    double mostSignal(int index) {
        return signals[index];
    }

    /** Returns a bound on the interference at a receiver. */
    double mostInterference(int index) {
        return IntStream.range(0, links.length)
                .filter(i -> i != index)
                .mapToDouble(i -> mostGain(index, i))
                .sum();
    }

    /** Returns the power limits and then the linear constraints, each as the g ≥ 0 of g·x ≤ 1. */
    List<double[]> budgets() {
        List<double[]> rows = new ArrayList<>();
        Arrays.stream(links).forEach(own -> rows.add(each(k -> k == own ? 1 : 0)));
        limits.budgets().forEach(shares -> rows.add(each(k -> shares[k])));
        return rows;
    }

    List<Goal> goals() {
        double[] none = new double[links.length];
        if (formula.is(Formula.Term.POWER, Combination.SUM)) {
            return List.of(new Goal(none, each(scaled::maxPower), none, 1));
        } else if (formula.is(Formula.Term.RATE, Combination.SUM)
                || formula.combination() == Combination.RATIO_OF_SUMS) {
            return List.of(goal(k -> true));
        } else if (formula.combination() == Combination.MINIMUM) {
            return Arrays.stream(links).mapToObj(own -> goal(k -> k == own)).toList();
        }
        throw formula.uncovered();
    }

    /** Returns the weighted rate of some links, over what they consume if the objective is an efficiency. */
    private Goal goal(IntPredicate counts) {
        double[] none = new double[links.length];
        double[] weights = each(k -> counts.test(k) ? scaled.weight(k) : 0);
        return switch (formula.term()) {
            case RATE -> new Goal(weights, none, none, 1);
            case EFFICIENCY -> {
                double idle = 0;
                for (int k = 0; k < scaled.links(); k++) {
                    idle += counts.test(k) ? scaled.consumed(k, 0) : 0;
                }
                yield new Goal(weights, none, each(k -> counts.test(k) ? scaled.cost(k, 0) : 0), idle);
            }
            case SINR, POWER -> throw formula.uncovered();
        };
    }

    /** Returns a level to search from while no point is known. For min-power, every point scores above it. */
    double firstLevel() {
        return formula.isMinimized()
                ? -2 * Arrays.stream(each(scaled::maxPower)).sum()
                : 0;
    }

    private double[] each(IntToDoubleFunction ofLink) {
        return Arrays.stream(links).mapToDouble(ofLink).toArray();
    }
}
