package org.eeopt.monotonic.internal.certified.priced;

import java.util.List;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;

/**
 * Solves the problem without its constraints, which is far faster, if a local optimum meets them unasked. That bound
 * holds for the problem, and ends the search if its best point is feasible too.
 */
public final class UnconstrainedMethod implements SearchMethod {
    @Override
    public String name() {
        return "unconstrained";
    }

    @Override
    public boolean covers(Search search) {
        return !search.problem().inequalities().isEmpty() && Additive.covers(search.problem());
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        ScaledProblem free = new ScaledProblem(search.problem().original(), List.of());
        Incumbent best = incumbent.emptyCopy();
        new PricedRelaxation(free.kernel(), Additive.of(free), best, search.off(), search.budget()).root();
        if (!search.offer(best.point(), incumbent)) {
            return false;
        }
        incumbent.following(best::boundSoFar, () -> search.of(free).run(best));
        incumbent.cap(best.bound());
        if (!search.offer(best.point(), incumbent) && !search.budget().expired()) {
            return false;
        }
        incumbent.concede(best.bound());
        return true;
    }
}
