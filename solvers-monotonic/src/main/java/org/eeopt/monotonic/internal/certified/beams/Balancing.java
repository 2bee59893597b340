package org.eeopt.monotonic.internal.certified.beams;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Formula.Term;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.numerics.internal.Numerics;

/**
 * Maximizes the least weighted rate or SINR without branching. A level of either gives each link a minimum rate, and
 * whether beams can meet those is a convex question. A level that is proved out of reach is a bound. At one that is
 * met, power control under the beams that meet it gives a better point.
 *
 * <p>Trials alternate between the middle of the gap, and the threshold itself, whose refutation ends the search.
 */
final class Balancing {
    private static final int MOST_TRIALS = 200;

    /** Rounding leaves only levels next to the optimum undecided, so more trials there would not help. */
    private static final int MOST_UNDECIDED = 6;

    private final BeamModel model;
    private final ScaledProblem scaled;
    private final Incumbent incumbent;
    private final Budget budget;

    Balancing(BeamModel model, Incumbent incumbent, Budget budget) {
        this.model = model;
        this.scaled = model.scaled();
        this.incumbent = incumbent;
        this.budget = budget;
    }

    /** Returns whether a formula is the least of terms that depend on the SINRs alone. */
    static boolean covers(Formula formula) {
        return formula.is(Term.RATE, Combination.MINIMUM) || formula.is(Term.SINR, Combination.MINIMUM);
    }

    /**
     * Searches a model in which every link takes part.
     *
     * @param feasibility searches for any point that meets some inequalities. Its bound is −∞ if there is none
     */
    void search(Function<List<Inequality>, Incumbent> feasibility) {
        BeamPoints points = new BeamPoints(model, incumbent);
        incumbent.cap(alone());
        int undecided = 0;
        double doubtful = 0;
        for (int trial = 0; trial < MOST_TRIALS && undecided < MOST_UNDECIDED && isOpen(); trial++) {
            double low = Math.max(incumbent.threshold(), doubtful);
            double middle = low > 0 ? Math.sqrt(low) * Math.sqrt(incumbent.cap()) : incumbent.cap() / 1024;
            double level = trial % 2 == 0 || low == 0 || low == doubtful ? middle : low;
            Incumbent found = feasibility.apply(demands(level));
            double[] point = found.point();
            double before = incumbent.value();
            if (found.bound() == Double.NEGATIVE_INFINITY) {
                incumbent.cap(level);
                continue;
            } else if (point != null) {
                points.adopt(point);
                points.polish(BeamPoints.beams(model.network(), point), budget);
            }
            if (incumbent.value() == before) {
                undecided++;
                doubtful = level;
            }
        }
        incumbent.concede(incumbent.cap());
    }

    private boolean isOpen() {
        return incumbent.cap() > incumbent.threshold() && !budget.expired();
    }

    /** Returns the bound that ignores interference. */
    private double alone() {
        return IntStream.range(0, model.size())
                        .mapToDouble(k -> scaled.weight(k)
                                * (model.formula().isOfSinrs()
                                        ? model.mostSignal(k)
                                        : Numerics.log1p(model.mostSignal(k))))
                        .min()
                        .orElseThrow()
                * (1 + model.roundoff());
    }

    /** Returns the constraints, and the rates, rounded down, that every point has at this level. */
    private List<Inequality> demands(double level) {
        List<Inequality> all = new ArrayList<>(scaled.inequalities());
        for (int k = 0; k < scaled.links(); k++) {
            double rate = model.formula().nats(level / scaled.weight(k)) * scaled.rateUnit();
            all.add(new Inequality.Rate("the level", k, rate * (1 - model.roundoff())));
        }
        return all;
    }
}
