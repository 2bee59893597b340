package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;

/** A problem's constraints: each link's minimums, and the limits on sums of powers, in the problem's order. */
final class Constraints {
    final double[] minRate;
    final double[] minSinr;

    /** For each limit, the gain of each link, and then the most that the sum of gain times power may be. */
    final List<double[]> limits = new ArrayList<>();

    private final Problem problem;
    private final ScalarNetwork network;
    private final int links;

    Constraints(Problem problem) {
        this.problem = problem;
        network = (ScalarNetwork) problem.network();
        links = problem.links();
        minRate = new double[links];
        minSinr = new double[links];
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof Constraint.MinRate least) {
                Arrays.setAll(minRate, k -> Math.max(minRate[k], least.rate(k)));
            } else if (constraint instanceof Constraint.MinSinr least) {
                Arrays.setAll(minSinr, k -> Math.max(minSinr[k], least.sinr(k)));
            } else if (constraint instanceof Constraint.TotalPower total) {
                addLimit(k -> 1, total.limit());
            } else if (constraint instanceof Constraint.GroupPower group) {
                addLimit(k -> Arrays.stream(group.links()).anyMatch(link -> link == k) ? 1 : 0, group.limit());
            } else if (constraint instanceof Constraint.Interference received) {
                addLimit(received::gain, received.limit());
            } else if (!(constraint instanceof Constraint.MinSumRate least && least.rate() == 0)) {
                throw new InvalidProblemException("constraints", "the checker does not cover " + constraint.name());
            }
        }
    }

    private void addLimit(IntToDoubleFunction gain, double most) {
        limits.add(IntStream.rangeClosed(0, links)
                .mapToDouble(k -> k < links ? gain.applyAsDouble(k) : most)
                .toArray());
    }

    /** Returns no more than the SINR, divided by its gap, that a link must have. */
    double target(int link) {
        double nats = DOWN.divide(DOWN.multiply(minRate[link], DOWN.log1p(1)), network.bandwidth());
        return Math.max(DOWN.expm1(nats), DOWN.divide(minSinr[link], network.sinrGap(link)));
    }

    /** Returns 1, or 0 for a limit of zero. That is the most that a limit's {@link #load} may be. */
    double most(int limit) {
        return Math.signum(limits.get(limit)[links]);
    }

    /** Returns no more than what each link adds to a limit's load at full power, as a share of the limit. */
    double[] load(int limit) {
        double[] row = limits.get(limit);
        double[] watts = problem.maxPower();
        double unit = row[links] > 0 ? row[links] : 1;
        return IntStream.range(0, links)
                .mapToDouble(
                        k -> isProduct(unit, row[k], watts[k]) ? 1 : DOWN.divide(DOWN.multiply(row[k], watts[k]), unit))
                .toArray();
    }

    /** Returns whether a product is exactly a b. So far from underflow, the residual is a double. */
    private static boolean isProduct(double product, double a, double b) {
        return product > 1e-200 && Math.fma(a, b, -product) == 0;
    }

    /**
     * Returns whether the powers in a box, which is a point but for rounding, keep to the levels and meet every
     * constraint, to the relative tolerance that answers have.
     */
    boolean admit(Box shares, Model pessimistic) {
        double slack = 1 + Constraint.TOLERANCE;
        double[] levels = problem.powerLevels();
        double[] watts = problem.maxPower();
        boolean admitted =
                IntStream.range(0, limits.size()).allMatch(m -> UP.dot(0, load(m), shares.high()) <= most(m) * slack);
        for (int k = 0; k < links; k++) {
            double x = shares.low()[k];
            double sinr = pessimistic.sinr(k, x, UP.dot(1, pessimistic.cross[k], shares.high()), DOWN);
            admitted &= DOWN.log1p(sinr) * slack >= UP.log1p(target(k));
            admitted &= levels.length == 0
                    || watts[k] == 0
                    || Arrays.stream(levels).anyMatch(level -> x <= level * slack && level <= x * slack);
        }
        return admitted;
    }
}
