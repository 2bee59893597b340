package org.eeopt.reproduce.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.claims.DropStatistic;
import org.eeopt.reproduce.internal.exhibits.IterationsTable;

/** The page on how far the sequential method falls below the optimum. */
final class GapPage {
    private static final List<String> HEADER = List.of(
            "K",
            "Cross gains [dB]",
            "Drops",
            "Optimal (95% interval)",
            "Mean gap",
            "Median",
            "90th percentile",
            "99th percentile",
            "Largest");

    private GapPage() {}

    /** Returns a sentence on what Table I's stopping rule loses on that table's networks, if the data have them. */
    static String costOfStopping(Table data) {
        Table row = data.where("scenario", "massive-mimo")
                .where("links", Integer.toString(IterationsTable.LINKS))
                .where("strength_db", "0")
                .where("rule", "table1");
        return row.size() == 0
                ? ""
                : Cells.format(
                        "Table I's stopping rule leaves it %.1f%% short on average at K = 8.",
                        100 * row.number("mean_gap"));
    }

    static Markdown of(Table data, boolean picture) {
        Markdown page = new Markdown().block("# The sequential method's gap").block("""
                The paper shows only the means, as does [the report](README.md). A gap is the sequential
                method's loss in one drop, relative to the certified optimum, and *optimal* means a gap of at
                most 0.02%. *Cross gains* is what is added to the interfering gains. Where the largest gap is a
                link, `eeopt solve FILE` replays that drop. Pmax is the scenario's, by default -20 dBW. Data:
                [gap.csv](gap.csv).

                There are two stopping rules. The figures run the method to convergence, at a KKT point. Table I
                stops at a change of 1%, which can be well short of that.""");
        if (picture) {
            page.block("![The sequential method's mean gap at K = 8](gap.png)");
        }
        for (Table scenario : data.groups("scenario")) {
            for (Table rows : scenario.groups("rule")) {
                page.block("## " + (rows.text("scenario").equals("lte") ? "LTE" : "Massive MIMO")
                                + (rows.text("rule").equals("table1") ? ", under Table I's rule" : ", to convergence"))
                        .table(
                                HEADER,
                                IntStream.range(0, rows.size())
                                        .mapToObj(i -> row(rows, i))
                                        .toList());
            }
        }
        Cells.unfinished(page, data);
        return page;
    }

    private static List<String> row(Table data, int i) {
        List<String> cells = new ArrayList<>();
        for (String column : List.of("links", "strength_db", "drops")) {
            cells.add(data.texts(column).get(i));
        }
        cells.add(new DropStatistic(
                        data.numbers("share_optimal")[i],
                        data.numbers("share_optimal_low")[i],
                        data.numbers("share_optimal_high")[i])
                .text(share -> Cells.format("%.1f%%", 100 * share)));
        cells.add(DropStatistic.percent(data.numbers("mean_gap")[i])
                + Cells.plusMinus(100 * data.numbers("mean_gap_ci95")[i]));
        for (String column : List.of("median_gap", "p90_gap", "p99_gap")) {
            cells.add(DropStatistic.percent(data.numbers(column)[i]));
        }
        String largest = DropStatistic.percent(data.numbers("max_gap")[i]);
        String file = data.texts("worst_file").get(i).replaceFirst("^worst/", "");
        cells.add(file.isEmpty() ? largest : "[" + largest + "](worst/" + file + ")");
        return cells;
    }
}
