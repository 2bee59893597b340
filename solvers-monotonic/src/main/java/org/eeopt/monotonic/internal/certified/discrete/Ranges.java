package org.eeopt.monotonic.internal.certified.discrete;

import java.util.Arrays;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;

/**
 * The first-order test of a box of levels. A score rises with every rate and falls with every power, so no point beats
 * the highest rates at the least powers.
 *
 * <p>Under the SINR models, a rate is at most its value with all other links at their least powers. The links are then
 * apart, and an efficiency need not pair a link's highest rate with its least power. The link's levels are cut into a
 * few runs, each credited with the rate at its top and charged for the power at its foot, and the best run stands for
 * the link. That is the one with the highest R/C. For GEE, which beats θ only if Σ (R − θ C) is positive, it is the one
 * with the highest R − θ C.
 */
final class Ranges {
    private static final int RUNS = 4;

    private final ScaledProblem problem;
    private final ScaledConstraints limits;
    private final Lattice lattice;
    private final RateCuts network;
    private final Score score;
    private final double margin;
    private final double[] low;
    private final double[] high;
    private final double[] powers;
    private final double[] rates;

    Ranges(ScaledProblem problem, ScaledConstraints limits, Lattice lattice) {
        this.problem = problem;
        this.limits = limits;
        this.lattice = lattice;
        network = problem.rateCuts();
        score = new Score(problem);
        margin = 1 + 2 * problem.roundoff();
        low = new double[problem.links()];
        high = new double[low.length];
        powers = new double[low.length];
        rates = new double[low.length];
    }

    /** Returns whether a box is proved to hold no feasible point that beats a threshold. */
    boolean exclude(int[] from, int[] to, double threshold) {
        Arrays.setAll(low, k -> lattice.level(k, from[k]));
        if (limits.exceeded(low, problem.roundoff())) {
            return true;
        }
        boolean apart = problem.gainsFromScale();
        if (!apart) {
            Arrays.setAll(high, k -> lattice.level(k, to[k]));
            network.enclose(low, high);
        }
        double sum = 0;
        for (int k = 0; k < low.length; k++) {
            rates[k] = apart ? rate(k, to[k]) : network.most(k) * margin;
            powers[k] = low[k];
            sum += problem.prelog(k) * rates[k];
            if (rates[k] < limits.minRate(k)) {
                return true;
            }
            if (apart && problem.formula().isEfficiency() && from[k] < to[k]) {
                chooseRun(k, from[k], to[k], Math.max(0, threshold));
            }
        }
        double best = score.of(powers, rates);
        return sum < limits.minSumRate() || best + score.noise(best) <= threshold;
    }

    /** Returns a bound on a link's rate at a level, or below it. */
    private double rate(int link, int level) {
        double least = low[link];
        low[link] = lattice.level(link, level);
        double rate = network.rate(link, low);
        low[link] = least;
        return rate * margin;
    }

    /** Puts a link's best run in place of its whole edge. Runs that cannot reach its minimum rate do not count. */
    private void chooseRun(int link, int from, int to, double threshold) {
        boolean priced = problem.formula().combination() == Combination.RATIO_OF_SUMS;
        int length = (to - from) / RUNS + 1;
        double best = 0;
        for (int top = to; top >= from; top -= length) {
            double rate = top == to ? rates[link] : rate(link, top);
            if (rate < limits.minRate(link)) {
                return;
            }
            double power = lattice.level(link, Math.max(from, top - length + 1));
            double consumed = problem.consumed(link, power);
            double merit = priced ? problem.weight(link) * rate - threshold * consumed : rate / consumed;
            if (top == to || merit > best) {
                best = merit;
                rates[link] = rate;
                powers[link] = power;
            }
        }
    }
}
