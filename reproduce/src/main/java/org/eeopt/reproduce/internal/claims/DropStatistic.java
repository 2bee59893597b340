package org.eeopt.reproduce.internal.claims;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A statistic of the drops, with its 95% interval. The ends are NaN if there is only one drop. */
public record DropStatistic(double estimate, double low, double high) {
    private static final int RESAMPLES = 999;
    private static final int TAIL = 25;

    /**
     * Returns the percentile bootstrap's interval. Whole drops are resampled, so methods and power levels stay paired.
     *
     * @param statistic takes the indices of the drops in a sample
     */
    static DropStatistic bootstrap(long seed, int drops, ToDoubleFunction<int[]> statistic) {
        double estimate = statistic.applyAsDouble(IntStream.range(0, drops).toArray());
        if (drops < 2) {
            return new DropStatistic(estimate, Double.NaN, Double.NaN);
        }
        Random random = new Random(seed);
        double[] values = new double[RESAMPLES];
        for (int i = 0; i < RESAMPLES; i++) {
            values[i] = statistic.applyAsDouble(random.ints(drops, 0, drops).toArray());
        }
        Arrays.sort(values);
        return new DropStatistic(estimate, values[TAIL - 1], values[RESAMPLES - TAIL]);
    }

    /** Returns a fraction as a percentage with two decimals. */
    public static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.2f%%", Math.round(1e4 * fraction) / 100.0);
    }

    /** Returns words such as "3 (2 to 4)". */
    public String text(DoubleFunction<String> format) {
        String ends = Double.isNaN(low) ? "" : " (" + format.apply(low) + " to " + format.apply(high) + ")";
        return format.apply(estimate) + ends;
    }

    /** Returns a claim whose main number is this one. */
    Claim claim(
            String id,
            String paper,
            String measured,
            Verdict verdict,
            Agreement number,
            Agreement trend,
            String rule,
            long unfinished) {
        return new Claim(
                id,
                paper,
                measured,
                verdict,
                number.under(verdict),
                trend.under(verdict),
                rule,
                estimate,
                low,
                high,
                unfinished);
    }
}
