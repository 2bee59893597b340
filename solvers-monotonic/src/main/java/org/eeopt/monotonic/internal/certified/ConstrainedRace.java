package org.eeopt.monotonic.internal.certified;

import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.certified.activesets.ActiveSetSearch;
import org.eeopt.monotonic.internal.certified.chords.ChordMethod;
import org.eeopt.monotonic.internal.certified.linear.LinearMethod;
import org.eeopt.monotonic.internal.certified.parts.PartBound;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Race;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * The sum rate or GEE on gains, under minimum rates or caps: a {@link Race} of the chords and the linear relaxation.
 * The chords must decide of each link without a minimum whether it is on, so the linear programs can win where many
 * such links are faint. If rounding keeps the race from closing the gap, the next method tries.
 */
final class ConstrainedRace implements SearchMethod {
    private static final String LINEAR = "linear";
    private static final double LINEAR_COST = 250;
    private static final int OPENING = 2048;
    /** With fewer links that have no minimum, the chords are the clear favourite. */
    private static final int MANY_FREE_LINKS = 8;

    @Override
    public String name() {
        return ChordMethod.NAME;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(Feature.MIN_POWER, Feature.MAX_SINR);
    }

    @Override
    public boolean covers(Search search) {
        return (search.problem().isCapped() || !search.problem().inequalities().isEmpty())
                && !search.off().contains(Technique.CHORDS)
                && ChordMethod.covers(search.problem());
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        Incumbent inner = incumbent.shared();
        Race race = new Race(search, inner);
        if (!ChordMethod.enter(race, search, incumbent)) {
            return false;
        }
        incumbent.following(
                inner::boundSoFar,
                () -> race.run(
                        OPENING,
                        () -> PartBound.enter(
                                race, search, inner, ChordMethod.COST, enterRivals(race, search, inner))));
        return search.endsWith(inner.bound(), incumbent);
    }

    private static Supplier<String> enterRivals(Race race, Search search, Incumbent incumbent) {
        race.enter(LINEAR, LINEAR_COST, own -> LinearMethod.tree(search, own));
        long free = IntStream.range(0, search.problem().links())
                .filter(k -> search.constraints().minRate(k) == 0)
                .count();
        Supplier<String> either = Race.inTurn(LINEAR, ChordMethod.NAME);
        ScalarKernel kernel = (ScalarKernel) search.problem().kernel();
        return () -> free < MANY_FREE_LINKS
                        || (search.problem().isCapped()
                                && ActiveSetSearch.suits(kernel, Objects.requireNonNull(incumbent.point())))
                ? ChordMethod.NAME
                : either.get();
    }
}
