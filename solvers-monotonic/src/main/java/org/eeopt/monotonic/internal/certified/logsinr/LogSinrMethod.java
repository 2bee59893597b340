package org.eeopt.monotonic.internal.certified.logsinr;

import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledProblem;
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
        ScaledProblem problem = search.problem();
        return search.off().contains(Technique.POWER_BOXES)
                && problem.inequalities().isEmpty()
                && problem.original().network() instanceof ScalarNetwork
                && (problem.isSumRate() || problem.isAffine(Combination.RATIO_OF_SUMS));
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        search.branch(own -> new LogSinrRelaxation(own, incumbent), DIVE, incumbent);
        return true;
    }
}
