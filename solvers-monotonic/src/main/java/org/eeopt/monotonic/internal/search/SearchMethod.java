package org.eeopt.monotonic.internal.search;

import java.util.Set;
import org.eeopt.core.internal.Feature;

/** One way to bound a problem. A {@link Search} tries those that cover it in order, until one ends it. */
public interface SearchMethod {
    /** Returns the name that answers and logs give. */
    String name();

    /** Returns whether the method's argument holds for a search's problem. It names what it covers, and no more. */
    boolean covers(Search search);

    /** Returns the features under which its argument holds too. It is not tried on a problem that has another. */
    default Set<Feature> honours() {
        return Set.of();
    }

    /**
     * Works on a problem that it covers, and offers the incumbent the points that it finds.
     *
     * @return true if the search is over: {@link Incumbent#bound()} then holds for the problem, and is −∞ if no point
     *     is feasible. False hands the problem to the next method. The incumbent may then have gained a point and a
     *     {@link Incumbent#cap(double) cap}, but nothing may have been conceded
     */
    boolean run(Search search, Incumbent incumbent);
}
