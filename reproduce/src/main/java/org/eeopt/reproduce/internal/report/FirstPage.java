package org.eeopt.reproduce.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;

/** The report's first page: the verdicts, the figures and the table. It skips what the folder lacks. */
final class FirstPage {
    private static final int FIGURES = 7;

    private final Results results;
    private final List<String> changed;
    private final Markdown page = new Markdown();

    FirstPage(Results results, List<String> changed) {
        this.changed = changed;
        this.results = results;
    }

    Markdown text() throws IOException {
        page.block("# Reproduction report").block("""
                An independent check of Zappone, Björnson, Sanguinetti and Jorswieck, "Globally Optimal Energy-Efficient
                Power Control and Receiver Design in Wireless Networks" (2017). Our copy has no figures, so we compare
                with its text and Table I.

                A *drop* is one random network of K users, each with the power limit Pmax. GEE is the sum rate over the
                consumed power. WMEE and WSEE are the weighted minimum and sum of the users' efficiencies.""");
        if (!changed.isEmpty()) {
            page.block("**These results use other parameters than the defaults that the text describes:** "
                    + String.join("; ", changed) + ".");
        }
        page.block("""
                **"Monotonic" in Figs. 5–7 and Table I is computed by eeopt's `certified` solver**, as are Figs. 1
                and 2, since the paper's branch-reduce-and-bound (BRB) is too slow.
                """ + results.read("brb").map(BrbPage::finding).orElse(""));
        page.block("""
                **The sum-rate curve is a local solution**, as in the paper. The figures run the sequential method to
                convergence, with Newton steps that we added.
                """ + results.read("gap").map(GapPage::costOfStopping).orElse(""));
        links();
        Optional<Table> claims = results.read("claims");
        Optional<Table> fitted = results.read("fitted");
        claims.ifPresent(data -> VerdictTable.add(page, data));
        figures();
        results.read("table1").ifPresent(data -> iterations(data, fitted));
        fitted.ifPresent(data -> FittedPage.summary(page, data, claims));
        return page;
    }

    private void links() {
        List<String> links = new ArrayList<>();
        BiConsumer<String, String> offer = (file, link) -> {
            if (results.has(file)) {
                links.add(link);
            }
        };
        offer.accept("claims.csv", "[each claim's rule and measurement](claims.md)");
        offer.accept("brb.csv", "[the check by BRB](brb.md)");
        offer.accept("gap.csv", "[the sequential method's gap](gap.md)");
        offer.accept("sensitivity.csv", "[sensitivity](sensitivity.md)");
        offer.accept("manifest.json", "[parameters and checksums](manifest.json)");
        if (!links.isEmpty()) {
            page.block("More: " + String.join(", ", links) + ".");
        }
    }

    private void figures() throws IOException {
        boolean first = true;
        for (int number = 1; number <= FIGURES; number++) {
            String name = "fig" + number;
            Optional<Table> data = results.read(name);
            if (data.isEmpty()) {
                continue;
            }
            if (first) {
                page.block("## Figures");
                first = false;
            }
            if (results.has(name + ".png")) {
                page.block("![Fig. " + number + "](" + name + ".png)");
            }
            List<String> links = Stream.of("csv", "svg", "pdf")
                    .filter(type -> results.has(name + "." + type))
                    .map(type -> "[" + type + "](" + name + "." + type + ")")
                    .toList();
            page.block(
                    "**Fig. " + number + ".** " + caption(number, data.get()) + " (" + String.join(", ", links) + ").");
            Cells.unfinished(page, data.get());
        }
    }

    /** A caption says only what its table shows, also if another seed or an earlier release made it. */
    private static String caption(int number, Table data) {
        return switch (number) {
            case 1 -> "Two LTE users' efficiencies, in " + drop(data, " in which both transmit at maximum GEE");
            case 2 ->
                "Three LTE users, in " + drop(data, "")
                        + (data.columns().contains("witness")
                                ? ". The chord proves that the region is not convex"
                                : "");
            case 3 -> "BRB's bounds and their gap in one massive MIMO drop, K = 2";
            case 4 -> "BRB's bounds and their gap, K = 3";
            case 5 -> "Mean GEE in massive MIMO, K = 2, with 95% intervals. Our thresholds mark a loss of 1%";
            case 6 -> "Mean GEE, K = 3";
            default -> "Mean GEE, K = 8";
        };
    }

    private static String drop(Table data, String condition) {
        double share = data.columns().contains("eligible_share") ? data.number("eligible_share") : 0;
        return share == 0
                ? "drop " + data.text("drop")
                : "the first drop with strong interference" + condition
                        + Cells.format(", as in %.1f%% of drops", 100 * share);
    }

    private void iterations(Table data, Optional<Table> fitted) {
        page.block("## Table I")
                .block("Mean iterations at K = 8, with 95% intervals; drops: " + data.text("drops")
                        + " ([csv](table1.csv))."
                        + (fitted.isPresent() ? " *Fitted* is the second reading, below." : ""));
        List<String> header = new ArrayList<>(List.of("Pmax [dBW]"));
        for (String method : List.of("Monotonic", "Sequential")) {
            header.addAll(fitted.isPresent() ? List.of(method, "Fitted", "Paper") : List.of(method, "Paper"));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Table row : data.groups(PowerSweep.PMAX)) {
            String level = row.text(PowerSweep.PMAX);
            List<String> cells = new ArrayList<>(List.of(level));
            for (String method : List.of("monotonic", "sequential")) {
                String claim = (method.equals("monotonic") ? "12@" : "13@") + level;
                cells.add(Cells.format("%.2f", row.number(method)) + Cells.plusMinus(row.number(method + "_ci95")));
                fitted.ifPresent(table -> cells.add(Cells.format("%.2f", FittedPage.estimate(table, claim))));
                cells.add(Cells.format("%.2f", row.number("paper_" + method)));
            }
            rows.add(cells);
        }
        page.table(header, rows);
        Cells.unfinished(page, data);
        page.block("""
                **Agreement here is weak evidence.** Our defaults come from the first author's code for a related paper,
                but we compared eight readings with this table before keeping them.""");
    }
}
