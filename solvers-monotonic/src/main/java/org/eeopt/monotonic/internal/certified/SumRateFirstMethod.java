package org.eeopt.monotonic.internal.certified;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.numerics.internal.Numerics;

/**
 * Looks for a first point under a minimum sum rate, by maximizing the sum rate until it is reached. That leads straight
 * to the feasible set, however thin, where the objective's own tree would come upon it by chance. It ends the search
 * only if no point is feasible.
 */
final class SumRateFirstMethod implements SearchMethod {
    @Override
    public String name() {
        return "sum-rate-first";
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        return search.constraints().minSumRate() > 0;
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        if (incumbent.point() != null) {
            return false;
        }
        ScaledConstraints limits = search.constraints();
        List<Inequality> others = new ArrayList<>(limits.lattice());
        others.addAll(limits.customs());
        Problem sumRate = search.problem().original().withObjective(Objective.sumRate());
        double level = limits.minSumRate() * (1 - 4 * Numerics.EPSILON);
        Incumbent best = new Incumbent(sumRate.links(), level, sum -> sum > level ? Double.POSITIVE_INFINITY : level);
        search.of(new ScaledProblem(sumRate, others)).run(best);
        return !search.offer(best.point(), incumbent) && best.bound() <= level;
    }
}
