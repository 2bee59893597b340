package org.eeopt.reproduce.internal.claims;

/**
 * One of the paper's claims, judged.
 *
 * @param id the claim's number, with a letter or a Pmax after it where the claim has parts
 * @param paper the paper's statement, in our words
 * @param measured our measurement with its 95% interval, in words
 * @param verdict what the rule makes of it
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
        String rule,
        double estimate,
        double low,
        double high,
        long unfinished) {}
