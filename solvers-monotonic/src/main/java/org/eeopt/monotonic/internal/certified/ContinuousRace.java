package org.eeopt.monotonic.internal.certified;

import java.util.Objects;
import org.eeopt.monotonic.internal.certified.activesets.ActiveSetSearch;
import org.eeopt.monotonic.internal.certified.levels.GridSearch;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.PricedMethod;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Race;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * The sum rate or GEE on gains, without constraints: a {@link Race} of the priced tree and the searches that can beat
 * it.
 */
final class ContinuousRace implements SearchMethod {
    private static final String PRICED = "priced";
    private static final String LEVELS = "levels";
    private static final String ACTIVE_SETS = "active-sets";

    /** With fewer links, the priced tree is always fast. */
    private static final int FEWEST_LINKS = 10;

    /** With more, no tree closes a hard network, and the others' tables would only take memory. */
    private static final int MOST_LINKS = 256;

    private static final int OPENING = 512;

    @Override
    public String name() {
        return PRICED;
    }

    @Override
    public boolean covers(Search search) {
        int links = search.problem().links();
        return (links >= FEWEST_LINKS || search.off().contains(Technique.PRICED_TREE))
                && links <= MOST_LINKS
                && search.problem().isUnconstrainedOnGains();
    }

    @Override
    public boolean run(Search search, Incumbent incumbent) {
        ScalarKernel kernel = (ScalarKernel) search.problem().kernel();
        Race race = new Race(search, incumbent);
        boolean grid = GridSearch.covers(kernel) && !search.off().contains(Technique.LEVELS);
        boolean sets = ActiveSetSearch.covers(search.problem()) && !search.off().contains(Technique.ACTIVE_SETS);
        boolean priced = !(grid || sets) || !search.off().contains(Technique.PRICED_TREE);
        if (priced) {
            race.enter(PRICED, own -> PricedMethod.tree(search, Additive.of(search.problem()), own));
        } else {
            search.offer(search.floor(), incumbent);
        }
        if (grid) {
            race.enter(LEVELS, own -> new GridSearch(search, own));
        }
        if (sets && (priced || !grid)) {
            race.enter(ACTIVE_SETS, own -> new ActiveSetSearch(search, own));
        }
        race.run(OPENING, () -> {
            double[] best = Objects.requireNonNull(incumbent.point());
            return sets && ActiveSetSearch.suits(kernel, best) ? ACTIVE_SETS : GridSearch.suits(best) ? LEVELS : PRICED;
        });
        return true;
    }
}
