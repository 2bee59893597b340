package org.eeopt.reproduce.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.exhibits.Exhibit;

/** The report's sections on claims.csv. Rows whose ids agree up to an "@" are parts of one claim. */
final class ClaimSections {
    private final Map<String, List<Table>> claims = new LinkedHashMap<>();

    ClaimSections(Table data) {
        for (Table row : data.groups("claim")) {
            claims.computeIfAbsent(cell(row, "claim").replaceFirst("@.*", ""), id -> new ArrayList<>())
                    .add(row);
        }
    }

    /** Adds one line for each claim. */
    void summary(Markdown page) {
        List<List<String>> rows = new ArrayList<>();
        claims.forEach(
                (id, parts) -> rows.add(List.of("[" + id + "](#claim-" + id + ")", statement(parts), verdicts(parts))));
        page.block("## Verdicts").table(List.of("Claim", "The paper says", "Verdict"), rows);
        page.block("""
                The code computes each verdict by the rule stated under [the claim](#the-claims). *In trend* means that
                the behaviour is there, but not the paper's number or the full strength of its statement. The paper
                omits several parameters, so a number that differs may come from our choice of them, and need not be an
                error in the paper. Claims about one drop also give the share of drops in which they hold.""");
        List<String> thresholds = Stream.of("10", "11")
                .flatMap(id -> claims.getOrDefault(id, List.of()).stream())
                .filter(part -> !cell(part, "estimate").isEmpty())
                .map(part ->
                        String.format(Locale.ROOT, "%.1f dBW (%s)", part.numbers("estimate")[0], cell(part, "claim")))
                .toList();
        if (!thresholds.isEmpty()) {
            page.block("Our thresholds for claims 10 and 11 are " + String.join(", ", thresholds) + ".");
        }
    }

    /** Adds every claim's measurements and rule. */
    void details(Markdown page) {
        page.block("## The claims").block("""
                The data are in [claims.csv](claims.csv). Brackets hold 95% intervals: Wilson's for shares, Student's
                for means, and a seeded percentile bootstrap over drops (999 resamples) for thresholds and ratios of
                means. Claims 8–14 are judged on the estimate, not on its interval, and are *not testable* if more than
                1% of their problems hit a limit. A claim that meets no test of its rule is *not reproduced*. The
                rules' tolerances are our choice, so read each measurement as well as its verdict.""");
        claims.forEach((id, parts) -> {
            String shared = sharedSentences(parts);
            page.block("### Claim " + id);
            if (parts.size() == 1) {
                page.block("**The paper:** " + shared)
                        .block("**Measured:** " + measured(parts.get(0)))
                        .block("**Verdict:** " + verdicts(parts) + ".");
            } else {
                if (!shared.isEmpty()) {
                    page.block("**The paper:** " + shared);
                }
                page.table(
                        List.of("Part", "In the paper", "Measured", "Verdict"),
                        parts.stream()
                                .map(part -> List.of(
                                        cell(part, "claim"),
                                        cell(part, "paper")
                                                .substring(shared.length())
                                                .strip(),
                                        measured(part),
                                        cell(part, "verdict")))
                                .toList());
            }
            parts.stream().map(part -> cell(part, "rule")).distinct().forEach(rule -> page.block("**Rule:** " + rule));
        });
    }

    /** Returns a cell of a table's first row. */
    static String cell(Table row, String column) {
        return row.texts(column).get(0);
    }

    private static String measured(Table part) {
        long unfinished = Exhibit.unfinished(part);
        return cell(part, "measured") + (unfinished == 0 ? "" : " Unfinished solves: " + unfinished + ".");
    }

    private static String statement(List<Table> parts) {
        String shared = sharedSentences(parts);
        return shared.isEmpty() ? cell(parts.get(0), "paper") : shared;
    }

    /** Returns the whole sentences with which every part's statement starts. */
    private static String sharedSentences(List<Table> parts) {
        String shared = cell(parts.get(0), "paper");
        for (Table part : parts) {
            while (!cell(part, "paper").startsWith(shared)) {
                shared = shared.substring(0, shared.lastIndexOf(". ") + 1);
            }
        }
        return shared;
    }

    private static String verdicts(List<Table> parts) {
        Map<String, List<String>> byVerdict = new LinkedHashMap<>();
        for (Table part : parts) {
            byVerdict
                    .computeIfAbsent(cell(part, "verdict"), verdict -> new ArrayList<>())
                    .add(cell(part, "claim").replaceFirst(".*@", ""));
        }
        return byVerdict.entrySet().stream()
                .map(entry -> "**" + entry.getKey() + "**"
                        + (parts.size() == 1 ? "" : " (" + String.join(", ", entry.getValue()) + ")"))
                .collect(Collectors.joining("; "));
    }
}
