package org.eeopt.reproduce.internal.claims;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.reproduce.internal.setup.Setup;

/** Claims 6 and 7, on the searches of Figs. 3 and 4. */
final class BrbClaims {
    private static final int THINNING = 25;

    /** Enough for 50,000 iterations, which is more than the rule would accept. */
    private static final long NODE_LIMIT = 100_000;

    private static final double PAPER_TWO = 40;
    private static final double PAPER_THREE = 1e4;
    private static final double FACTOR = 3;
    private static final double GROWTH = 10;

    private BrbClaims() {}

    /** The searches at one tolerance, for K = 2 and 3. */
    private record Searches(double tolerance, DropSurvey<BrbRun> two, DropSurvey<BrbRun> three) {}

    static List<Claim> of(Setup setup) {
        Searches shown = search(setup, Setup.BRB_TOLERANCE);
        return List.of(
                counts("6a", search(setup, Setup.BRB_TOLERANCE * 10)),
                counts("6b", shown),
                counts("6c", search(setup, Setup.BRB_TOLERANCE / 10)),
                shape("7a", 2, shown.two()),
                shape("7b", 3, shown.three()));
    }

    /** Judges the median runs. An unfinished one gives only a lower bound, which may leave the matter open. */
    static Verdict verdict(BrbRun two, BrbRun three) {
        if (near(two, PAPER_TWO) && near(three, PAPER_THREE)) {
            return Verdict.REPRODUCED;
        }
        if (two.unfinished() == 0 && (double) three.iterations() >= GROWTH * (double) Math.max(1, two.iterations())) {
            return Verdict.REPRODUCED_IN_TREND;
        }
        return two.unfinished() + three.unfinished() > 0 ? Verdict.NOT_TESTABLE : Verdict.NOT_REPRODUCED;
    }

    private static boolean near(BrbRun run, double paper) {
        double ratio = (double) run.iterations() / paper;
        return run.unfinished() == 0 && ratio <= FACTOR && ratio * FACTOR >= 1;
    }

    private static Searches search(Setup setup, double tolerance) {
        BrbSolver solver = setup.brb().withTolerance(tolerance).withNodeLimit(Math.min(NODE_LIMIT, setup.nodeLimit()));
        Function<Integer, DropSurvey<BrbRun>> survey = links -> DropSurvey.run(
                setup, "claims 6-7", setup.massiveMimo().withLinks(links), 0, THINNING, p -> BrbRun.of(p, solver));
        return new Searches(tolerance, survey.apply(2), survey.apply(3));
    }

    private static Claim counts(String id, Searches searches) {
        DropSurvey<BrbRun> two = searches.two();
        DropSurvey<BrbRun> three = searches.three();
        Share share = two.share(run -> near(run, PAPER_TWO));
        return new Claim(
                id,
                DropSurvey.words(
                        "BRB needs about 40 iterations at K = 2, and about 10,000 at K = 3. No tolerance"
                                + " is given; here it is %.1f%%.",
                        100 * searches.tolerance()),
                DropSurvey.words(
                        "Tolerance %.1f%%, %d drops. K = 2: %s K = 3: %s",
                        100 * searches.tolerance(), two.all().size(), text(two, PAPER_TWO), text(three, PAPER_THREE)),
                verdict(median(two.all()), median(three.all())),
                "Reproduced if both medians are within a factor of 3 of the paper's counts; in trend if the median"
                        + " grows at least tenfold from K = 2 to 3; not testable if the limit of at most 100,000"
                        + " nodes hides that. The estimate is the share of K = 2 drops within that factor.",
                share.value(),
                share.low(),
                share.high(),
                two.unfinished() + three.unfinished());
    }

    private static String text(DropSurvey<BrbRun> survey, double paper) {
        return DropSurvey.words(
                "drop %d takes %s, and the median %s; within a factor of 3 of the paper in %s; %d unfinished.",
                survey.index(),
                survey.shown().text(),
                median(survey.all()).text(),
                survey.share(run -> near(run, paper)).text(),
                survey.unfinished());
    }

    /** Returns the middle run, or the lower of the two. Unfinished runs rank last. */
    static BrbRun median(List<BrbRun> runs) {
        return runs.stream()
                .sorted(Comparator.comparingLong(BrbRun::unfinished).thenComparingLong(BrbRun::iterations))
                .toList()
                .get((runs.size() - 1) / 2);
    }

    private static Claim shape(String id, int links, DropSurvey<BrbRun> survey) {
        return survey.typical(
                id,
                "BRB's gap closes fast at first, and slowly after (K = " + links + ").",
                DropSurvey.words(
                        "nine tenths of the gap close in %,d of %s iterations.",
                        survey.shown().early(), survey.shown().text()),
                "It holds if nine tenths of the root's gap close in the first tenth of a search of 6b. An unfinished"
                        + " search counts only the iterations it made.",
                BrbRun::slowsDown);
    }
}
