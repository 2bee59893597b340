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
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Race;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * The sum rate or GEE on gains, under nothing but limits on sums of powers: a {@link Race} of the priced tree, which
 * wins where most links are off or weak, and the chords, which win where many are on at a high SNR.
 */
final class BudgetRace implements SearchMethod {
    private static final String PRICED = PricedMethod.NAME;
    /** With fewer links, the priced tree is always fast. */
    private static final int FEWEST_LINKS = 6;

    private static final int OPENING = 1024;
    private static final double PRICED_COST = 2;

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
        return search.problem().links() >= FEWEST_LINKS
                && !search.problem().inequalities().isEmpty()
                && !search.off().contains(Technique.CHORDS)
                && new PricedMethod().covers(search)
                && ChordMethod.covers(search.problem());
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        Race race = new Race(search, incumbent);
        race.enter(PRICED, PRICED_COST, own -> PricedMethod.tree(search, Additive.of(search.problem()), own));
        race.run(
                OPENING,
                () -> PartBound.enter(race, search, incumbent, PRICED_COST, enterRivals(race, search, incumbent)));
        return true;
    }

    private static Supplier<String> enterRivals(Race race, Search search, Incumbent incumbent) {
        if (!ChordMethod.enter(race, search, incumbent)) {
            return () -> PRICED;
        }
        ScalarKernel kernel = (ScalarKernel) search.problem().kernel();
        Supplier<String> either = Race.inTurn(PRICED, ChordMethod.NAME);
        return () -> {
            double[] best = Objects.requireNonNull(incumbent.point());
            return ActiveSetSearch.suits(kernel, best)
                    ? ChordMethod.NAME
                    : GridSearch.suits(search.problem(), best) ? PRICED : either.get();
        };
    }
}
