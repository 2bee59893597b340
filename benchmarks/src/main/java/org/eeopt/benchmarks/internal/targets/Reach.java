package org.eeopt.benchmarks.internal.targets;

import java.time.Duration;
import java.util.List;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Units;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;

/** How far the tree search reaches on generated networks. */
final class Reach {
    private static final long MOST_NODES = 1_000_000;

    /** The default search uses the priced bound alone, so this is the only single bound that could beat it. */
    private static final String LOG_SINR = SolverVariants.without(Technique.POWER_BOXES);

    private Reach() {}

    static Settings settings(double tolerance) {
        return new Settings(tolerance, Double.NaN, null, MOST_NODES);
    }

    static void rayleigh(Scorecard card) {
        SolverAnswers sample = certify(card, card.problems(Workload.RAYLEIGH, Kind.GEE, 100, 100), 1e-4, 100);
        card.atMost("nodes", sample.nodes(), 2000, sample.capped());
    }

    static void largeMimo(Scorecard card) {
        SolverAnswers sample = certify(card, at(-10, card.problems(Workload.MIMO, Kind.GEE, 16, 100)), 1e-3, 90);
        card.fact("nodes", sample.nodes(), sample.capped());
    }

    static void strongLte(Scorecard card) {
        SolverAnswers sample = certify(card, card.problems(Workload.LTE_STRONG, Kind.GEE, 8, 100), 1e-4, 90);
        card.fact("nodes", sample.nodes(), sample.capped());
    }

    private static SolverAnswers certify(Scorecard card, List<Problem> problems, double tolerance, double percent) {
        SolverAnswers sample = SolverAnswers.of("certified", settings(tolerance), problems, 0.5);
        card.atLeast("percent certified within 1e6 nodes", sample.finished(), percent, false);
        card.fact("seconds", sample.seconds(), sample.capped());
        return sample;
    }

    /**
     * Finds the worst Pmax, from −50 to −10 dBW. The other bound is stopped at ten times the full search's mean time,
     * or 5 ms if that is more. That can only flatter it.
     */
    static void powerSweep(Scorecard card, Workload workload, Kind objective) {
        double nodes = 0;
        double seconds = 0;
        double slowdown = 0;
        boolean capped = false;
        for (int dbw = -50; dbw <= -10; dbw += 5) {
            List<Problem> problems = at(dbw, card.problems(workload, objective, 8, 100));
            SolverAnswers priced = SolverAnswers.of("certified", settings(1e-4), problems, 0.08);
            Duration limit = Duration.ofNanos((long) (1e9 * Math.max(0.005, 10 * priced.seconds())));
            SolverAnswers alone =
                    SolverAnswers.of(LOG_SINR, new Settings(1e-4, Double.NaN, limit, MOST_NODES), problems, 0.08);
            alone.checkAgainst(priced);
            slowdown = Math.max(slowdown, priced.seconds() / alone.seconds());
            nodes = Math.max(nodes, priced.nodes());
            seconds = Math.max(seconds, priced.seconds());
            capped |= priced.capped();
        }
        card.atMost("nodes at the worst Pmax", nodes, 3000, capped);
        card.fact("seconds at the worst Pmax", seconds, capped);
        card.atMost("time over the log-SINR bound's at the worst Pmax", slowdown, 1.5, capped);
    }

    static void wsee(Scorecard card) {
        SolverAnswers all =
                SolverAnswers.of("certified", settings(1e-3), card.problems(Workload.RAYLEIGH, Kind.WSEE, 8, 100), 0.5);
        card.fact("certified seconds", all.seconds(), all.capped());
        card.fact("certified nodes", all.nodes(), all.capped());
        List<Problem> first = card.problems(Workload.RAYLEIGH, Kind.WSEE, 8, 10);
        SolverAnswers ours = SolverAnswers.of("certified", settings(1e-3), first, 0.3);
        SolverAnswers mmp = SolverAnswers.of(
                "mmp", new Settings(1e-3, Double.NaN, Duration.ofSeconds(2), Long.MAX_VALUE), first, 0.3);
        mmp.checkAgainst(ours);
        card.fact("mmp seconds, " + first.size() + " drops", mmp.seconds(), mmp.capped());
        card.atLeast("times faster than mmp", mmp.seconds() / ours.seconds(), 100, mmp.capped());
    }

    private static List<Problem> at(int dbw, List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.withMaxPower(Units.dBW(dbw)))
                .toList();
    }
}
