package org.eeopt.reproduce.internal.claims;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.scenarios.Scenario;

/**
 * One measurement, on the drop that a figure shows and on the seed's first drops.
 *
 * @param index the shown drop's index
 * @param shown the measurement on that drop
 * @param all the measurements on the first drops, which may include the shown one
 */
record DropSurvey<T extends DropSurvey.Finding>(int index, T shown, List<T> all) {
    /** A relative difference counts from here on. It is ten times the certified solver's tolerance. */
    static final double MARGIN = 10 * Setup.TOLERANCE;

    private static final int LEAST_DROPS = 2;
    private static final double NEARLY_ALL = 0.9;
    private static final double HALF = 0.5;

    /** What was measured on one drop. */
    interface Finding {
        /** Returns the number of solves behind it that hit a limit or failed. */
        long unfinished();
    }

    /** Measures the setup's number of drops, divided by a thinning that keeps dear measurements short. */
    static <T extends Finding> DropSurvey<T> run(
            Setup setup, String label, Scenario scenario, int index, int thinning, Function<Problem, T> measure) {
        int count = Math.min(setup.drops(), Math.max(LEAST_DROPS, setup.drops() / thinning));
        List<T> found = setup.runner()
                .map(
                        label,
                        index < count ? count : count + 1,
                        i -> measure.apply(scenario.drop(setup.seed(), i < count ? i : index)));
        return new DropSurvey<>(index, found.get(Math.min(index, count)), found.subList(0, count));
    }

    /** Formats in the same way in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    static String words(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** Counts the solves that hit a limit or failed. */
    static long countUnfinished(List<Solution> solves) {
        return solves.stream().filter(solve -> !Outcome.isFinished(solve)).count();
    }

    Share share(Predicate<T> holds) {
        return new Share(all.stream().filter(holds).count(), all.size());
    }

    long unfinished() {
        return all.stream().mapToLong(Finding::unfinished).sum() + (index < all.size() ? 0 : shown.unfinished());
    }

    /** Judges a claim that the paper makes of one network. */
    Claim example(String id, String paper, String measured, String test, Predicate<T> holds) {
        Verdict otherwise = share(holds).hits() > 0 ? Verdict.REPRODUCED_IN_TREND : Verdict.NOT_REPRODUCED;
        String rule = " Reproduced if it holds in the shown drop, which is chosen for strong interference; in trend if"
                + " it holds only in others.";
        return claim(id, paper, measured, holds.test(shown) ? Verdict.REPRODUCED : otherwise, test + rule, holds);
    }

    /** Judges a claim that the paper makes of networks in general. */
    Claim typical(String id, String paper, String measured, String test, Predicate<T> holds) {
        double share = share(holds).value();
        Verdict otherwise = share >= HALF ? Verdict.REPRODUCED_IN_TREND : Verdict.NOT_REPRODUCED;
        String rule = " Reproduced if it holds in at least 90% of the drops; in trend if in at least half.";
        return claim(id, paper, measured, share >= NEARLY_ALL ? Verdict.REPRODUCED : otherwise, test + rule, holds);
    }

    private Claim claim(String id, String paper, String measured, Verdict verdict, String rule, Predicate<T> holds) {
        Share share = share(holds);
        String text = words("Drop %d: %s Holds in %s of %,d drops.", index, measured, share.text(), all.size());
        return new Claim(id, paper, text, verdict, rule, share.value(), share.low(), share.high(), unfinished());
    }
}
