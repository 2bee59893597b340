package org.eeopt.reproduce.internal.exhibits;

import java.util.List;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Solution;

/** What was measured on one drop. */
public interface Finding {
    /** Returns the number of solves behind it that hit a limit or failed. */
    long unfinished();

    /** Counts the solves that hit a limit or failed. */
    static long countUnfinished(List<Solution> solves) {
        return solves.stream().filter(solve -> !Outcome.isFinished(solve)).count();
    }
}
