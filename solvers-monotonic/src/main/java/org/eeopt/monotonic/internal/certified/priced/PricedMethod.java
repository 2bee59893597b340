package org.eeopt.monotonic.internal.certified.priced;

import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;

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
        run(search, Additive.of(search.problem()), incumbent);
        return true;
    }

    /** Runs the tree on this objective in place of the problem's own. */
    public void run(Search search, Additive objective, Incumbent incumbent) {
        search.branch(
                own -> new PricedRelaxation(own.kernel(), objective, incumbent, search.off(), search.budget()),
                DIVE,
                incumbent);
    }
}
