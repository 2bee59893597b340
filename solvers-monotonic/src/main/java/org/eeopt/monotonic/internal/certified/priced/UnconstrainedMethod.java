package org.eeopt.monotonic.internal.certified.priced;

import java.util.List;
import java.util.Set;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;

/**
 * Solves the problem without its constraints, which is far faster, if a local optimum meets them unasked. That bound
 * holds for the problem, and ends the search if its best point is feasible too.
 */
public final class UnconstrainedMethod implements SearchMethod {
    /** A limit that the best point exceeds by this share is likely to make the priced tree the faster search. */
    private static final double FAR = 0.25;

    @Override
    public String name() {
        return "unconstrained";
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER);
    }

    @Override
    public boolean covers(Search search) {
        return !search.problem().inequalities().isEmpty() && Additive.covers(search.problem());
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        ScaledProblem free = new ScaledProblem(search.problem().original(), List.of());
        Incumbent first = incumbent.emptyCopy();
        new PricedRelaxation(free.kernel(), Additive.of(free), first, search.off(), search.budget()).root();
        if (!search.offer(first.point(), incumbent)) {
            return false;
        }
        Incumbent best =
                Loads.covers(search) ? first.givingUp(x -> search.constraints().exceeded(x, FAR)) : first;
        incumbent.following(best::boundSoFar, () -> search.of(free).run(best));
        incumbent.cap(best.bound());
        boolean feasible = search.offer(best.point(), incumbent);
        if (best.threshold() == Double.POSITIVE_INFINITY
                || !(feasible || search.budget().expired())) {
            return false;
        }
        incumbent.concede(best.bound());
        return true;
    }
}
