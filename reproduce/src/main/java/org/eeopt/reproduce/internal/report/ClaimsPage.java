package org.eeopt.reproduce.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.exhibits.Exhibit;

/** The page of every claim's measurements and rule. */
final class ClaimsPage {
    private ClaimsPage() {}

    static Markdown of(Table data) {
        Markdown page = new Markdown().block("# The claims and their rules").block("""
                The code computes each verdict of [the report](README.md) by the rule stated here, from
                [claims.csv](claims.csv). A claim that meets no test of its rule is *not reproduced*. The rules'
                tolerances are our choice, so read each measurement as well.

                Brackets hold 95% intervals: Wilson's for shares, Student's for means, and a seeded percentile
                bootstrap over drops (999 resamples) for thresholds and ratios of means. Claims 8–14 are judged
                on the estimate, and are *not testable* if more than 1% of their problems hit a limit.

                Claims 1–4 are about the drops of Figs. 1 and 2, whose captions say how they were chosen. *Strong
                interference* means that the users cannot all have 75% of their best efficiency at once.""");
        if (Cells.judgesApart(data)) {
            page.block("""
                    A number *agrees* if it passes its rule's test for *reproduced*. Otherwise it *differs*, by the
                    larger of ours and the paper's over the smaller. Where each drop shows a trend or does not, one
                    drop suffices for claims 1–4, which the paper makes of one network. The others need half.""");
        }
        List<String> judged = Cells.judgesApart(data) ? List.of("Number", "Trend", "Verdict") : List.of("Verdict");
        Cells.byClaim(data).forEach((id, parts) -> {
            page.block("## Claim " + id).block("**The paper:** " + Cells.statement(parts));
            if (parts.size() == 1) {
                page.block("**Measured:** " + measured(parts.get(0)))
                        .block(judged.stream()
                                .map(name -> "**" + name + ":** " + cell(parts.get(0), name) + ".")
                                .collect(Collectors.joining(" ")));
            } else {
                page.table(
                        Stream.concat(Stream.of("Setting", "Measured"), judged.stream())
                                .toList(),
                        parts.stream()
                                .map(part -> Stream.concat(
                                                Stream.of(setting(part, parts), measured(part)),
                                                judged.stream().map(name -> cell(part, name)))
                                        .toList())
                                .toList());
            }
            parts.stream().map(part -> part.text("rule")).distinct().forEach(rule -> page.block("**Rule:** " + rule));
        });
        return page;
    }

    /** Returns what the paper's statement in one row adds to that of all. */
    private static String setting(Table part, List<Table> parts) {
        return part.text("paper")
                .substring(Cells.statement(parts).length())
                .strip()
                .replaceFirst("^Setting: ", "");
    }

    private static String cell(Table part, String heading) {
        return part.text(heading.toLowerCase(Locale.ROOT));
    }

    private static String measured(Table part) {
        long unfinished = Exhibit.unfinished(part);
        return part.text("measured") + (unfinished == 0 ? "" : " Unfinished solves: " + unfinished + ".");
    }
}
