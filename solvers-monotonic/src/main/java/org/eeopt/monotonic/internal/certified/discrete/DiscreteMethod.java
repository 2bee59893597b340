package org.eeopt.monotonic.internal.certified.discrete;

import java.util.Set;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.certified.linear.LinearMethod;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Tree;

/** Branch and bound over power levels, for every problem whose continuous form the linear relaxation takes. */
public final class DiscreteMethod implements SearchMethod {
    private static final int DIVE = 32;

    @Override
    public String name() {
        return "discrete";
    }

    @Override
    public boolean covers(Search search) {
        return search.problem().original().powerLevels().length > 0 && new LinearMethod().covers(search);
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.LEVELS, Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        tree(search, incumbent).search();
        return true;
    }

    /** Returns the tree, for a problem that this method covers. */
    public static Tree tree(Search search, Incumbent incumbent) {
        return search.tree(
                own -> new DiscreteRelaxation(own, incumbent, search.off(), search.budget()), DIVE, incumbent);
    }
}
