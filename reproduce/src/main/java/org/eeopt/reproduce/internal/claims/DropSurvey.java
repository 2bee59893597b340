package org.eeopt.reproduce.internal.claims;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.exhibits.Finding;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.scenarios.Scenario;

/**
 * One measurement, on the drop that a figure shows and on the seed's first drops.
 *
 * @param index the shown drop's index
 * @param shown the measurement on that drop
 * @param all the measurements on the first drops, which may include the shown one
 * @param unfinished the solves behind them all that hit a limit or failed
 */
record DropSurvey<T extends Finding>(long index, T shown, List<T> all, long unfinished) {
    private static final double HALF = 0.5;

    /** Measures the setup's number of drops, divided by a thinning that keeps dear measurements short. */
    static <T extends Finding> DropSurvey<T> run(
            Setup setup, String label, Scenario scenario, long index, int thinning, Function<Problem, T> measure) {
        int count = setup.sample(thinning);
        List<T> found = setup.runner()
                .map(
                        label,
                        index < count ? count : count + 1,
                        i -> measure.apply(scenario.drop(setup.seed(), i < count ? i : index)));
        return new DropSurvey<>(
                index,
                found.get((int) Math.min(index, count)),
                found.subList(0, count),
                found.stream().mapToLong(Finding::unfinished).sum());
    }

    /** Formats in the same way in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    static String words(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    Share share(Predicate<T> holds) {
        return new Share(all.stream().filter(holds).count(), all.size());
    }

    /** Returns the same survey, of those drops alone that pass a test. The shown one stays. */
    DropSurvey<T> only(Predicate<T> kept) {
        return new DropSurvey<>(index, shown, all.stream().filter(kept).toList(), unfinished);
    }

    /** Judges a claim that the paper makes of one network. */
    Claim example(String id, String paper, String measured, String test, Predicate<T> holds) {
        Verdict otherwise = share(holds).hits() > 0 ? Verdict.REPRODUCED_IN_TREND : Verdict.NOT_REPRODUCED;
        String rule = " Reproduced if it holds in the shown drop; in trend if it holds only in others.";
        Verdict verdict = holds.test(shown) ? Verdict.REPRODUCED : otherwise;
        Share share = share(holds);
        Agreement trend = share.hits() == 0 && holds.test(shown)
                ? new Agreement(Agreement.AGREES + " in the shown drop alone", 0)
                : Agreement.in(share, share.hits() > 0);
        return claim(id, paper, measured, verdict, Agreement.NONE, trend, test + rule, share);
    }

    /** Judges a claim that the paper makes of networks in general. */
    Claim typical(String id, String paper, String measured, Agreement number, String test, Predicate<T> holds) {
        Share share = share(holds);
        Verdict otherwise = share.value() >= HALF ? Verdict.REPRODUCED_IN_TREND : Verdict.NOT_REPRODUCED;
        String rule = " Reproduced if it holds in at least 90% of the drops; in trend if in at least half.";
        Verdict verdict = share.value() >= Agreement.NEARLY_ALL ? Verdict.REPRODUCED : otherwise;
        return claim(id, paper, measured, verdict, number, Agreement.mostly(share), test + rule, share);
    }

    private Claim claim(
            String id,
            String paper,
            String measured,
            Verdict verdict,
            Agreement number,
            Agreement trend,
            String rule,
            Share share) {
        String text = words("Drop %d: %s", index, measured)
                + (all.isEmpty() ? "" : words(" Holds in %s of %,d drops.", share.text(), all.size()));
        return new Claim(
                id, paper, text, verdict, number, trend, rule, share.value(), share.low(), share.high(), unfinished);
    }
}
