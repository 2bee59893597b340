package org.eeopt.reproduce.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.claims.DropStatistic;
import org.eeopt.reproduce.internal.claims.Verdict;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;

/** The report's tables of numbers: Table I, the gap study and the sensitivity study. */
final class StudySections {
    private StudySections() {}

    static void iterations(Markdown page, Table data) {
        page.block("## Table I")
                .block("Mean outer iterations for K = 8, with 95% intervals; drops: "
                        + data.text("drops")
                        + ". Both methods start from full power, and stop when the GEE's squared"
                        + " relative change is at most `squaredChange`, by default 1e-4."
                        + " Data: [table1.csv](table1.csv).");
        page.table(
                List.of("Pmax [dBW]", "Monotonic", "Paper", "Sequential", "Paper"),
                data.groups(PowerSweep.PMAX).stream()
                        .map(row -> List.of(
                                row.text(PowerSweep.PMAX),
                                mean(row, "monotonic"),
                                format("%.2f", row.number("paper_monotonic")),
                                mean(row, "sequential"),
                                format("%.2f", row.number("paper_sequential"))))
                        .toList());
        unfinished(page, data);
        page.block("""
                **Agreement with this table is weak evidence.** The counts depend on parameters that the paper omits.
                Our defaults for μ and the path gain come from the first author's code for a related paper. But a pilot
                study tried eight readings of μ, the path gain and the SINR coefficients, and the defaults were also the
                closest of them to Table I. So the comparison is not a blind test.

                **There are two stopping rules.** Table I's stops at a change of 1%, which can be well short of a local
                optimum. The figures run the method to convergence. Claim 13 and the gap study show both.""");
    }

    static void gap(Markdown page, Table data, boolean picture) {
        page.block("## The sequential method's gap").block("""
                The paper shows only the means. A gap is the sequential method's loss in one drop, relative to the
                certified optimum, and *optimal* means a gap of at most 0.02%. *Cross gains* is what is added to the
                interfering gains. The rule `convergence` runs to a KKT point, and `table1` is Table I's. Where the
                largest gap is a link, `eeopt solve FILE` replays that drop. Data: [gap.csv](gap.csv).""");
        if (picture) {
            page.block("![The sequential method's gap](gap.png)");
        }
        page.table(
                List.of(
                        "Scenario",
                        "K",
                        "Cross gains [dB]",
                        "Rule",
                        "Drops",
                        "Optimal (95% interval)",
                        "Mean gap",
                        "Median",
                        "90th percentile",
                        "99th percentile",
                        "Largest"),
                IntStream.range(0, data.size()).mapToObj(i -> gapRow(data, i)).toList());
        unfinished(page, data);
    }

    static void sensitivity(Markdown page, Table data) {
        page.block("## Sensitivity");
        page.block("Each column changes one thing that the paper leaves open; drops: "
                + data.text("drops")
                + ", the same in every column. With fewer drops than above, the baseline can"
                + " differ from the verdicts there. By default μ is 10, the path-gain constant is -81 dB, users join"
                + " the nearest station, and the massive MIMO coefficients are `derived`.");
        page.block("""
                Each cell has the estimate and its verdict: **R** reproduced, T in trend, N not reproduced, ? not
                testable. A dash is a threshold outside -50 to -10 dBW, or no estimate. The intervals are in
                [sensitivity.csv](sensitivity.csv).""");
        List<String> header = new ArrayList<>(List.of("Claim", "Estimate"));
        header.addAll(data.texts("variant").stream().distinct().toList());
        List<Table> claims = data.groups("claim");
        page.table(header, claims.stream().map(StudySections::sensitivityRow).toList());
        List<String> matches = data.where("verdict", Verdict.REPRODUCED.label()).groups("variant").stream()
                .filter(variant -> variant.texts("claim").containsAll(List.of("10@K2", "11@K2")))
                .map(variant -> variant.text("variant"))
                .toList();
        if (!matches.isEmpty()) {
            page.block("Both of the paper's thresholds for K = 2 are reproduced under: " + String.join("; ", matches)
                    + ". A match among several tries is a hint at the paper's setting, and no confirmation of it.");
        }
        unfinished(page, data);
    }

    private static List<String> sensitivityRow(Table claim) {
        String id = claim.text("claim");
        EstimateFormat quantity = switch (id.replaceFirst("@.*", "")) {
            case "8" -> new EstimateFormat("shortfall of the mean [%]", 100, "%.2f");
            case "9" -> new EstimateFormat("growth over the last 10 dB [%]", 100, "%.2f");
            case "10" -> new EstimateFormat("full power's threshold [dBW]", 1, "%.1f");
            case "11" -> new EstimateFormat("sum rate's threshold [dBW]", 1, "%.1f");
            case "12" -> new EstimateFormat("monotonic iterations", 1, "%.2f");
            case "13" -> new EstimateFormat("sequential iterations", 1, "%.2f");
            default -> new EstimateFormat("drops that end at KKT points [%]", 100, "%.1f");
        };
        List<String> cells = new ArrayList<>(List.of(id, quantity.name()));
        for (Table variant : claim.groups("variant")) {
            String mark = switch (variant.text("verdict")) {
                case "reproduced" -> "**R**";
                case "reproduced in trend" -> "T";
                case "not reproduced" -> "N";
                default -> "?";
            };
            cells.add(format(quantity.pattern(), quantity.scale() * variant.number("estimate")) + " " + mark);
        }
        return cells;
    }

    private record EstimateFormat(String name, double scale, String pattern) {}

    private static List<String> gapRow(Table data, int i) {
        List<String> cells = new ArrayList<>();
        for (String column : List.of("scenario", "links", "strength_db", "rule", "drops")) {
            cells.add(data.texts(column).get(i));
        }
        cells.add(new DropStatistic(
                        data.numbers("share_optimal")[i],
                        data.numbers("share_optimal_low")[i],
                        data.numbers("share_optimal_high")[i])
                .text(share -> format("%.1f%%", 100 * share)));
        cells.add(
                DropStatistic.percent(data.numbers("mean_gap")[i]) + plusMinus(100 * data.numbers("mean_gap_ci95")[i]));
        for (String column : List.of("median_gap", "p90_gap", "p99_gap")) {
            cells.add(DropStatistic.percent(data.numbers(column)[i]));
        }
        String largest = DropStatistic.percent(data.numbers("max_gap")[i]);
        String file = data.texts("worst_file").get(i).replaceFirst("^worst/", "");
        cells.add(file.isEmpty() ? largest : "[" + largest + "](worst/" + file + ")");
        return cells;
    }

    /** Adds a warning if any solve behind these data hit a limit or failed. */
    static void unfinished(Markdown page, Table data) {
        long count = Exhibit.unfinished(data);
        if (count > 0) {
            page.block("**Solves that hit a limit or failed, and are included: " + count + ".**");
        }
    }

    private static String mean(Table row, String method) {
        return format("%.2f", row.number(method)) + plusMinus(row.number(method + "_ci95"));
    }

    private static String plusMinus(double halfWidth) {
        return Double.isNaN(halfWidth) ? "" : " ± " + format("%.2f", halfWidth);
    }

    private static String format(String pattern, double value) {
        return Double.isNaN(value)
                ? "–"
                : String.format(Locale.ROOT, pattern, value).replaceFirst("^-(0\\.0+)$", "$1");
    }
}
