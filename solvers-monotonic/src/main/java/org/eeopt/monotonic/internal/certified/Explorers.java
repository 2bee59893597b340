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
import org.eeopt.monotonic.internal.certified.points.SequentialClimber;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.BestResponse;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Exploration;
import org.eeopt.monotonic.internal.search.Explorer;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;

/** Chooses the climbs of the {@link IteratedSearch}es that run beside the trees of a problem of power control. */
final class Explorers {
    /** Where a fast climb runs, the sequential method mostly adds the last digits, for which this share is enough. */
    private static final double POLISHING_SHARE = 0.04;

    private static final double GENERAL_SHARE = 0.5;

    /** Continuous powers that no smooth method takes are tried at 0, and in steps of 1 dB below the limit. */
    private static final double[] LADDER = IntStream.rangeClosed(-61, 0)
            .mapToDouble(decibels -> decibels < -60 ? 0 : Math.pow(10, decibels / 10.0))
            .toArray();

    private Explorers() {}

    /** Returns the plans of the searches that work for an incumbent of the search's own problem. */
    static List<Explorer.Plan> of(Search search, Incumbent incumbent) {
        ScaledProblem problem = search.problem();
        Budget budget = search.budget();
        double[] levels = problem.original().powerLevels();
        List<Explorer.Plan> plans = new ArrayList<>();
        if (levels.length > 1 && problem.isUnconstrainedOnGains()) {
            plans.add(fast(problem, incumbent, own -> new LevelClimber(own, search, incumbent)));
        } else if (levels.length == 0
                && Additive.covers(problem)
                && problem.inequalities().isEmpty()) {
            plans.add(fast(
                    problem,
                    incumbent,
                    own -> new BestResponse(own.kernel(), Additive.of(own), incumbent, true, budget)));
        }
        if (SequentialClimber.covers(problem)) {
            plans.add(SequentialClimber.plan(
                    plans.isEmpty() ? GENERAL_SHARE : POLISHING_SHARE,
                    problem.links(),
                    iterated(problem, incumbent, own -> new SequentialClimber(own, incumbent, budget))));
        } else if (plans.isEmpty()) {
            plans.add(fast(
                    problem, incumbent, own -> new Climb(own, levels.length > 0 ? levels : LADDER, incumbent, budget)));
        }
        return plans;
    }

    /** The more links there are, the less a tree can prove, and the more rounds the best point needs. */
    private static Explorer.Plan fast(
            ScaledProblem problem, Incumbent incumbent, Function<ScaledProblem, Climber> climber) {
        int links = problem.links();
        return new Explorer.Plan(
                Math.min(1, links / 200.0),
                links * Math.max(4, links / 4),
                2 * Exploration.nodeWork(links, Integer.MAX_VALUE),
                iterated(problem, incumbent, climber));
    }

    /** Any thread may take a turn, so each search has a copy of the problem, with scratch space of its own. */
    private static Supplier<Explorer> iterated(
            ScaledProblem problem, Incumbent incumbent, Function<ScaledProblem, Climber> climber) {
        return () -> {
            ScaledProblem own = new ScaledProblem(problem.original(), problem.inequalities());
            return new IteratedSearch(own, climber.apply(own), incumbent, 0);
        };
    }
}
