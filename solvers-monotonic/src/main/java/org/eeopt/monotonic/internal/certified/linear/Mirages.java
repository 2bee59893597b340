package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.search.Incumbent;

/** Ends the work on boxes whose vertex misses a minimum rate only by what rounding can hide. */
final class Mirages {
    /** After this many vertices that rounding keeps it from excluding, a tree stops trying to get below them. */
    private static final int MIRAGES = 32;

    private final ScaledProblem problem;
    private final ScaledConstraints limits;
    private final BoxProgram master;
    private final ConstraintRows constraints;
    private final Repair repair;
    private final Incumbent incumbent;
    private final int links;
    private final Score score;
    private final boolean levelOnly;
    private int mirages;

    /** A bound that has been conceded, so that no box below it can improve the answer's. */
    private double givenUp = Double.NEGATIVE_INFINITY;

    Mirages(
            ScaledProblem problem,
            ScaledConstraints limits,
            BoxProgram master,
            ConstraintRows constraints,
            Repair repair,
            Incumbent incumbent) {
        this.problem = problem;
        this.limits = limits;
        this.master = master;
        this.constraints = constraints;
        this.repair = repair;
        this.incumbent = incumbent;
        links = master.links;
        score = new Score(problem);
        levelOnly = MaxMinTrials.covers(problem, limits);
    }

    /** Returns whether a bound has already been conceded that is at least this one. */
    boolean covered(double bound) {
        return bound <= givenUp;
    }

    /**
     * Returns whether a {@link #mirage} ends the work on this box, after telling the incumbent what is left unproved.
     */
    boolean givesUp(double bound, double[] trueRates) {
        double mirage = mirage(trueRates);
        if (!(mirage > incumbent.threshold() && constraints.allow(master.x))) {
            return false;
        }
        // A step that is sized by the box is too coarse for a power that lies many decades below its edge.
        repair.offer(master.x, new double[links]);
        if (!levelOnly && bound <= incumbent.thresholdAt(mirage)) {
            incumbent.concede(bound);
            givenUp = ++mirages > MIRAGES ? Math.max(givenUp, bound) : givenUp;
            return true;
        }
        if (levelOnly && ++mirages > MIRAGES) {
            incumbent.abandon();
            return true;
        }
        return false;
    }

    /**
     * Returns the score of a vertex that misses a minimum rate only by what rounding can hide, and otherwise −∞. No
     * split can exclude such a point. So if it beats every feasible point that was found near it, the gap stays open.
     */
    private double mirage(double[] trueRates) {
        double shortfall = 0;
        double sum = 0;
        for (int k = 0; k < links; k++) {
            shortfall = limits.minRate(k) > 0 ? Math.max(shortfall, 1 - trueRates[k] / limits.minRate(k)) : shortfall;
            sum += problem.prelog(k) * trueRates[k];
        }
        shortfall = limits.minSumRate() > 0 ? Math.max(shortfall, 1 - sum / limits.minSumRate()) : shortfall;
        boolean hidden = shortfall > 0 && shortfall <= 8 * master.roundoff;
        return hidden ? score.of(master.x, trueRates) : Double.NEGATIVE_INFINITY;
    }
}
