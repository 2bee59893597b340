package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.Numerics;

/**
 * The problem in y = log x. Links that can have no rate stay silent, and the others are numbered from zero.
 *
 * <p>Zero has no logarithm, so each power gets a floor. Lifting all powers to their floors adds less than an ulp to any
 * receiver's noise, any budget, and any power that the objective counts, and a link's own rate only gains. So a bound
 * on the lifted points, with {@link #blur} allowed in each constraint and in the objective, holds for all points.
 */
final class Domain {
    private static final double LOWEST_FLOOR = 1e-90;
    private static final double LOWEST_RATE = 1e-200;

    final ScaledProblem problem;
    final ScaledConstraints limits;
    final int size;
    final double[] floors;

    /** A bound on the relative error of a rate or a consumed power that is computed from y, the lift included. */
    final double blur;

    private final int[] links;

    Domain(ScaledProblem problem) {
        this.problem = problem;
        limits = new ScaledConstraints(problem);
        links = IntStream.range(0, problem.links()).filter(this::isLive).toArray();
        size = links.length;
        blur = 2 * problem.roundoff() + 1024 * Numerics.EPSILON;
        floors = Arrays.stream(links).mapToDouble(this::floor).toArray();
    }

    /** Returns whether every link that matters can have a rate, and no logarithm comes near underflow. */
    boolean isUsable() {
        Combination combination = problem.formula().combination();
        for (int link = 0; link < problem.links(); link++) {
            boolean weighted = problem.weight(link) > 0;
            boolean needed = limits.minRate(link) > 0
                    || problem.lowest(link) > 0
                    || (combination == Combination.PRODUCT && weighted);
            if (combination == Combination.MINIMUM ? !(isLive(link) && weighted) : needed && !isLive(link)) {
                return false;
            }
        }
        for (int k = 0; k < size; k++) {
            double[] x = powers(new double[size]);
            x[links[k]] = floors[k];
            int link = links[k];
            if (floors[k] < LOWEST_FLOOR
                    || problem.kernels().stream()
                            .anyMatch(sample -> sample.alive(link) && !(sample.rate(link, x) > LOWEST_RATE))) {
                return false;
            }
        }
        return Arrays.stream(links).anyMatch(link -> problem.weight(link) > 0);
    }

    /** Returns the problem's number of link k. */
    int link(int k) {
        return links[k];
    }

    double weight(int k) {
        return problem.weight(links[k]);
    }

    /** Returns the watts that the objective counts for link k at y_k. */
    double watts(int k, double y) {
        return wattsAt(links[k], Math.min(1, Math.exp(y)));
    }

    /** Returns the watts that the objective counts for the links that stay silent. */
    double silentWatts() {
        return IntStream.range(0, problem.links())
                .filter(link -> !isLive(link))
                .mapToDouble(link -> wattsAt(link, 0))
                .sum();
    }

    /** Returns the powers of all of the problem's links. */
    double[] powers(double[] y) {
        double[] x = new double[problem.links()];
        for (int k = 0; k < size; k++) {
            x[links[k]] = Math.exp(y[k]);
        }
        return x;
    }

    private boolean isLive(int link) {
        return limits.ceiling(link) > 0 && problem.kernels().stream().anyMatch(sample -> sample.alive(link));
    }

    private double floor(int link) {
        double steepest = Math.max(1, loudness(link));
        for (double[] shares : limits.budgets()) {
            steepest = Math.max(steepest, shares[link]);
        }
        double share = Numerics.EPSILON / size;
        double floor = share / steepest;
        double allowed = wattsAt(link, 0) + share * leastWatts(link);
        while (!problem.isSumRate() && floor >= LOWEST_FLOOR && wattsAt(link, floor) > allowed) {
            floor /= 16;
        }
        return floor;
    }

    /** Returns a lower bound on the power that the objective counts a link's watts in, at any feasible point. */
    private double leastWatts(int link) {
        if (problem.formula().isMinimized()) {
            // Some link has at least this rate, and no rate exceeds the link's power times its loudness.
            double rate = limits.minSumRate()
                    / Arrays.stream(links).mapToDouble(problem::prelog).sum();
            double cheapest = Double.POSITIVE_INFINITY;
            for (int other : links) {
                rate = Math.max(rate, limits.minRate(other));
                cheapest = Math.min(cheapest, problem.maxPower(other) / loudness(other));
            }
            return rate * cheapest;
        }
        return problem.formula().combination() == Combination.RATIO_OF_SUMS ? problem.idlePower() : wattsAt(link, 0);
    }

    private double loudness(int link) {
        return problem.kernels().stream()
                .mapToDouble(sample -> sample.loudness(link))
                .max()
                .orElseThrow();
    }

    private double wattsAt(int link, double x) {
        return problem.formula().isMinimized() ? x * problem.maxPower(link) : problem.consumed(link, x);
    }
}
