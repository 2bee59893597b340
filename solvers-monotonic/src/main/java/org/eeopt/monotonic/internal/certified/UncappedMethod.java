package org.eeopt.monotonic.internal.certified;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.SinrCaps;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Solves the problem without its caps on the SINR, for which there are faster methods, as long as the best point stays
 * under them. No rate is then lower, so that bound holds for the problem, and ends the search if the point is as good
 * with the caps.
 */
final class UncappedMethod implements SearchMethod {
    /** The first points are poor guides, so the caps are looked at only after this many nodes. */
    private static final int OPENING = 64;

    @Override
    public String name() {
        return "uncapped";
    }

    @Override
    public Set<Feature> honours() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public boolean covers(Search search) {
        return search.problem().isCapped()
                && Additive.covers(search.problem())
                && search.problem().hasOnlyBudgets()
                && Set.of(Technique.SPLITTING, Technique.PARTS).containsAll(search.off());
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        ScaledProblem problem = search.problem();
        ScaledProblem free = new ScaledProblem(SinrCaps.dropped(problem.original()), problem.inequalities());
        Incumbent first = incumbent.emptyCopy();
        search.part(free, OPENING, Set.of()).run(first);
        Incumbent best = first;
        if (first.bound() > first.threshold() && !losesToCaps(first.point(), problem)) {
            Incumbent rest = first.givingUp(x -> losesToCaps(x, problem));
            incumbent.cap(first.bound());
            incumbent.following(rest::boundSoFar, () -> search.of(free).run(rest));
            best = rest;
        }
        incumbent.cap(best.bound());
        search.offer(best.point(), incumbent);
        return search.endsWith(best.bound(), incumbent);
    }

    private static boolean losesToCaps(double @Nullable [] x, ScaledProblem problem) {
        Network whole = problem.original().network();
        // A mean over one sample has a kernel too.
        SinrNetwork network =
                whole instanceof ErgodicNetwork mean ? mean.samples().get(0) : (SinrNetwork) whole;
        return x != null
                && IntStream.range(0, x.length).anyMatch(k -> network.sinr(k, problem.powers(x)) > network.maxSinr(k));
    }
}
