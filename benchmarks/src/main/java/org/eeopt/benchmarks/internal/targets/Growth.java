package org.eeopt.benchmarks.internal.targets;

import java.time.Duration;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.internal.search.Settings;

/** How the polynomial methods grow with K, on ten drops. */
final class Growth {
    private static final int DROPS = 10;
    private static final Settings SETTINGS = new Settings(1e-4, Double.NaN, Duration.ofSeconds(10), Long.MAX_VALUE);

    private Growth() {}

    static void tenfold(Scorecard card, Workload workload, Kind objective, int links) {
        SolverAnswers small =
                SolverAnswers.of("certified", SETTINGS, card.problems(workload, objective, links / 10, DROPS), 0.3);
        SolverAnswers large =
                SolverAnswers.of("certified", SETTINGS, card.problems(workload, objective, links, DROPS), 0.3);
        card.atLeast("percent certified", large.finished(), 100, false);
        card.fact("seconds", large.seconds(), large.capped());
        card.fact(
                "most nodes",
                (double) large.answers().stream()
                        .mapToLong(Solution::nodes)
                        .max()
                        .orElseThrow(),
                large.capped());
        card.atMost("time over that of a tenth of the links", large.seconds() / small.seconds(), 1000, large.capped());
    }

    static void sequential(Scorecard card, Workload workload) {
        for (int links = 25; links <= 200; links *= 2) {
            SolverAnswers sample =
                    SolverAnswers.of("sequential", SETTINGS, card.problems(workload, Kind.GEE, links, DROPS), 0.3);
            card.fact("seconds at K = " + links, sample.seconds(), sample.capped());
            if (links == 200) {
                card.atLeast("percent converged at K = 200", sample.finished(), 100, false);
            }
        }
    }
}
