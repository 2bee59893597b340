package org.eeopt.monotonic.internal.certified;

import java.util.List;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.chords.ChordMethod;
import org.eeopt.monotonic.internal.certified.concave.ProductMethod;
import org.eeopt.monotonic.internal.certified.discrete.DiscreteMethod;
import org.eeopt.monotonic.internal.certified.fixedpoint.FloorMethod;
import org.eeopt.monotonic.internal.certified.fixedpoint.LeastPowerMethod;
import org.eeopt.monotonic.internal.certified.fixedpoint.MaxMinMethod;
import org.eeopt.monotonic.internal.certified.levels.DiscreteRace;
import org.eeopt.monotonic.internal.certified.linear.LinearMethod;
import org.eeopt.monotonic.internal.certified.linear.MaxMinTrials;
import org.eeopt.monotonic.internal.certified.parts.SplitMethod;
import org.eeopt.monotonic.internal.certified.priced.PricedMethod;
import org.eeopt.monotonic.internal.certified.priced.UnconstrainedMethod;
import org.eeopt.monotonic.internal.certified.ratios.RatioMethod;
import org.eeopt.monotonic.internal.certified.ratios.RatioRace;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Tuning;

/** The certified solver's methods for power control, in the order in which they are tried. */
public final class Methods {
    private static final List<SearchMethod> ALL = List.of(
            new SplitMethod(),
            new ChordMethod(),
            new UncappedMethod(),
            new DiscreteRace(),
            new UnconstrainedMethod(),
            RatioRace.withPricedTree(),
            new BudgetRace(),
            new ContinuousRace(),
            new PricedMethod(),
            new FloorMethod(),
            new LeastPowerMethod(),
            new MaxMinMethod(),
            new ProductMethod(),
            new ConstrainedRace(),
            new SumRateFirstMethod(),
            new RatioMethod(),
            new MaxMinTrials(),
            RatioRace.withLinearRelaxation(),
            new LinearMethod(),
            new DiscreteMethod());

    private Methods() {}

    /** Returns the search for a problem. */
    public static Search search(ScaledProblem problem, Tuning tuning, Budget budget) {
        return new Search(ALL, problem, tuning, budget).exploring(Explorers::of);
    }
}
