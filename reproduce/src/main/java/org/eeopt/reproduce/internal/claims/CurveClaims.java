package org.eeopt.reproduce.internal.claims;

import java.util.Locale;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.core.Units;
import org.eeopt.reproduce.internal.exhibits.Policy;

/** The rules for claims 8–11, which the paper reads off plots of the GEE against Pmax. */
final class CurveClaims {
    private static final double PLAIN_TO_SEE = 0.05;
    private static final double NEARLY_ALL = 0.99;
    private static final double NEAR_DB = 2;
    private static final int SATURATED_DBW = -20;
    private static final double MOST_UNFINISHED = 0.01;

    private CurveClaims() {}

    /** Judges claim 8 in one setting, such as "massive MIMO, K = 2". */
    static Claim reachesOptimum(String part, String setting, GeeComparison data, long seed) {
        DropStatistic shortfall = DropStatistic.bootstrap(seed, data.drops(), data::largestShortfall);
        int hardest = data.hardestLevel();
        Share optimal = data.optimalAt(hardest);
        boolean close = shortfall.estimate() <= Policy.VISIBLE;
        boolean swept = data.levels().size() > 1;
        return shortfall.claim(
                "8@" + part,
                "The sequential method (run to convergence) reaches the optimal GEE. Setting: " + setting + ".",
                "Its mean is " + shortfall.text(DropStatistic::percent) + " below the mean optimum"
                        + (swept ? " where they differ most" : "") + ". It is optimal in " + optimal.text()
                        + " of drops at " + hardest + " dBW" + (swept ? ", the Pmax with the fewest." : "."),
                verdict(data, shortfall, close && optimal.value() >= NEARLY_ALL, close),
                Agreement.NONE,
                Agreement.mostly(optimal),
                "The method starts from full power and runs to convergence, with Newton steps that the paper does not"
                        + " have. Under Table I's stopping rule it does worse: see claim 13."
                        + " Reproduced if, at every Pmax, its"
                        + " mean is within 1% of the mean optimum and it is optimal (within 0.02%)"
                        + " in at least 99% of drops."
                        + " In trend if only the means agree, which is all that a plot of means can show.",
                data.unfinished());
    }

    /** Judges claim 9. */
    static Claim saturates(int links, GeeComparison data, long seed) {
        DropStatistic growth =
                DropStatistic.bootstrap(seed, data.drops(), sample -> data.growthFrom(SATURATED_DBW, sample));
        return growth.claim(
                "9@K" + links,
                "The optimal GEE saturates at high Pmax. Setting: K = " + links + ".",
                "The mean optimum grows by " + growth.text(DropStatistic::percent) + " from -20 to -10 dBW.",
                verdict(data, growth, growth.estimate() <= Policy.VISIBLE, growth.estimate() <= PLAIN_TO_SEE),
                Agreement.NONE,
                Agreement.of(growth.estimate() <= PLAIN_TO_SEE),
                "Reproduced if the mean optimum grows by at most 1% over the last 10 dB. In trend if by at most 5%.",
                data.unfinished());
    }

    /** Judges claim 10 or 11: that a policy is optimal up to the paper's Pmax. */
    static Claim optimalUpTo(Policy policy, int links, GeeComparison data, long seed) {
        boolean full = policy == Policy.FULL_POWER;
        int paperDbw = policy.paperDbw;
        DropStatistic threshold =
                DropStatistic.bootstrap(seed, data.drops(), sample -> data.threshold(Policy.VISIBLE, sample));
        DropStatistic coarse =
                DropStatistic.bootstrap(seed, data.drops(), sample -> data.threshold(PLAIN_TO_SEE, sample));
        double ours = threshold.estimate();
        boolean near = Math.abs(ours - paperDbw) <= NEAR_DB;
        Agreement number =
                Double.isFinite(ours) ? Agreement.of(near, Units.dB(ours), Units.dB(paperDbw)) : Agreement.of(false);
        return threshold.claim(
                (full ? 10 : 11) + "@K" + links,
                (full ? "Full power" : "Maximizing the sum rate") + " gives the optimal GEE up to Pmax = " + paperDbw
                        + " dBW. Setting: K = " + links + ".",
                "Its mean is within 1% of the mean optimum up to " + threshold.text(CurveClaims::decibels)
                        + " dBW, and within 5% up to " + coarse.text(CurveClaims::decibels) + " dBW. At " + paperDbw
                        + " dBW it is optimal in " + data.optimalAt(paperDbw).text() + " of drops.",
                verdict(data, threshold, near, Double.isFinite(ours)),
                number.with(decibels(ours) + " dBW"),
                Agreement.of(Double.isFinite(ours)),
                "The paper reads its threshold off a plot, so ours is the Pmax at which the policy's mean first falls"
                        + " 1% below the mean optimum, interpolated between steps of 2 dB. Reproduced if that is within"
                        + " 2 dB of the paper's. In trend if the curves coincide at -50 dBW and part at some other Pmax"
                        + " up to -10 dBW. The factor is that between the two powers in watts.",
                data.unfinished());
    }

    /** Returns the best verdict whose test is passed, unless more than 1% of the problems were left unfinished. */
    static Verdict verdict(long unfinished, long problems, boolean reproduced, boolean trend) {
        if (unfinished > MOST_UNFINISHED * (double) problems) {
            return Verdict.NOT_TESTABLE;
        }
        if (reproduced) {
            return Verdict.REPRODUCED;
        }
        return trend ? Verdict.REPRODUCED_IN_TREND : Verdict.NOT_REPRODUCED;
    }

    private static Verdict verdict(GeeComparison data, DropStatistic measured, boolean reproduced, boolean trend) {
        return Double.isNaN(measured.estimate())
                ? Verdict.NOT_TESTABLE
                : verdict(data.unfinished(), data.problems(), reproduced, trend);
    }

    private static String decibels(double level) {
        if (Double.isInfinite(level)) {
            return level < 0 ? "below -50" : "beyond -10";
        }
        return String.format(Locale.ROOT, "%.1f", level);
    }
}
