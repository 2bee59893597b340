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
            claims.computeIfAbsent(row.text("claim").replaceFirst("@.*", ""), id -> new ArrayList<>())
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
                .filter(part -> !part.text("estimate").isEmpty())
                .map(part -> String.format(Locale.ROOT, "%.1f dBW (%s)", part.number("estimate"), part.text("claim")))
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
                                        part.text("claim"),
                                        part.text("paper")
                                                .substring(shared.length())
                                                .strip(),
                                        measured(part),
                                        part.text("verdict")))
                                .toList());
            }
            parts.stream().map(part -> part.text("rule")).distinct().forEach(rule -> page.block("**Rule:** " + rule));
        });
    }

    private static String measured(Table part) {
        long unfinished = Exhibit.unfinished(part);
        return part.text("measured") + (unfinished == 0 ? "" : " Unfinished solves: " + unfinished + ".");
    }

    private static String statement(List<Table> parts) {
        String shared = sharedSentences(parts);
        return shared.isEmpty() ? parts.get(0).text("paper") : shared;
    }

    /** Returns the whole sentences with which every part's statement starts. */
    private static String sharedSentences(List<Table> parts) {
        String shared = parts.get(0).text("paper");
        for (Table part : parts) {
            while (!part.text("paper").startsWith(shared)) {
                shared = shared.substring(0, shared.lastIndexOf(". ") + 1);
            }
        }
        return shared;
    }

    private static String verdicts(List<Table> parts) {
        Map<String, List<String>> byVerdict = new LinkedHashMap<>();
        for (Table part : parts) {
            byVerdict
                    .computeIfAbsent(part.text("verdict"), verdict -> new ArrayList<>())
                    .add(part.text("claim").replaceFirst(".*@", ""));
        }
        return byVerdict.entrySet().stream()
                .map(entry -> "**" + entry.getKey() + "**"
                        + (parts.size() == 1 ? "" : " (" + String.join(", ", entry.getValue()) + ")"))
                .collect(Collectors.joining("; "));
    }
}
