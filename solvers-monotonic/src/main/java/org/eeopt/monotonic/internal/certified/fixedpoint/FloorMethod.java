package org.eeopt.monotonic.internal.certified.fixedpoint;

import java.util.Set;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;

/**
 * Decides whether minimum rates and linear constraints can hold together. The least powers that give the rates are the
 * best candidate for every linear constraint, since those only limit powers from above. So they are feasible if
 * anything is, and a point just below them becomes the search's floor. On a user's own network, it only holds the
 * minimum powers to the linear constraints.
 */
public final class FloorMethod implements SearchMethod {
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
        return !search.problem().kernels().isEmpty() || search.problem().hasMinPower();
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        ScaledConstraints limits = search.constraints();
        if (search.problem().kernels().isEmpty()) {
            return limits.exceeded(search.floor(), search.problem().roundoff());
        }
        Demand demand = new Demand() {
            @Override
            public double rate(int link, double power) {
                return limits.minRate(link);
            }

            @Override
            public double slope(int link, double power) {
                return 0;
            }
        };
        double[] x = search.problem().lowest();
        LeastPoint climber = new LeastPoint(search.problem(), limits, search.budget());
        boolean infeasible = climber.climb(demand, x, 0) == LeastPoint.Outcome.EMPTY;
        search.raiseFloor(x);
        return infeasible;
    }
}
