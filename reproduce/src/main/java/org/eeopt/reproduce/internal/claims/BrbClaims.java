package org.eeopt.reproduce.internal.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.reproduce.internal.setup.Setup;

/** Claims 6 and 7, on the searches of Figs. 3 and 4. */
final class BrbClaims {
    /** One drop in so many is searched at K = 2, and half as many at K = 3. */
    private static final int THINNING = 25;

    /** At a tenth of the figures' tolerance, K = 3 takes too long. This is more than the rule would accept. */
    private static final long FINE_NODE_LIMIT = 100_000;

    private static final int FINE_THINNING = 125;

    private static final double PAPER_TWO = 40;
    private static final double PAPER_THREE = 1e4;
    private static final double FACTOR = 3;
    private static final double GROWTH = 10;

    private BrbClaims() {}

    /** The searches at one tolerance, for K = 2 and 3. */
    private record Searches(double tolerance, DropSurvey<BrbRun> two, DropSurvey<BrbRun> three) {}

    static List<Claim> of(Setup setup) {
        Searches shown = search(setup, Setup.BRB_TOLERANCE, 2 * THINNING);
        Setup limited = setup.withNodeLimit(Math.min(FINE_NODE_LIMIT, setup.nodeLimit()));
        return List.of(
                counts("6a", search(setup, Setup.BRB_TOLERANCE * 10, 2 * THINNING)),
                counts("6b", shown),
                counts("6c", search(limited, Setup.BRB_TOLERANCE / 10, FINE_THINNING)),
                shape("7a", 2, shown.two()),
                shape("7b", 3, shown.three()));
    }

    /** Judges the median runs. An unfinished one gives only a lower bound, which may leave the matter open. */
    static Verdict verdict(BrbRun two, BrbRun three) {
        if (near(two, PAPER_TWO) && near(three, PAPER_THREE)) {
            return Verdict.REPRODUCED;
        }
        if (grows(two, three)) {
            return Verdict.REPRODUCED_IN_TREND;
        }
        return two.unfinished() + three.unfinished() > 0 ? Verdict.NOT_TESTABLE : Verdict.NOT_REPRODUCED;
    }

    private static boolean grows(BrbRun two, BrbRun three) {
        return two.unfinished() == 0 && (double) three.iterations() >= GROWTH * (double) Math.max(1, two.iterations());
    }

    /** Judges the median runs' counts, and names each that differs. An unfinished run has no count. */
    static Agreement number(BrbRun two, BrbRun three) {
        List<String> words = new ArrayList<>();
        double largest = 1;
        for (int links = 2; links <= 3; links++) {
            BrbRun run = links == 2 ? two : three;
            double paper = links == 2 ? PAPER_TWO : PAPER_THREE;
            double ratio = (double) Math.max(1, run.iterations()) / paper;
            double factor = run.unfinished() == 0 ? Math.max(ratio, 1 / ratio) : 1;
            largest = Math.max(largest, factor);
            if (factor > FACTOR) {
                words.add(Agreement.factor(factor) + " (" + run.text() + " at K = " + links + ")");
            }
        }
        if (words.isEmpty()) {
            return two.unfinished() + three.unfinished() > 0
                    ? Agreement.OPEN
                    : new Agreement(Agreement.AGREES, largest);
        }
        return new Agreement(Agreement.DIFFERS + " by a factor of " + String.join(" and ", words), largest);
    }

    private static Agreement trend(BrbRun two, BrbRun three) {
        boolean open = !grows(two, three) && two.unfinished() + three.unfinished() > 0;
        return open ? Agreement.OPEN : Agreement.of(grows(two, three));
    }

    private static boolean near(BrbRun run, double paper) {
        double ratio = (double) run.iterations() / paper;
        return run.unfinished() == 0 && ratio <= FACTOR && ratio * FACTOR >= 1;
    }

    /** With the figures' tolerance and node limit, the shown drop's search is the very one that they draw. */
    private static Searches search(Setup setup, double tolerance, int thinningOfThree) {
        BrbSolver solver = setup.brb().withTolerance(tolerance);
        BiFunction<Integer, Integer, DropSurvey<BrbRun>> survey = (links, thinning) -> DropSurvey.run(
                setup,
                "claims 6-7",
                setup.massiveMimo().withLinks(links),
                setup.shownDrop(),
                thinning,
                p -> BrbRun.of(p, solver));
        return new Searches(tolerance, survey.apply(2, THINNING), survey.apply(3, thinningOfThree));
    }

    private static Claim counts(String id, Searches searches) {
        DropSurvey<BrbRun> two = searches.two();
        DropSurvey<BrbRun> three = searches.three();
        BrbRun middleTwo = median(two.all());
        BrbRun middleThree = median(three.all());
        Share share = two.share(run -> near(run, PAPER_TWO));
        return new Claim(
                id,
                DropSurvey.words(
                        "BRB needs about 40 iterations at K = 2, and 10,000 at K = 3 (our tolerance: %s%%).",
                        BigDecimal.valueOf(100 * searches.tolerance())
                                .stripTrailingZeros()
                                .toPlainString()),
                DropSurvey.words("K = 2: %s K = 3: %s", text(two, PAPER_TWO), text(three, PAPER_THREE)),
                verdict(middleTwo, middleThree),
                number(middleTwo, middleThree),
                trend(middleTwo, middleThree),
                "The paper states no tolerance. Reproduced if both medians are within a factor of 3 of its counts; in"
                        + " trend if the median grows at least tenfold from K = 2 to 3; not testable if the node limit"
                        + " hides that, which at the finest tolerance is 100,000 nodes, or 50,000 iterations."
                        + " The estimate is the share of K = 2 drops within that factor.",
                share.value(),
                share.low(),
                share.high(),
                two.unfinished() + three.unfinished());
    }

    private static String text(DropSurvey<BrbRun> survey, double paper) {
        return DropSurvey.words(
                "drop %d takes %s, and the median of %d drops %s; within a factor of 3 of the paper"
                        + " in %s; %d unfinished.",
                survey.index(),
                survey.shown().text(),
                survey.all().size(),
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
                Agreement.NONE,
                "It holds if nine tenths of the root's gap close in the first tenth of a search of 6b. An unfinished"
                        + " search counts only the iterations it made.",
                BrbRun::slowsDown);
    }
}
