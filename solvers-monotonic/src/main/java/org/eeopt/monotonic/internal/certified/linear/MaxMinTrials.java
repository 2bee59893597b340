package org.eeopt.monotonic.internal.certified.linear;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;

/**
 * A minimum under a minimum sum rate, by bisection. For each level, one tree asks whether the sum rate can be reached
 * while every link has that level. A single tree for the minimum itself does badly here: links with room to spare make
 * its optimum a ridge, along which better points are hard to find.
 */
public final class MaxMinTrials implements SearchMethod {
    /** Closer than this to the optimum, a level's tree drowns in the linear programs' margins for rounding. */
    private static final double FINEST_GAP = 1e-10;

    /** Returns whether the objective is a minimum, under a minimum sum rate. */
    static boolean covers(ScaledProblem problem, ScaledConstraints limits) {
        return problem.formula().combination() == Combination.MINIMUM && limits.minSumRate() > 0;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        return covers(search.problem(), search.constraints());
    }

    @Override
    public String name() {
        return "max-min-trials";
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        double ceiling = Math.min(incumbent.cap(), rangeBound(search.problem(), search.constraints()));
        if (trial(-Double.MIN_VALUE, value -> Double.POSITIVE_INFINITY, search, incumbent) < 0) {
            return true;
        }
        DoubleUnaryOperator beyond = value -> Math.max(incumbent.thresholdAt(value), value * (1 + FINEST_GAP));
        double ambition = 0.5;
        double undecided = 0;
        while (incumbent.value() >= 0 && !search.budget().expired()) {
            incumbent.cap(ceiling);
            double best = incumbent.value();
            double from = Math.max(best, undecided);
            double top = ceiling;
            double level = Math.max(beyond.applyAsDouble(from), between(from, top, ambition));
            if (!(level < top)) {
                break;
            }
            double proved = trial(
                    level,
                    value -> value < 0.25 * from + 0.75 * level
                            ? level
                            : Math.max(beyond.applyAsDouble(value), between(value, top, 0.5)),
                    search,
                    incumbent);
            if (!(proved < ceiling) && incumbent.value() <= from) {
                // A level that brought neither a proof nor a better point moves the next trial up, never the bound.
                undecided = level;
                ambition = 0.5;
                if (!(level > from)) {
                    break;
                }
            } else {
                ceiling = Math.min(ceiling, proved);
                // When a level fails and nothing better turns up, the optimum is probably at hand, so the next aims
                // lower.
                ambition = incumbent.value() > best ? 0.25 : ambition * ambition;
            }
        }
        incumbent.concede(ceiling);
        return true;
    }

    private static double between(double from, double to, double share) {
        return from > 0 ? from * Math.pow(to / from, share) : to / 1024;
    }

    /**
     * Runs one tree, whose level rises whenever a point reaches it. A box that is closed at one level is closed at any
     * higher. Returns the last level if no point beats it, and +∞ if that was not proved.
     */
    private static double trial(double level, DoubleUnaryOperator next, Search search, Incumbent incumbent) {
        Incumbent trial = new Incumbent(search.problem().links(), level, next);
        new LinearMethod().run(search, trial);
        double[] point = trial.point();
        if (point != null) {
            incumbent.offer(trial.value(), point);
        }
        return trial.bound() <= trial.threshold() ? trial.threshold() : Double.POSITIVE_INFINITY;
    }

    private static double rangeBound(ScaledProblem problem, ScaledConstraints limits) {
        double[] low = new double[problem.links()];
        double[] high = new double[low.length];
        double[] most = new double[low.length];
        Arrays.setAll(high, limits::ceiling);
        RateCuts network = problem.rateCuts();
        network.enclose(low, high);
        Arrays.setAll(most, network::most);
        Score score = new Score(problem);
        double highest = score.of(low, most);
        return highest + score.noise(highest);
    }
}
