package org.eeopt.reproduce.internal.claims;

import java.util.List;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.reproduce.internal.exhibits.BoundsTrace;
import org.eeopt.reproduce.internal.exhibits.BrbSearch;
import org.eeopt.reproduce.internal.exhibits.Finding;

/**
 * One search of the paper's BRB, with λ at the sequential method's GEE, as in Figs. 3 and 4.
 *
 * @param iterations the iterations until it stopped
 * @param early the iterations until the gap was a tenth of the root's, or all of them if it never was
 * @param unfinished 1 if it stopped at a limit, and 0 if at its tolerance
 */
record BrbRun(long iterations, long early, long unfinished) implements Finding {
    private static final int TENTH = 10;

    static BrbRun of(Problem problem, BrbSolver solver) {
        BrbSearch search = BrbSearch.of(problem, solver);
        return of(search.steps(), search.solved());
    }

    static BrbRun of(List<BoundsTrace.Step> steps, boolean solved) {
        long last = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).iteration();
        long early = steps.stream()
                .filter(step -> TENTH * gap(step) <= gap(steps.get(0)))
                .mapToLong(BoundsTrace.Step::iteration)
                .findFirst()
                .orElse(last);
        return new BrbRun(last, early, solved ? 0 : 1);
    }

    /** Returns whether nine tenths of the gap closed in the first tenth of the iterations. */
    boolean slowsDown() {
        return iterations > 0 && TENTH * early <= iterations;
    }

    /** Returns the iterations, as a lower bound if the search did not finish. */
    String text() {
        return DropSurvey.words(unfinished == 0 ? "%,d" : "more than the limit of %,d", iterations);
    }

    private static double gap(BoundsTrace.Step step) {
        return step.upper() - step.lower();
    }
}
