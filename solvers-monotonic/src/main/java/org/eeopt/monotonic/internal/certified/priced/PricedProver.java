package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Prover;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Witness;

/**
 * The priced tree for a certificate. It does without stationarity. Without limits on sums of powers it also does
 * without the rule of full power, so that format 1 can hold it.
 */
public final class PricedProver implements Prover {
    private static final int DIVE = 1024;

    private final Search search;
    private final Additive objective;
    private final Loads loads;

    private PricedProver(Search search) {
        this.search = search;
        objective = Additive.of(search.problem());
        ScaledConstraints limits = search.constraints();
        loads = new Loads(search.problem().kernel(), objective, limits.budgets(), limits::ceiling, true);
    }

    /** Returns the prover, if the priced tree covers the problem. */
    public static Optional<Prover> of(Search search) {
        return new PricedMethod().covers(search) ? Optional.of(new PricedProver(search)) : Optional.empty();
    }

    @Override
    public Contender rehearsal(Incumbent incumbent) {
        return search.tree(problem -> relaxation(incumbent), DIVE, incumbent);
    }

    @Override
    public double cost() {
        return loads.count == 0 ? 1 : 3;
    }

    @Override
    public int format() {
        return loads.count == 0 ? 1 : 2;
    }

    @Override
    public void describe(BiConsumer<String, double[]> lines) {
        InterferenceRanges ranges = InterferenceRanges.of(search.problem().kernel(), loads);
        for (List<Integer> layer : ranges == null ? List.<List<Integer>>of() : ranges.layers()) {
            lines.accept("layer", layer.stream().mapToDouble(load -> load + 1).toArray());
        }
    }

    @Override
    public Relaxation relaxation(Incumbent incumbent, Witness witness) {
        return relaxation(incumbent).telling(witness);
    }

    private PricedRelaxation relaxation(Incumbent incumbent) {
        Set<Technique> off = loads.count == 0
                ? Set.of(Technique.STATIONARITY, Technique.LOCAL_SEARCH, Technique.FULL_POWER)
                : Set.of(Technique.STATIONARITY, Technique.LOCAL_SEARCH);
        return new PricedRelaxation(search.problem().kernel(), objective, loads, incumbent, off, search.budget());
    }

    /** Format 1 has no rule that silences a useless link. */
    @Override
    public double[] root(Relaxation relaxation) {
        double[] node = relaxation.root();
        if (loads.count == 0) {
            Arrays.fill(node, loads.links, 2 * loads.links, 1);
        }
        return node;
    }

    @Override
    public double[] corners(double[] node) {
        int links = loads.links;
        int edges = links + loads.count;
        double[] corners = new double[2 * edges + 2];
        for (int side = 0; side < 2; side++) {
            System.arraycopy(node, side * edges, corners, side * (edges + 1), links);
            corners[side * (edges + 1) + links] = side * links;
            System.arraycopy(node, side * edges + links, corners, side * (edges + 1) + links + 1, loads.count);
        }
        return corners;
    }
}
