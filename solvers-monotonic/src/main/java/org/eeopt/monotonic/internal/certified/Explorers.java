package org.eeopt.monotonic.internal.certified;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.discrete.Climb;
import org.eeopt.monotonic.internal.certified.levels.LevelClimber;
import org.eeopt.monotonic.internal.certified.points.Climber;
import org.eeopt.monotonic.internal.certified.points.IteratedSearch;
import org.eeopt.monotonic.internal.certified.points.Polish;
import org.eeopt.monotonic.internal.certified.points.SequentialClimber;
import org.eeopt.monotonic.internal.certified.points.WmmseStart;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.PricedMethod;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Exploration;
import org.eeopt.monotonic.internal.search.Explorer;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;

/** Chooses the {@link Explorer}s that run beside the trees of a problem of power control, and their shares. */
final class Explorers {
    /** The share of the sequential method, or of the climb over levels, where there is no faster one. */
    private static final double GENERAL_SHARE = 0.5;

    /** The fast climb under limits on sums of powers converges slowly, so the sequential method keeps this share. */
    private static final double LOADED_SHARE = 0.1;

    private static final double POLISHING_SHARE = 0.1;

    /** The more links there are, the less a tree can prove, and the more rounds the best point needs. */
    private static final double LINKS_FOR_EQUAL_SHARES = 400;

    /** Continuous powers that no smooth method takes are tried at 0, and in steps of 1 dB below the limit. */
    private static final double[] LADDER = IntStream.rangeClosed(-61, 0)
            .mapToDouble(decibels -> decibels < -60 ? 0 : Math.pow(10, decibels / 10.0))
            .toArray();

    private final Search search;
    private final ScaledProblem problem;
    private final Incumbent incumbent;
    private final Budget budget;
    private final int links;
    private final double fastShare;
    private final double cheapNode;

    private Explorers(Search search, Incumbent incumbent) {
        this.search = search;
        this.incumbent = incumbent;
        problem = search.problem();
        budget = search.budget();
        links = problem.links();
        fastShare = Math.min(1, links / LINKS_FOR_EQUAL_SHARES);
        cheapNode = Exploration.nodeWork(links, Integer.MAX_VALUE);
    }

    /** Returns the plans of the searches that work for an incumbent of the search's own problem. */
    static List<Explorer.Plan> of(Search search, Incumbent incumbent) {
        return new Explorers(search, incumbent).plans();
    }

    private List<Explorer.Plan> plans() {
        double[] levels = problem.original().powerLevels();
        if (levels.length > 1 && problem.isUnconstrainedOnGains()) {
            // The trees over levels close far larger networks, and their nodes are cheaper than they count.
            return List.of(rounds(fastShare * fastShare, own -> new LevelClimber(own, search, incumbent)));
        } else if (levels.length == 0 && new PricedMethod().covers(search)) {
            return withPrices();
        } else if (levels.length == 0 && problem.inequalities().isEmpty() && Additive.covers(problem)) {
            // Only a cap keeps the priced tree from such a problem.
            return withPrices();
        } else if (SequentialClimber.covers(problem)) {
            return List.of(sequential(GENERAL_SHARE));
        }
        double[] tried = levels.length > 0 ? levels : LADDER;
        return List.of(rounds(Math.min(GENERAL_SHARE, 4 * fastShare), own -> new Climb(own, tried, incumbent, budget)));
    }

    private List<Explorer.Plan> withPrices() {
        List<Explorer.Plan> plans = new ArrayList<>();
        Function<ScaledProblem, Climber> responses = own -> PricedMethod.climber(own, incumbent, budget);
        if (WmmseStart.suits(problem)) {
            plans.add(new Explorer.Plan(
                    1, 0, 8 * cheapNode, onCopy(own -> new WmmseStart(own, responses.apply(own), budget))));
        }
        plans.add(rounds(fastShare, responses));
        plans.add(new Explorer.Plan(
                POLISHING_SHARE,
                Integer.MAX_VALUE,
                SequentialClimber.climbWork(links),
                onCopy(own -> new Polish(new SequentialClimber(own, incumbent, budget), incumbent))));
        if (!problem.inequalities().isEmpty()) {
            plans.add(sequential(LOADED_SHARE));
        }
        return plans;
    }

    private Explorer.Plan sequential(double share) {
        return SequentialClimber.plan(
                share, links, links, iterated(own -> new SequentialClimber(own, incumbent, budget)));
    }

    private Explorer.Plan rounds(double share, Function<ScaledProblem, Climber> climber) {
        return new Explorer.Plan(share, links * Math.max(4, links / 4), 2 * cheapNode, iterated(climber));
    }

    private Supplier<Explorer> iterated(Function<ScaledProblem, Climber> climber) {
        return onCopy(own -> new IteratedSearch(own, climber.apply(own), incumbent, 0));
    }

    /** Any thread may take a turn, so each explorer has a copy of the problem, with scratch space of its own. */
    private Supplier<Explorer> onCopy(Function<ScaledProblem, Explorer> explorer) {
        return () -> explorer.apply(new ScaledProblem(problem.original(), problem.inequalities()));
    }
}
