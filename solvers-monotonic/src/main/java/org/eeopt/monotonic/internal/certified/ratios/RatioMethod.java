package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Set;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Tree;

/**
 * The tree over ratios, alone. It takes a minimum under a minimum sum rate on small networks, where it needs far fewer
 * nodes than trials of levels do. It hands on if rounding or the network's size keeps it from ending.
 */
public final class RatioMethod implements SearchMethod {
    static final String NAME = "ratios";
    static final int MOST_LINKS = 8;

    private static final int DIVE = 2;
    private static final int NODES = 3000;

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
        ScaledProblem problem = search.problem();
        return problem.links() <= MOST_LINKS
                && problem.formula().combination() == Combination.MINIMUM
                && search.constraints().minSumRate() > 0
                && RatioRelaxation.covers(problem);
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        Tree tree = tree(search, incumbent.shared());
        incumbent.following(tree::bound, () -> tree.advance(NODES));
        return search.endsWith(tree.bound(), incumbent);
    }

    static Tree tree(Search search, Incumbent incumbent) {
        return search.tree(
                own -> new RatioRelaxation(own, search.floor(), incumbent, search.budget()), DIVE, incumbent);
    }
}
