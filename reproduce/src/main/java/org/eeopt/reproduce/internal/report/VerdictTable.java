package org.eeopt.reproduce.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.claims.Agreement;
import org.eeopt.reproduce.internal.claims.Verdict;

/** The first page's verdicts, with one line for each claim, however many settings it was measured in. */
final class VerdictTable {
    /** Up to so many settings are named, and more are counted. */
    private static final int MOST_NAMED = 2;

    private VerdictTable() {}

    static void add(Markdown page, Table data) {
        boolean apart = Cells.judgesApart(data);
        Map<String, List<Table>> claims = Cells.byClaim(data);
        page.block("## Verdicts");
        if (apart) {
            page.block(summary(data));
        }
        List<List<String>> rows = new ArrayList<>();
        claims.forEach((id, parts) -> {
            String claim = "[" + id + "](claims.md#claim-" + id + "). " + Cells.statement(parts);
            rows.add(
                    apart
                            ? List.of(claim, number(parts), trend(parts), verdict(parts) + rarity(parts))
                            : List.of(claim, verdict(parts)));
        });
        page.table(
                apart ? List.of("The paper says", "Number", "Trend", "Verdict") : List.of("The paper says", "Verdict"),
                rows);
    }

    /** Counts whole claims, so that one with many parts or settings has no more weight than another. */
    private static String summary(Table data) {
        Collection<List<Table>> claims = data.groups("claim").stream()
                .collect(Collectors.groupingBy(row -> Cells.claim(row).replaceAll("\\D", "")))
                .values();
        ToLongFunction<Predicate<Table>> count = test ->
                claims.stream().filter(rows -> rows.stream().anyMatch(test)).count();
        return String.format(
                Locale.ROOT,
                "**Of %d claims with a number, %d differ from ours in some setting. Of all %d, %d"
                        + " differ in trend, and %d"
                        + " hold in under 90%% of drops.** *In trend* means that the behaviour is"
                        + " there, but not the number"
                        + " or the statement's full strength. The paper omits parameters, so a"
                        + " difference need not be its error.",
                count.applyAsLong(row -> row.text("number").startsWith(Agreement.AGREES) || differs(row, "number")),
                count.applyAsLong(row -> differs(row, "number")),
                claims.size(),
                count.applyAsLong(row -> differs(row, "trend")),
                count.applyAsLong(row -> row.number("share") < Agreement.NEARLY_ALL));
    }

    private static boolean differs(Table row, String column) {
        return row.text(column).startsWith(Agreement.DIFFERS);
    }

    private static String number(List<Table> parts) {
        List<Table> differing = differing(parts, "number");
        double[] factors = sorted(differing, "factor");
        String text = parts.size() <= MOST_NAMED || factors.length == 0
                ? listed(parts, "number")
                : Agreement.DIFFERS + " by a factor of " + range(factors, Agreement::factor) + " in " + differing.size()
                        + " of " + parts.size() + " settings";
        return text.replace(Agreement.NONE.text(), "–").replace(Agreement.DIFFERS, "**" + Agreement.DIFFERS + "**");
    }

    private static String trend(List<Table> parts) {
        double[] shares = sorted(parts, "share");
        return parts.size() > 1
                        && shares.length == parts.size()
                        && differing(parts, "trend").isEmpty()
                ? Agreement.AGREES + " in " + range(shares, Agreement::percent) + " of drops"
                : listed(parts, "trend");
    }

    private static String verdict(List<Table> parts) {
        return listed(parts, "verdict").replace(Verdict.REPRODUCED_IN_TREND.label(), "in trend");
    }

    /** A verdict on the shown drop must not pass for one on all drops. */
    private static String rarity(List<Table> parts) {
        Table row = parts.get(0);
        boolean rare = parts.size() == 1
                && row.text("verdict").equals(Verdict.REPRODUCED.label())
                && row.number("share") < Agreement.NEARLY_ALL;
        return rare ? ", but holds in " + Agreement.percent(row.number("share")) + " of all drops" : "";
    }

    /** Returns a column's distinct texts, each with its settings or their count if there are several. */
    private static String listed(List<Table> parts, String column) {
        Map<String, List<String>> settings = parts.stream()
                .collect(Collectors.groupingBy(
                        part -> part.text(column),
                        LinkedHashMap::new,
                        Collectors.mapping(Cells::setting, Collectors.toList())));
        if (settings.size() == 1) {
            return parts.get(0).text(column);
        }
        return settings.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (parts.size() <= MOST_NAMED
                                ? " at " + entry.getValue().get(0)
                                : " (" + entry.getValue().size() + " of " + parts.size() + ")"))
                .collect(Collectors.joining("; "));
    }

    private static List<Table> differing(List<Table> parts, String column) {
        return parts.stream().filter(part -> differs(part, column)).toList();
    }

    private static double[] sorted(List<Table> parts, String column) {
        return parts.stream()
                .mapToDouble(part -> part.number(column))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    private static String range(double[] sorted, DoubleFunction<String> format) {
        return Stream.of(sorted[0], sorted[sorted.length - 1])
                .map(format::apply)
                .distinct()
                .collect(Collectors.joining("–"));
    }
}
