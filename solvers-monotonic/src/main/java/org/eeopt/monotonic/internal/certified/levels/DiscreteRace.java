package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.certified.discrete.DiscreteMethod;
import org.eeopt.monotonic.internal.certified.parts.PartBound;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.Knapsacks;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Race;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * The sum rate or GEE on gains with discrete powers: a {@link Race} of the two trees. Under limits on sums of powers,
 * the only constraints that it takes, the general search runs in place of the suffixes.
 */
public final class DiscreteRace implements SearchMethod {
    private static final String LEVELS = "levels";
    private static final String SUFFIXES = "suffixes";
    private static final String GENERAL = "discrete";
    private static final int DIVE = 1024;
    private static final int OPENING = 1024;

    /** What a node costs, in those of the search over suffixes. */
    private static final double LEVEL_COST = 5;

    private static final double GENERAL_COST = 5000;
    private static final double PART_COST = 2;

    /** Interference is local if a cut of the line carries less than this share of what a random one does. */
    private static final double LOCAL = 0.65;

    /** With fewer links, any line is fast. */
    private static final int FEWEST_FOR_HEATS = 32;

    private static final int LINES = 8;

    /** With more links, setting up either search would take seconds. */
    private static final int MOST_IN_LINE = 256;

    private static final int MOST_LINKS = 1024;

    @Override
    public String name() {
        return LEVELS;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.LEVELS, Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        return search.problem().original().powerLevels().length > 1
                && !search.off().containsAll(Set.of(Technique.LEVELS, Technique.SUFFIXES))
                && !(search.off().contains(Technique.LEVELS) && search.problem().hasMinPower())
                && search.problem().links() <= MOST_LINKS
                && search.problem().isBudgetedOnGains()
                && (search.problem().inequalities().isEmpty() || takesBudgets(search));
    }

    private static double[] atLeast(double level, ScaledProblem problem) {
        return Arrays.stream(problem.lowest()).map(x -> Math.max(x, level)).toArray();
    }

    /** The tree needs a first point, so the lowest levels must be feasible. */
    private static boolean takesBudgets(Search search) {
        double[] lowest = atLeast(search.problem().original().powerLevels()[0], search.problem());
        return !search.off().contains(Technique.LEVELS) && !search.constraints().exceeded(lowest, 0);
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        ScaledProblem problem = search.problem();
        ScalarKernel kernel = (ScalarKernel) problem.kernel();
        double[] levels = problem.original().powerLevels();
        for (double level : new double[] {levels[0], levels[levels.length - 1]}) {
            new LevelClimb(problem, search).offer(atLeast(level, problem), incumbent);
        }
        Race race = new Race(search, incumbent);
        if (search.off().contains(Technique.LEVELS)) {
            enterSuffixes(race, search, incumbent);
            race.run(OPENING, () -> () -> SUFFIXES);
            return true;
        }
        race.enter(LEVELS, LEVEL_COST, own -> {
            Grid grid = new DiscreteGrid(kernel, levels);
            Knapsacks knapsacks = new Knapsacks(kernel);
            return search.tree(
                    copy -> new LevelRelaxation(copy, grid, knapsacks, 0, own, leaves(copy, search, own)), DIVE, own);
        });
        race.run(OPENING, () -> {
            if (!problem.inequalities().isEmpty()) {
                race.enter(GENERAL, GENERAL_COST, own -> DiscreteMethod.tree(search, own));
                return PartBound.enter(race, search, incumbent, PART_COST, () -> LEVELS);
            }
            boolean local = problem.links() <= MOST_IN_LINE
                    && !problem.hasMinPower()
                    && !search.off().contains(Technique.SUFFIXES)
                    && enterSuffixes(race, search, incumbent);
            return PartBound.enter(race, search, incumbent, PART_COST, () -> local ? SUFFIXES : LEVELS);
        });
        return true;
    }

    /** Enters the search over suffixes, and returns whether the interference is local. */
    private static boolean enterSuffixes(Race race, Search search, Incumbent incumbent) {
        LinkOrder line =
                new LinkOrder((ScalarKernel) search.problem().kernel(), Objects.requireNonNull(incumbent.point()));
        boolean local = line.crossing() < LOCAL;
        int lines = local && search.problem().links() >= FEWEST_FOR_HEATS ? LINES : 1;
        race.enter(SUFFIXES, 1, own -> new SuffixHeats(search, own, line.orders(lines)));
        return local;
    }

    private static LevelRelaxation.Leaves leaves(ScaledProblem problem, Search search, Incumbent incumbent) {
        LevelClimb heuristic = new LevelClimb(problem, search);
        return (x, bound) -> {
            heuristic.offer(x.clone(), incumbent);
            incumbent.concede(bound);
        };
    }
}
