package org.eeopt.reproduce.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.claims.DropStatistic;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;

/** The page that holds the certified solver's points against the paper's own method. */
final class BrbPage {
    private static final double MEGA = 1e6;

    private BrbPage() {}

    /** Returns the finding in a sentence. */
    static String finding(Table data) {
        long conflicts = Math.round(Arrays.stream(data.numbers("conflicts")).sum());
        return String.format(
                Locale.ROOT,
                "On the first %s of Fig. 5's drops, at every Pmax, BRB at a tolerance of %s is"
                        + " within %s of `certified`, and %s.%s",
                data.text("drops"),
                DropStatistic.percent(data.number("tolerance")).replace(".00", ""),
                Cells.format(
                        "%.2f%%",
                        Math.ceil(1e4
                                        * Arrays.stream(data.numbers("largest_difference"))
                                                .max()
                                                .orElse(0))
                                / 100),
                conflicts == 0
                        ? "neither beats the other's bound"
                        : "**one beats the other's bound " + conflicts + " times**",
                Exhibit.unfinished(data) == 0 ? "" : " **Unfinished solves: " + Exhibit.unfinished(data) + ".**");
    }

    static Markdown of(Table data) {
        Markdown page = new Markdown()
                .block("# The paper's BRB against the certified solver")
                .block("""
                The "monotonic" curves of [the report](README.md) come from `certified`, which is much faster
                than the paper's branch-reduce-and-bound (BRB). Here the paper's method solves the first drops
                of Fig. 5 again: Dinkelbach's algorithm from λ = 0, with BRB for each subproblem, and no local
                search. The means are over those drops alone, in Mbit/J. Data: [brb.csv](brb.csv).""")
                .block(finding(data));
        page.table(
                List.of("Pmax [dBW]", "`certified`", "BRB", "BRB's bound", "Largest difference in a drop"),
                data.groups(PowerSweep.PMAX).stream()
                        .map(row -> List.of(
                                row.text(PowerSweep.PMAX),
                                Cells.format("%.3f", row.number("monotonic") / MEGA),
                                Cells.format("%.3f", row.number("brb") / MEGA),
                                Cells.format("%.3f", row.number("brb_bound") / MEGA),
                                Cells.format("%.3f%%", 100 * row.number("largest_difference"))))
                        .toList());
        return page;
    }
}
