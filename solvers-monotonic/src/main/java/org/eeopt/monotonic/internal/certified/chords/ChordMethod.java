package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;
import java.util.Set;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Race;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tree;

/**
 * The tree over log-SINR chords. It runs alone only when branching on the powers is switched off, and otherwise races.
 */
public final class ChordMethod implements SearchMethod {
    /** The name that answers give. */
    public static final String NAME = "chords";

    private static final int DIVE = 32;

    /** The time of a node, in those of the priced tree. */
    public static final double COST = 25;
    /** With more links than this, a node's matrices cost too much for any tree to close. */
    private static final int MOST_LINKS = 256;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        return search.off().contains(Technique.POWER_BOXES) && covers(search.problem());
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        boolean started = start(search.problem(), incumbent);
        if (started) {
            tree(search, incumbent).search();
        }
        return started;
    }

    /**
     * Returns whether a problem is the sum rate, or GEE with the affine power model, on gains, under nothing but links'
     * minimum rates and limits on sums of powers.
     */
    public static boolean covers(ScaledProblem problem) {
        return problem.links() <= MOST_LINKS
                && problem.original().network() instanceof ScalarNetwork
                && (problem.isSumRate() || problem.isAffine(Combination.RATIO_OF_SUMS))
                && problem.inequalities().stream().allMatch(Inequality::isLinkRateOrLinear)
                && new SinrModel(problem).isWellScaled();
    }

    /**
     * Enters the tree of a problem that it covers, and returns true, unless no feasible point is found to start from.
     */
    public static boolean enter(Race race, Search search, Incumbent incumbent) {
        boolean started = start(search.problem(), incumbent);
        if (started) {
            race.enter(NAME, COST, own -> tree(search, own));
        }
        return started;
    }

    /** Offers the incumbent the least feasible point, and returns whether it then has one, as this search requires. */
    static boolean start(ScaledProblem problem, Incumbent incumbent) {
        SinrModel model = new SinrModel(problem);
        double[] x = new double[model.links];
        FeasiblePoints points = new FeasiblePoints(model, incumbent);
        points.offer(x);
        Arrays.fill(x, 1);
        points.offer(x);
        return incumbent.threshold() >= 0;
    }

    static Tree tree(Search search, Incumbent incumbent) {
        return search.tree(own -> new ChordRelaxation(own, incumbent, search.budget()), DIVE, incumbent);
    }
}
