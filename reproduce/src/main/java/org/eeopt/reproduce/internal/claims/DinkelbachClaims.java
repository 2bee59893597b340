package org.eeopt.reproduce.internal.claims;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.fractional.Dinkelbach;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.reproduce.internal.exhibits.Finding;
import org.eeopt.reproduce.internal.setup.Setup;

/** Claim 5: Dinkelbach's steps from λ = 0, on the massive MIMO drops of Figs. 3 and 4. */
final class DinkelbachClaims {
    /** The relative change at which the paper's Table I stops. */
    private static final double COARSE = 1e-2;

    private static final int MOST_FURTHER = 2;

    private DinkelbachClaims() {}

    /**
     * One run.
     *
     * @param rateGap the first step's relative shortfall from a proved bound on the sum rate
     * @param geeGaps each step's relative shortfall from a proved bound on the GEE
     */
    record Steps(double rateGap, List<Double> geeGaps, long unfinished) implements Finding {
        boolean holds(double tolerance) {
            return rateGap <= Setup.MARGIN && further(tolerance) <= MOST_FURTHER;
        }

        /** Returns the steps after the first until the GEE is within a tolerance, or ∞ if it never is. */
        double further(double tolerance) {
            return IntStream.range(0, geeGaps.size())
                    .filter(step -> geeGaps.get(step) <= tolerance)
                    .asDoubleStream()
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    static List<Claim> of(Setup setup) {
        return List.of(claim(setup, "5a", 2), claim(setup, "5b", 3));
    }

    static Steps steps(Problem problem, CertifiedSolver solver) {
        Dinkelbach.Result run =
                new Dinkelbach().maximize(FractionalProgram.of(problem), solver.subproblems(problem), 0);
        Solution rate = solver.solve(problem.withObjective(Objective.sumRate()));
        Solution gee = solver.solve(problem);
        double geeBound = Outcome.of(gee).bound();
        return new Steps(
                1 - run.trace().get(0).auxiliary() / Outcome.of(rate).bound(),
                run.trace().stream().map(step -> 1 - step.ratio() / geeBound).toList(),
                Finding.countUnfinished(List.of(rate, gee)) + (run.converged() ? 0 : 1));
    }

    /** Compares the further steps that suffice in 90% of the drops with the paper's two. */
    static Agreement number(List<Steps> drops) {
        double[] further = drops.stream()
                .mapToDouble(steps -> steps.further(COARSE))
                .sorted()
                .toArray();
        double enough = further[(int) Math.ceil(Agreement.NEARLY_ALL * further.length) - 1];
        if (Double.isInfinite(enough)) {
            return Agreement.OPEN;
        }
        return enough <= MOST_FURTHER
                ? Agreement.of(true)
                : Agreement.of(false, enough, MOST_FURTHER).with((long) enough + " more steps");
    }

    private static Claim claim(Setup setup, String id, int links) {
        DropSurvey<Steps> survey = DropSurvey.run(
                setup,
                "claim " + id,
                setup.massiveMimo().withLinks(links),
                setup.shownDrop(),
                1,
                p -> steps(p, setup.certified()));
        String gaps = survey.shown().geeGaps().stream()
                .limit(1 + MOST_FURTHER)
                .map(gap -> DropSurvey.words("%.2f%%", 100 * gap))
                .collect(Collectors.joining(", "));
        return survey.typical(
                id,
                "Dinkelbach's first step gives the sum-rate optimum, and one or two more converge (to 1%, K = " + links
                        + ").",
                DropSurvey.words(
                        "the first step is %.3f%% below the sum rate's bound, and the first steps are %s below the"
                                + " GEE's. (With 0.1%% in place of the rule's 1%%, the share would be %s.)",
                        100 * survey.shown().rateGap(),
                        gaps,
                        survey.share(steps -> steps.holds(Setup.MARGIN)).text()),
                number(survey.all()),
                "The run starts from λ = 0."
                        + " It holds if the first step is within 0.1% of the proved bound on the"
                        + " sum rate, and the third or an"
                        + " earlier one is within 1% of that on the GEE, the precision of Table I."
                        + " The number is the count of further steps that suffices in 90% of the drops.",
                steps -> steps.holds(COARSE));
    }
}
