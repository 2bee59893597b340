package org.eeopt.monotonic.internal.certified.linear;

import java.util.Set;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Tree;

/** The linear relaxation, which takes any objective, network, power model and constraint. */
public final class LinearMethod implements SearchMethod {
    private static final int DIVE = 8;

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        return true;
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        tree(search, incumbent).search();
        return true;
    }

    /** Returns the tree for a problem that this method covers. */
    public static Tree tree(Search search, Incumbent incumbent) {
        return search.tree(
                own -> new LinearRelaxation(own, search.floor(), incumbent, search.off(), search.budget()),
                DIVE,
                incumbent);
    }
}
