package org.eeopt.reproduce.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.claims.Agreement;
import org.eeopt.reproduce.internal.exhibits.Exhibit;

/** The wording of numbers and settings, alike on every page. */
final class Cells {
    private Cells() {}

    /** Formats a number, or gives a dash for an unknown one. */
    static String format(String pattern, double value) {
        return Double.isNaN(value)
                ? "–"
                : String.format(Locale.ROOT, pattern, value).replaceFirst("^-(0\\.0+)$", "$1");
    }

    static String plusMinus(double halfWidth) {
        return Double.isNaN(halfWidth) ? "" : format(" ± %.2f", halfWidth);
    }

    /** Returns the number of the claim that a row is part of. */
    static String claim(Table row) {
        return row.text("claim").replaceFirst("@.*", "");
    }

    /** Returns in words the setting that tells a row from its claim's others, or nothing if there are none. */
    static String setting(Table row) {
        String code = row.text("claim").replaceFirst("^[^@]*@?", "");
        return code.startsWith("-")
                ? code + " dBW"
                : code.replace("LTE-", "LTE, ").replace("K", "K = ");
    }

    /** Returns the rows of each claim, in order. */
    static Map<String, List<Table>> byClaim(Table data) {
        return data.groups("claim").stream()
                .collect(Collectors.groupingBy(Cells::claim, LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns the whole sentences with which the paper's statement starts in each of a claim's rows. */
    static String statement(List<Table> parts) {
        String shared = parts.get(0).text("paper");
        for (Table part : parts) {
            while (!part.text("paper").startsWith(shared)) {
                shared = shared.substring(0, shared.lastIndexOf(". ") + 1);
            }
        }
        return shared;
    }

    /** Returns whether a table judges numbers and trends apart, which one of release 0.1.0 does not. */
    static boolean judgesApart(Table data) {
        return data.columns().contains("number");
    }

    /** Returns how many rows have a number that agrees with the paper's. */
    static long agreeing(List<Table> rows) {
        return rows.stream()
                .filter(row -> row.text("number").equals(Agreement.AGREES))
                .count();
    }

    /** Adds a warning if any solve behind these data hit a limit or failed. */
    static void unfinished(Markdown page, Table data) {
        long count = Exhibit.unfinished(data);
        if (count > 0) {
            page.block("**Solves that hit a limit or failed, and are included: " + count + ".**");
        }
    }
}
