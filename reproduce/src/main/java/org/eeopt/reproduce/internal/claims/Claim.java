package org.eeopt.reproduce.internal.claims;

import org.eeopt.campaigns.internal.Table.Row;

/**
 * One of the paper's claims, judged.
 *
 * @param id the claim's number, with a letter or a Pmax after it where the claim has parts
 * @param paper the paper's statement, in our words
 * @param measured our measurement with its 95% interval, in words
 * @param verdict what the rule makes of it
 * @param number how the paper's number compares with ours
 * @param trend whether the behaviour is there, whatever the number
 * @param rule the rule, in words
 * @param estimate the main number of the measurement, or NaN if it has none
 * @param low the lower end of its 95% interval
 * @param high the upper end of its 95% interval
 * @param unfinished the solves behind it that hit a limit or failed
 */
public record Claim(
        String id,
        String paper,
        String measured,
        Verdict verdict,
        Agreement number,
        Agreement trend,
        String rule,
        double estimate,
        double low,
        double high,
        long unfinished) {

    Claim withTrend(Agreement other) {
        return new Claim(id, paper, measured, verdict, number, other, rule, estimate, low, high, unfinished);
    }

    /** Adds the columns that judge the number and the trend to a row. */
    Row judged(Row row) {
        return row.put("number", number.text())
                .put("trend", trend.text())
                .put("factor", number.size())
                .put("share", trend.size());
    }
}
