package org.eeopt.monotonic.internal.certified.priced;

import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Tree;

/** The priced tree, for an {@link Additive} objective on one network of SINRs, without constraints. */
public final class PricedMethod implements SearchMethod {
    private static final int DIVE = 1024;

    @Override
    public String name() {
        return "priced";
    }

    @Override
    public boolean covers(Search search) {
        return search.problem().inequalities().isEmpty() && Additive.covers(search.problem());
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        tree(search, Additive.of(search.problem()), incumbent).search();
        return true;
    }

    /** Returns the tree for an objective, which need not be the problem's own. */
    public static Tree tree(Search search, Additive objective, Incumbent incumbent) {
        return search.tree(
                own -> new PricedRelaxation(own.kernel(), objective, incumbent, search.off(), search.budget()),
                DIVE,
                incumbent);
    }
}
