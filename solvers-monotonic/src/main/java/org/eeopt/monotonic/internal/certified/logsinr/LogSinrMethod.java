package org.eeopt.monotonic.internal.certified.logsinr;

import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;

/** The log-SINR bound, which takes the place of the priced tree only when that is switched off. */
public final class LogSinrMethod implements SearchMethod {
    private static final int DIVE = 8;

    @Override
    public String name() {
        return "log-sinr";
    }

    @Override
    public boolean covers(Search search) {
        return search.off().contains(Technique.POWER_BOXES) && search.problem().isUnconstrainedOnGains();
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        search.tree(own -> new LogSinrRelaxation(own, incumbent), DIVE, incumbent)
                .search();
        return true;
    }
}
