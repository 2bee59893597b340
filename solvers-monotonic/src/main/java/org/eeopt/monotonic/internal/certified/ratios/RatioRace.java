package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.certified.linear.LinearMethod;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.PricedMethod;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Race;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tree;

/**
 * A tree over boxes of powers on a small network, which the tree over ratios joins unless it ends at once. Boxes are
 * the faster on most problems, but only ratios end a long ridge or plateau. On up to {@link #FEW_LINKS} links the two
 * take turns as the favourite. On more, boxes stay the favourite.
 */
public final class RatioRace implements SearchMethod {
    private static final int FEW_LINKS = 4;

    /** The first tree's lead, and the cost of each kind of node, in nodes of the priced tree. */
    private static final int OPENING = 4096;

    private static final double LINEAR_COST = 25;
    private static final double RATIO_COST = 100;

    private final SearchMethod boxes;
    private final BiFunction<Search, Incumbent, Tree> tree;
    private final double cost;
    private final Predicate<ScaledProblem> takes;

    private RatioRace(
            SearchMethod boxes, BiFunction<Search, Incumbent, Tree> tree, double cost, Predicate<ScaledProblem> takes) {
        this.boxes = boxes;
        this.tree = tree;
        this.cost = cost;
        this.takes = takes;
    }

    /** Returns the race against the priced tree. */
    public static RatioRace withPricedTree() {
        return new RatioRace(
                new PricedMethod(),
                (search, own) -> PricedMethod.tree(search, Additive.of(search.problem()), own),
                1,
                problem -> problem.links() <= FEW_LINKS);
    }

    /** Returns the race against the linear relaxation. */
    public static RatioRace withLinearRelaxation() {
        return new RatioRace(
                new LinearMethod(),
                LinearMethod::tree,
                LINEAR_COST,
                problem -> problem.links() <= RatioMethod.MOST_LINKS
                        && !problem.kernels().isEmpty());
    }

    @Override
    public String name() {
        return boxes.name();
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER);
    }

    @Override
    public boolean covers(Search search) {
        // With a technique switched off, it is the first tree that is being measured. A part is only not split again.
        return takes.test(search.problem())
                && (Set.of(Technique.SPLITTING).containsAll(search.off()) || isAlone(search))
                && boxes.covers(search);
    }

    private static boolean isAlone(Search search) {
        return search.off().contains(Technique.BOXES_BEFORE_RATIOS) && RatioRelaxation.covers(search.problem());
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        if (isAlone(search)) {
            search.announce(RatioMethod.NAME);
            RatioMethod.tree(search, incumbent).search();
            return true;
        }
        Race race = new Race(search, incumbent);
        race.enter(name(), cost, own -> tree.apply(search, own));
        race.run(OPENING, () -> {
            if (!RatioRelaxation.covers(search.problem())) {
                return this::name;
            }
            race.enter(RatioMethod.NAME, RATIO_COST, own -> RatioMethod.tree(search, own));
            return search.problem().links() <= FEW_LINKS ? Race.inTurn(RatioMethod.NAME, name()) : this::name;
        });
        return true;
    }
}
