package org.eeopt.monotonic.internal.certified.fixedpoint;

import java.util.Set;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Formula.Term;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.search.DirectMethod;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;

/** Min-power. The floor lies below every feasible point, so its score is a bound as well as a value. */
public final class LeastPowerMethod extends DirectMethod {
    @Override
    public String name() {
        return "least-powers";
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        return !search.problem().kernels().isEmpty()
                && search.problem().formula().is(Term.POWER, Combination.SUM);
    }

    @Override
    protected double solve(ScaledProblem problem, Search search, Incumbent best) {
        double bound = new Score(problem).of(search.floor(), search.floor());
        best.offer(bound, search.floor());
        return bound;
    }
}
