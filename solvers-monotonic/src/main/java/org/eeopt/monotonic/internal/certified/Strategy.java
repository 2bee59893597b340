package org.eeopt.monotonic.internal.certified;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Objective;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.certified.concave.ProductSearch;
import org.eeopt.monotonic.internal.certified.fixedpoint.LeastPowers;
import org.eeopt.monotonic.internal.certified.fixedpoint.MaxMinBisection;
import org.eeopt.monotonic.internal.certified.linear.LinearRelaxation;
import org.eeopt.monotonic.internal.certified.linear.MaxMinTrials;
import org.eeopt.monotonic.internal.certified.logsinr.LogSinrRelaxation;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.PricedRelaxation;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.Numerics;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tree;
import org.eeopt.monotonic.internal.search.Tuning;

/** Picks the fastest method that covers a problem, and runs it. */
public record Strategy(ScaledProblem problem, Tuning tuning, Budget budget) {
    /** Cheap nodes dive far. Dear ones stay close to best-first order, which examines the fewest. */
    private static final int PRICED_DIVE = 1024;

    private static final int LINEAR_DIVE = 8;

    /** Searches. Then the incumbent's bound holds for the problem, and is −∞ if no point is feasible. */
    public void run(Incumbent incumbent) {
        if (isPriced() && tuning.off().contains(Technique.POWER_BOXES) && LogSinrRelaxation.covers(problem)) {
            search(own -> new LogSinrRelaxation(own, incumbent), LINEAR_DIVE, incumbent);
            return;
        }
        if (isPriced()) {
            runPriced(Additive.of(problem), incumbent);
            return;
        }
        if (solvedWithoutConstraints(incumbent)) {
            return;
        }
        ScaledConstraints limits = new ScaledConstraints(problem);
        double[] floor = problem.hasKernel() ? LeastPowers.find(problem, limits, budget) : new double[problem.links()];
        if (floor == null) {
            return;
        }
        double known = problem.hasKernel() ? withoutBranching(limits, floor, incumbent) : Double.POSITIVE_INFINITY;
        if (known <= incumbent.threshold() || (limits.closedUnderMinimum() && known < Double.POSITIVE_INFINITY)) {
            incumbent.concede(known);
        } else if (!sumRateMayBeMet(limits, incumbent)) {
            return;
        } else if (MaxMinTrials.covers(problem, limits)) {
            MaxMinTrials.run(problem, limits, known, incumbent, budget, trial -> runLinear(floor, trial));
        } else {
            runLinear(floor, incumbent);
        }
    }

    /** Returns whether the priced tree covers the problem. */
    boolean isPriced() {
        return problem.inequalities().isEmpty() && isPricedWithoutConstraints();
    }

    private boolean isPricedWithoutConstraints() {
        return problem.hasKernel()
                && switch (problem.kind()) {
                    case SUM_RATE -> true;
                    case GEE, WSEE -> problem.original().powerModel() instanceof AffinePowerModel;
                    default -> false;
                };
    }

    void runPriced(Additive objective, Incumbent incumbent) {
        search(
                own -> new PricedRelaxation(own.kernel(), objective, incumbent, tuning.off(), budget),
                PRICED_DIVE,
                incumbent);
    }

    private void runLinear(double[] floor, Incumbent incumbent) {
        search(own -> new LinearRelaxation(own, floor, incumbent, tuning.off(), budget), LINEAR_DIVE, incumbent);
    }

    private void search(Function<ScaledProblem, Relaxation> relaxation, int diveLength, Incumbent incumbent) {
        new Tree(budget, diveLength, tuning.threads())
                .search(
                        relaxation.apply(problem),
                        () -> relaxation.apply(new ScaledProblem(problem.original(), problem.inequalities())),
                        incumbent);
    }

    /**
     * Solves the problem without its sum-rate and custom constraints, if that needs no branching. The optimum is
     * offered to the incumbent if it meets those constraints all the same.
     *
     * @return a bound on the problem, or +∞ if there is no such method
     */
    private double withoutBranching(ScaledConstraints limits, double[] floor, Incumbent incumbent) {
        boolean whole = limits.closedUnderMinimum();
        ScaledProblem relaxed = whole ? problem : new ScaledProblem(problem.original(), limits.lattice());
        if (!relaxed.admits(floor)) {
            return Double.POSITIVE_INFINITY;
        }
        Incumbent best = whole ? incumbent : incumbent.emptyCopy();
        double bound = Double.POSITIVE_INFINITY;
        if (problem.kind() == Objective.Kind.MIN_POWER) {
            // The floor lies below every feasible point, so its score is a bound as well as a value.
            bound = new Score(problem).of(floor, floor);
            best.offer(bound, floor);
        } else if (problem.kind() == Objective.Kind.WMEE
                && problem.original().powerModel() instanceof SmoothPowerModel model
                && IntStream.range(0, floor.length).allMatch(model::isConvex)) {
            bound = new MaxMinBisection(relaxed, limits, best, budget).run(floor);
        } else if (ProductSearch.covers(problem)) {
            bound = new ProductSearch(relaxed, limits, best, budget).run(floor);
        }
        incumbent.cap(bound);
        adopt(best, incumbent);
        return bound;
    }

    /**
     * Runs the far faster priced tree without the constraints, if a local optimum meets them unasked. Returns whether
     * that settled the problem, or spent the budget.
     */
    private boolean solvedWithoutConstraints(Incumbent incumbent) {
        if (!isPricedWithoutConstraints()) {
            return false;
        }
        Strategy free = new Strategy(new ScaledProblem(problem.original(), List.of()), tuning, budget);
        Incumbent best = incumbent.emptyCopy();
        new PricedRelaxation(free.problem.kernel(), Additive.of(free.problem), best, tuning.off(), budget).root();
        if (!adopt(best, incumbent)) {
            return false;
        }
        free.run(best);
        incumbent.cap(best.bound());
        if (!adopt(best, incumbent) && !budget.expired()) {
            return false;
        }
        incumbent.concede(best.bound());
        return true;
    }

    /**
     * Looks for a first point under a minimum sum rate, by maximizing the sum rate until it is reached. That leads
     * straight to the feasible set, however thin, where the objective's own tree would come upon it by chance.
     *
     * @return false if no point is feasible
     */
    private boolean sumRateMayBeMet(ScaledConstraints limits, Incumbent incumbent) {
        if (limits.minSumRate() == 0 || incumbent.point() != null) {
            return true;
        }
        List<Inequality> others = new ArrayList<>(limits.lattice());
        others.addAll(limits.customs());
        ScaledProblem sumRate = new ScaledProblem(problem.original().withObjective(Objective.sumRate()), others);
        double level = limits.minSumRate() * (1 - 4 * Numerics.EPSILON);
        Incumbent best = new Incumbent(problem.links(), level, sum -> sum > level ? Double.POSITIVE_INFINITY : level);
        new Strategy(sumRate, tuning, budget).run(best);
        double[] x = best.point();
        if (x != null && problem.admits(x)) {
            incumbent.offer(new Score(problem).of(x, problem.rates(x)), x);
            return true;
        }
        return best.bound() > level;
    }

    /** Offers the incumbent the best point of a relaxed problem if it is feasible, and returns whether it is. */
    private boolean adopt(Incumbent relaxed, Incumbent incumbent) {
        double[] point = relaxed.point();
        boolean feasible = point != null && problem.admits(point);
        if (point != null && feasible) {
            incumbent.offer(relaxed.value(), point);
        }
        return feasible;
    }
}
