package org.eeopt.reproduce.internal.claims;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.Units;
import org.eeopt.reproduce.internal.exhibits.GeeFigure;
import org.eeopt.reproduce.internal.exhibits.Policy;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * The amplifier inefficiency μ and the path-gain constant g that bring our two thresholds at K = 2 closest to the
 * paper's, by least squares in dB. Nothing else of the paper enters.
 *
 * <p>With q = μ p, a network with (μ, g) and the limit Pmax is the one with (1, g / μ) and the limit μ Pmax. So its
 * thresholds are those of (1, g / μ), less μ in dB, and one sweep at μ = 1 serves every pair with that ratio. The best
 * μ for it is the mean of the two misses in dB, or 1 if that is negative, since no amplifier makes power. This needs
 * the derived coefficients, whose SINRs depend on powers and gains only through their products.
 *
 * @param muDb μ, in dB
 * @param gainDb g, in dB
 * @param fullPower the threshold of full power, in dBW
 * @param sumRate the threshold of the highest sum rate, in dBW
 */
record ThresholdFit(double muDb, double gainDb, double fullPower, double sumRate) {
    private static final int LEAST_RATIO_DB = -101;
    private static final int MOST_RATIO_DB = -61;
    private static final int COARSE_DB = 8;

    /** Returns the best pair with a ratio g / μ, given that ratio's thresholds at μ = 1. */
    static ThresholdFit of(double ratioDb, double fullPower, double sumRate) {
        double mean = (fullPower - Policy.FULL_POWER.paperDbw + sumRate - Policy.SUM_RATE.paperDbw) / 2;
        double muDb = Double.isFinite(mean) ? Math.max(0, mean) : 0;
        return new ThresholdFit(muDb, ratioDb + muDb, fullPower - muDb, sumRate - muDb);
    }

    /** Tries ratios in steps of 8 dB, then 4, 2 and 1 dB to each side of the best. Returns all, the best first. */
    static List<ThresholdFit> search(IntFunction<ThresholdFit> atRatio) {
        Map<Integer, ThresholdFit> tried = new TreeMap<>();
        for (int ratio = LEAST_RATIO_DB; ratio <= MOST_RATIO_DB; ratio += COARSE_DB) {
            tried.put(ratio, atRatio.apply(ratio));
        }
        Comparator<ThresholdFit> closer = Comparator.comparingDouble(ThresholdFit::miss);
        for (int step = COARSE_DB / 2; step >= 1; step /= 2) {
            int best = Collections.min(tried.entrySet(), Map.Entry.comparingByValue(closer))
                    .getKey();
            tried.computeIfAbsent(best - step, atRatio::apply);
            tried.computeIfAbsent(best + step, atRatio::apply);
        }
        return tried.values().stream().sorted(closer).toList();
    }

    /** Measures a ratio on the setup's drops. */
    static ThresholdFit measure(Setup setup, int ratioDb) {
        PowerSweep sweep = new GeeFigure(5, 2).policies(reading(setup.withOwnMemo(), 0, ratioDb));
        int[] all = IntStream.range(0, setup.drops()).toArray();
        ToDoubleFunction<Policy> threshold =
                policy -> GeeComparison.of(sweep, policy.column).threshold(Policy.VISIBLE, all);
        return of(ratioDb, threshold.applyAsDouble(Policy.FULL_POWER), threshold.applyAsDouble(Policy.SUM_RATE));
    }

    /** Returns a setup with these parameters, both in dB. */
    static Setup reading(Setup setup, double muDb, double gainDb) {
        return setup.withMassiveMimo(setup.massiveMimo()
                .with("coefficients", "derived")
                .withAmplifierInefficiency(Units.dB(muDb))
                .withPathGainConstant(Units.dB(gainDb)));
    }

    /** Returns the root mean square of the two misses, in dB. */
    double miss() {
        return Math.hypot(fullPower - Policy.FULL_POWER.paperDbw, sumRate - Policy.SUM_RATE.paperDbw) / Math.sqrt(2);
    }
}
