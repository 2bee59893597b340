package org.eeopt.monotonic.internal.certified.concave;

import java.util.Set;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.PowerLawModel;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.DirectMethod;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;

/** A product, by {@link ProductSearch}, with a network and a power model that make its logarithm concave. */
public final class ProductMethod extends DirectMethod {
    @Override
    public String name() {
        return "concave";
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        ScaledProblem problem = search.problem();
        return problem.formula().combination() == Combination.PRODUCT
                && problem.original().network() instanceof ScalarNetwork
                && (problem.divisor() instanceof AffinePowerModel || problem.divisor() instanceof PowerLawModel);
    }

    @Override
    protected double solve(ScaledProblem problem, Search search, Incumbent best) {
        return new ProductSearch(problem, search.constraints(), best, search.budget()).run(search.floor());
    }
}
