package org.eeopt.monotonic.internal.certified;

import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.certified.activesets.ActiveSetSearch;
import org.eeopt.monotonic.internal.certified.chords.ChordMethod;
import org.eeopt.monotonic.internal.certified.levels.GridSearch;
import org.eeopt.monotonic.internal.certified.parts.PartBound;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.PricedMethod;
import org.eeopt.monotonic.internal.certified.stations.StationRelaxation;
import org.eeopt.monotonic.internal.certified.stations.Stations;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Race;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * An {@link Additive} objective, with no constraints but budgets: a {@link Race} of the priced tree and the searches
 * that can beat it.
 */
final class ContinuousRace implements SearchMethod {
    private static final String PRICED = PricedMethod.NAME;
    private static final String LEVELS = "levels";
    private static final String STATIONS = "stations";
    private static final String ACTIVE_SETS = "active-sets";

    /** With fewer links, the priced tree is always fast. */
    private static final int FEWEST_LINKS = 10;

    /** With more, no tree closes a hard network, and the others' tables would only take memory. */
    private static final int MOST_LINKS = 256;

    private static final int OPENING = 512;
    private static final double LEVEL_COST = 1.5;
    private static final double ACTIVE_SET_COST = 2;
    private static final double STATION_COST = 10;
    private static final int STATION_DIVE = 256;

    /** The work of branching on stations grows exponentially in their number. */
    private static final int MOST_STATIONS = 8;

    /** The priced tree examines about this many nodes in the time that branching on stations takes at its best. */
    private static final int NODES_BEFORE_STATIONS = 8000;

    @Override
    public String name() {
        return PRICED;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER);
    }

    @Override
    public boolean covers(Search search) {
        int links = search.problem().links();
        return (links >= FEWEST_LINKS || search.off().contains(Technique.PRICED_TREE))
                && new PricedMethod().covers(search);
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        Race race = new Race(search, incumbent);
        if (!search.off().contains(Technique.PRICED_TREE)) {
            race.enter(PRICED, 1, own -> PricedMethod.tree(search, Additive.of(search.problem()), own));
            race.run(OPENING, () -> PartBound.enter(race, search, incumbent, 1, enterRivals(race, search, incumbent)));
            return true;
        }
        enterRivals(race, search, incumbent);
        if (race.isEmpty()) {
            return false;
        }
        search.offer(search.floor(), incumbent);
        race.run(Long.MAX_VALUE, () -> () -> PRICED);
        return true;
    }

    /** Enters the other searches that cover the problem, and returns what names the favourite. */
    private static Supplier<String> enterRivals(Race race, Search search, Incumbent incumbent) {
        if (!search.problem().isUnconstrainedOnGains() || search.problem().links() > MOST_LINKS) {
            return () -> PRICED;
        }
        ScalarKernel kernel = (ScalarKernel) search.problem().kernel();
        if (!GridSearch.covers(kernel)) {
            enterStations(race, search, kernel);
            return () -> search.budget().nodes() > NODES_BEFORE_STATIONS ? STATIONS : PRICED;
        }
        if (!search.off().contains(Technique.LEVELS)) {
            race.enter(LEVELS, LEVEL_COST, own -> new GridSearch(search, own));
        }
        boolean sets = ActiveSetSearch.covers(search.problem()) && !search.off().contains(Technique.ACTIVE_SETS);
        if (sets) {
            race.enter(ACTIVE_SETS, ACTIVE_SET_COST, own -> new ActiveSetSearch(search, own));
        }
        // Active sets take only the sum rate. Where they would suit GEE, the chords do.
        boolean chords = !search.problem().isSumRate()
                && !search.off().contains(Technique.PRICED_TREE)
                && !search.off().contains(Technique.CHORDS)
                && ActiveSetSearch.suits(kernel, Objects.requireNonNull(incumbent.point()))
                && ChordMethod.covers(search.problem())
                && ChordMethod.enter(race, search, incumbent);
        Supplier<String> either = Race.inTurn(PRICED, ChordMethod.NAME);
        return () -> {
            double[] best = Objects.requireNonNull(incumbent.point());
            if ((sets || chords) && ActiveSetSearch.suits(kernel, best)) {
                return sets ? ACTIVE_SETS : either.get();
            }
            return GridSearch.suits(search.problem(), best) ? LEVELS : PRICED;
        };
    }

    private static void enterStations(Race race, Search search, ScalarKernel kernel) {
        boolean alone = search.off().contains(Technique.PRICED_TREE);
        int most = alone ? kernel.links() : Math.min(MOST_STATIONS, kernel.links() / 2);
        if (!search.off().contains(Technique.STATIONS) && !search.problem().hasMinPower()) {
            Stations.find(kernel, most)
                    .ifPresent(stations -> race.enter(
                            STATIONS,
                            STATION_COST,
                            own -> search.tree(
                                    copy -> new StationRelaxation(copy, stations, own, search.off(), search.budget()),
                                    STATION_DIVE,
                                    own)));
        }
    }
}
