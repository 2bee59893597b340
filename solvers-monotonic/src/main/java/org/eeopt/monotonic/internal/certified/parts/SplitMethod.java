package org.eeopt.monotonic.internal.certified.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * Solves a network whose parts do not interfere: by a {@link Split}, or by {@link BudgetPrices} where budgets span the
 * parts. Any other constraint that spans them is left out. The bound then still holds, and ends the search if its point
 * meets that constraint all the same.
 */
public final class SplitMethod implements SearchMethod {
    /** With fewer links, setting up the parts takes longer than searching the whole. */
    private static final int FEWEST_LINKS = 8;

    private static final int FEWEST_FOR_PRICES = 12;

    /** The linear program over the prices is dense, with a variable for each part and each budget. */
    private static final int MOST_VARIABLES = 400;

    /** Creates the method. */
    public SplitMethod() {}

    @Override
    public String name() {
        return PartBound.NAME;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.LEVELS, Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        ScaledProblem problem = search.problem();
        if (search.off().contains(Technique.SPLITTING) || !Part.covers(problem)) {
            return false;
        }
        return isForced(search)
                ? problem.links() > 1
                        && (problem.hasKernel()
                                || Components.of(problem.original().network()).size() > 1)
                : problem.links() >= FEWEST_LINKS
                        && Components.of(problem.original().network()).size() > 1;
    }

    private static boolean isForced(Search search) {
        return search.off().contains(Technique.WHOLE);
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        List<int[]> parts = Components.of(search.problem().original().network());
        if (parts.size() == 1) {
            PartBound.alone(search, incumbent);
            return true;
        }
        boolean spanned = search.problem().inequalities().stream().anyMatch(inequality -> spans(inequality, parts));
        if (spanned && isWorthPricing(search, parts)) {
            search.tree(own -> new BudgetPrices(search, own, parts, incumbent), BudgetPrices.DIVE, incumbent)
                    .search();
            return true;
        }
        Incumbent best = incumbent.emptyCopy();
        Split split = new Split(search, parts, Set.of(Technique.SPLITTING), best);
        incumbent.following(split::bound, () -> solve(split, best, search, incumbent, spanned));
        incumbent.cap(split.bound());
        boolean over = split.bound() <= incumbent.threshold()
                || (search.budget().expired() && (!spanned || incumbent.point() != null));
        if (over) {
            incumbent.concede(split.bound());
        }
        return over;
    }

    private static void solve(Split split, Incumbent best, Search search, Incumbent incumbent, boolean spanned) {
        boolean goesOn = true;
        while (goesOn && !split.isOver()) {
            int round = split.rounds();
            boolean thorough = split.patience() > 0;
            split.step(split.isLastOpen() && !spanned ? Long.MAX_VALUE : split.patience());
            goesOn = split.rounds() == 0 || !search.budget().expired();
            if (!goesOn || split.rounds() > round) {
                split.assemble();
                boolean broken = !search.offer(best.point(), incumbent) && best.point() != null;
                goesOn &= !(broken && thorough) && !(split.bound() <= incumbent.threshold());
            }
        }
    }

    private static boolean spans(Inequality inequality, List<int[]> parts) {
        if (inequality instanceof Inequality.Linear linear) {
            return parts.stream()
                            .filter(part -> Arrays.stream(part)
                                    .anyMatch(k -> linear.gains().get(k) > 0))
                            .count()
                    > 1;
        }
        return !inequality.isLinkRateOrLinear();
    }

    /** Pricing solves each part hundreds of times, which pays only if each is far smaller than the whole. */
    private static boolean isWorthPricing(Search search, List<int[]> parts) {
        ScaledProblem problem = search.problem();
        int largest = parts.stream().mapToInt(part -> part.length).max().orElseThrow();
        return BudgetPrices.covers(problem)
                && !problem.isCapped()
                && parts.size() + problem.inequalities().size() <= MOST_VARIABLES
                && (isForced(search) || (problem.links() >= FEWEST_FOR_PRICES && 2 * largest <= problem.links()));
    }
}
