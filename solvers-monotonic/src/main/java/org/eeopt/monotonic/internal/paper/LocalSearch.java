package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;

/**
 * Finds good points without derivatives, by a (1+1) evolution strategy in the logarithms of the powersthat adapts its
 * covariance. Its seed is fixed, and no bound rests on it.
 */
final class LocalSearch {
    private static final int STEPS_PER_LINK = 400;
    private static final int MOST_STEPS = 4000;
    private static final int LADDER = 30;

    private final Domain domain;
    private final Budget budget;
    private final ToDoubleFunction<double[]> score;
    private final UnaryOperator<double[]> repair;
    private double[] point;
    private double value;

    /** Starts at a point. Every other point is repaired before it is scored. */
    LocalSearch(
            Domain domain,
            Budget budget,
            ToDoubleFunction<double[]> score,
            UnaryOperator<double[]> repair,
            double[] start) {
        this.domain = domain;
        this.budget = budget;
        this.score = score;
        this.repair = repair;
        this.point = start;
        this.value = score.applyAsDouble(start);
    }

    /**
     * Returns the powers if their slack is not negative, or else a point with such a slack on the way to the anchor, or
     * else the anchor. It tries just past where a straight line puts the boundary, then twice as far each time.
     */
    static double[] pull(double[] powers, double[] anchor, ToDoubleFunction<double[]> slack) {
        double missing = -slack.applyAsDouble(powers);
        if (missing <= 0) {
            return powers;
        }
        double[] x = new double[powers.length];
        double crossing = missing / (missing + Math.max(0, slack.applyAsDouble(anchor)));
        for (double share = Math.max(1e-15, 1.01 * crossing); share < 1; share *= 2) {
            for (int k = 0; k < x.length; k++) {
                x[k] = Math.min(Math.max(powers[k], anchor[k]), powers[k] + share * (anchor[k] - powers[k]));
            }
            if (slack.applyAsDouble(x) >= 0) {
                return x;
            }
        }
        return anchor;
    }

    /** Tries full power scaled down by 1, 4, 16 and so on: on all links, then on each that is still silent. */
    LocalSearch scan() {
        for (int rung = 0; rung < LADDER && !budget.expired(); rung++) {
            double scale = Math.scalb(1.0, -2 * rung);
            attempt(Arrays.stream(domain.corner).map(limit -> limit * scale).toArray());
        }
        for (int k = 0; k < point.length; k++) {
            double[] start = point;
            for (int rung = 0; rung < LADDER && start[k] == 0 && !budget.expired(); rung++) {
                double[] x = start.clone();
                x[k] = Math.scalb(domain.corner[k], -2 * rung);
                attempt(x);
            }
        }
        return this;
    }

    /** Climbs, tries each link silent and at full power, and returns the best point. */
    double[] climb() {
        int links = point.length;
        Random random = new Random(links);
        double[][] shape = new double[links][links];
        for (int k = 0; k < links; k++) {
            shape[k][k] = 1;
        }
        double size = 0.5;
        int steps = Math.min(MOST_STEPS, STEPS_PER_LINK * links);
        for (int step = 0; step < steps && size > 1e-11 && !budget.expired(); step++) {
            double[] z = new double[links];
            double[] move = new double[links];
            double[] x = new double[links];
            Arrays.setAll(z, k -> random.nextGaussian());
            for (int k = 0; k < links; k++) {
                move[k] = Dense.dot(shape[k], z);
                x[k] = Math.min(domain.corner[k], point[k] * Math.exp(Math.min(50, size * move[k])));
            }
            boolean better = attempt(x);
            size = Math.min(4, size * (better ? 1.4 : 0.94));
            if (better) {
                stretch(shape, z, move);
            }
        }
        for (int end = 0; end < 2 * links && !budget.expired(); end++) {
            double[] x = point.clone();
            x[end / 2] = end % 2 * domain.corner[end / 2];
            attempt(x);
        }
        return point;
    }

    private boolean attempt(double[] powers) {
        double[] x = repair.apply(powers);
        double reached = score.applyAsDouble(x);
        if (!(reached > value)) {
            return false;
        }
        point = x;
        value = reached;
        return true;
    }

    /** Moves the covariance A Aᵀ toward a step A z that succeeded, so that the search follows narrow ridges. */
    private static void stretch(double[][] shape, double[] z, double[] move) {
        double rate = 2.0 / (z.length * z.length + 6);
        double norm = Dense.dot(z, z);
        double gain = (Math.sqrt(1 + rate * norm / (1 - rate)) - 1) / norm;
        for (int k = 0; k < z.length; k++) {
            for (int i = 0; i < z.length; i++) {
                shape[k][i] = Math.sqrt(1 - rate) * (shape[k][i] + gain * move[k] * z[i]);
            }
        }
    }
}
