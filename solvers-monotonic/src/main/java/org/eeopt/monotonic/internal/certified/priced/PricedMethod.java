package org.eeopt.monotonic.internal.certified.priced;

import java.util.Set;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.certified.points.Climber;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Tree;

/**
 * The priced tree, for an {@link Additive} objective on one network of SINRs, with no constraints but limits on sums of
 * powers.
 */
public final class PricedMethod implements SearchMethod {
    /** The name that answers give. */
    public static final String NAME = "priced";

    private static final int DIVE = 1024;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER);
    }

    @Override
    public boolean covers(Search search) {
        return !search.problem().isCapped() && Additive.covers(search.problem()) && Loads.covers(search);
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        tree(search, Additive.of(search.problem()), incumbent).search();
        return true;
    }

    /** Returns the climb for a problem that this method covers. It uses that problem's scratch space. */
    public static Climber climber(ScaledProblem problem, Incumbent incumbent, Budget budget) {
        Additive objective = Additive.of(problem);
        Loads loads = Loads.of(problem, objective);
        return loads.bind
                ? new LoadedAscent(problem.kernel(), objective, loads, incumbent, true, budget)
                : new BestResponse(problem.kernel(), objective, incumbent, true, budget);
    }

    /** Returns the tree for an objective, which need not be the problem's own. */
    public static Tree tree(Search search, Additive objective, Incumbent incumbent) {
        return search.tree(
                own -> new PricedRelaxation(
                        own.kernel(), objective, Loads.of(own, objective), incumbent, search.off(), search.budget()),
                DIVE,
                incumbent);
    }
}
