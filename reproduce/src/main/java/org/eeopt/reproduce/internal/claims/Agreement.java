package org.eeopt.reproduce.internal.claims;

import java.util.Locale;
import org.eeopt.campaigns.internal.statistics.Share;

/**
 * How a claim's number, or its trend, compares with ours.
 *
 * @param text the words of the report, which start with "agrees" or "differs" unless nothing could be compared
 * @param size for a number, the larger of the two over the smaller; for a trend, the share of the drops that show it;
 *     NaN if there is none
 */
public record Agreement(String text, double size) {
    /** The paper states no number. */
    public static final Agreement NONE = new Agreement("none stated", Double.NaN);

    /** Our measurement leaves the matter open. */
    public static final Agreement OPEN = new Agreement(Verdict.NOT_TESTABLE.label(), Double.NaN);

    /** The share of drops in which a claim about networks in general must hold. */
    public static final double NEARLY_ALL = 0.9;

    public static final String AGREES = "agrees";
    public static final String DIFFERS = "differs";

    /** Judges something that holds or does not. */
    static Agreement of(boolean agrees) {
        return new Agreement(agrees ? AGREES : DIFFERS, Double.NaN);
    }

    /** Judges a trend that is claimed of networks in general, and so must show in half of the drops. */
    static Agreement mostly(Share drops) {
        return in(drops, 2 * drops.hits() >= drops.trials());
    }

    /** Judges a trend that each drop shows or does not. */
    static Agreement in(Share drops, boolean agrees) {
        if (drops.trials() == 0) {
            return OPEN;
        }
        String words = agrees ? AGREES + " in " : DIFFERS + ": it shows in ";
        return new Agreement(words + percent(drops.value()) + " of drops", drops.value());
    }

    /** Judges a positive number. */
    static Agreement of(boolean agrees, double ours, double paper) {
        double factor = Math.max(ours / paper, paper / ours);
        return new Agreement(agrees ? AGREES : DIFFERS + " by a factor of " + factor(factor), factor);
    }

    /** Returns this judgement, unless too much was left unfinished for the verdict. */
    Agreement under(Verdict verdict) {
        return verdict == Verdict.NOT_TESTABLE ? OPEN : this;
    }

    /** Adds a remark in brackets, if the numbers differ. */
    Agreement with(String remark) {
        return text.startsWith(DIFFERS) ? new Agreement(text + " (" + remark + ")", size) : this;
    }

    /** Writes a factor with as many digits as tell it from 1. */
    public static String factor(double factor) {
        return String.format(Locale.ROOT, factor < 2 ? "%.2f" : factor < 9.95 ? "%.1f" : "%,.0f", factor)
                .replaceFirst("(\\.\\d)0$", "$1");
    }

    /** Writes a share, rounded down, so that only all is 100%. */
    public static String percent(double share) {
        long whole = (long) Math.floor(100 * share + 1e-9);
        return whole == 0 && share > 0 ? "under 1%" : whole + "%";
    }
}
