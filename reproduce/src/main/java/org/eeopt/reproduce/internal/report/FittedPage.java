package org.eeopt.reproduce.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.claims.DropStatistic;
import org.eeopt.reproduce.internal.claims.FittedReading;
import org.eeopt.reproduce.internal.exhibits.Policy;

/** The page on the fitted reading, and its part of the first page. */
final class FittedPage {
    private FittedPage() {}

    /** Returns the estimate of a claim under the fitted reading, if it has one. */
    static double estimate(Table data, String claim) {
        return data.where("claim", claim).number("estimate");
    }

    /** Adds the thresholds of both readings, and how each fares on what the fit did not see. */
    static void summary(Markdown page, Table data, Optional<Table> claims) {
        page.block("## A second reading, fitted")
                .block("[Fitting](fitted.md) two omitted parameters to the thresholds at K = 2 alone gives "
                        + parameters(data) + ". The defaults do not change.");
        List<List<String>> rows = new ArrayList<>();
        for (Table row : judged(data)) {
            if (isThreshold(row)) {
                Policy policy = Cells.claim(row).equals("10") ? Policy.FULL_POWER : Policy.SUM_RATE;
                double usual =
                        claims.map(table -> estimate(table, row.text("claim"))).orElse(Double.NaN);
                rows.add(List.of(
                        policy.label + ", " + Cells.setting(row)
                                + (row.text("role").equals(FittedReading.FITTED) ? "" : " (held out)"),
                        Integer.toString(policy.paperDbw),
                        Cells.format("%.1f", usual),
                        Cells.format("%.1f", row.number("estimate"))));
            }
        }
        page.table(List.of("Optimal up to [dBW]", "Paper", "Default", "Fitted"), rows);
        List<Table> heldOut = data.where("role", FittedReading.HELD_OUT).groups("claim");
        page.block("Of what was held out, the fitted reading matches " + score(heldOut) + "."
                + claims.filter(Cells::judgesApart)
                        .map(table -> heldOut.stream()
                                .map(row -> table.where("claim", row.text("claim")))
                                .toList())
                        .map(usual -> " The default matches " + score(usual) + ".")
                        .orElse("")
                + (Cells.agreeing(heldOut) == heldOut.size() ? "" : " So it is not shown to be the authors' setting."));
    }

    static Markdown of(Table data) {
        Markdown page = new Markdown().block("# A second reading, fitted").block("""
                The paper omits the amplifier's inefficiency μ and the path-gain constant. Here both are fitted,
                by least squares in dB, to two numbers alone: the Pmax up to which full power (-34 dBW) and the
                highest sum rate (-28 dBW) give the optimal GEE at K = 2. Everything else is as in the rest of the run,
                with the `derived` coefficients. The rest of [the report](README.md) does not use this reading.
                Data: [fitted.csv](fitted.csv).""");
        page.block("The fit gives **" + parameters(data) + "**, on " + data.text("drops") + " drops.")
                .block("""
                Two parameters can be expected to fit two numbers, so only the rows that were held out are
                evidence, and they are weak evidence. The paper states one pair of thresholds for K = 2 and 3
                together. They are read off a plot, and ours depend on our choice that curves part at 1%. And we
                had seen how μ = 1 fares on all these numbers before we chose to fit.""");
        page.block("## The fitted reading against the paper")
                .table(
                        List.of("Quantity", "Setting", "Role", "Fitted (95% interval)", "Number", "Verdict"),
                        judged(data).stream()
                                .map(row -> List.of(
                                        Measure.of(row).name(),
                                        Cells.setting(row),
                                        row.text("role"),
                                        new DropStatistic(row.number("estimate"), row.number("low"), row.number("high"))
                                                .text(Measure.of(row)::format),
                                        row.text("number"),
                                        row.text("verdict")))
                                .toList());
        Cells.unfinished(page, data);
        page.block("## The pairs that were tried").block("""
                Multiplying μ and the path gain by the same factor only shifts both thresholds. So the search is
                over their ratio, in steps down to 1 dB, and each ratio takes its best μ of at least 1. The best
                pair is first.""");
        page.table(
                List.of("μ", "Path-gain constant [dB]", "Full power's threshold [dBW]", "Sum rate's threshold [dBW]"),
                tried(data.where("role", FittedReading.TRIED)));
        return page;
    }

    /** Each pair has two rows, one for each threshold. */
    private static List<List<String>> tried(Table rows) {
        return IntStream.range(0, rows.size() / 2)
                .mapToObj(pair -> List.of(
                        Cells.format("%.2f", rows.numbers("amplifier_inefficiency")[2 * pair]),
                        Cells.format("%.1f", rows.numbers("path_gain_db")[2 * pair]),
                        Cells.format("%.1f", rows.numbers("estimate")[2 * pair]),
                        Cells.format("%.1f", rows.numbers("estimate")[2 * pair + 1])))
                .toList();
    }

    private static List<Table> judged(Table data) {
        return Stream.of(FittedReading.FITTED, FittedReading.HELD_OUT)
                .flatMap(role -> data.where("role", role).groups("claim").stream())
                .toList();
    }

    private static boolean isThreshold(Table row) {
        return List.of("10", "11").contains(Cells.claim(row));
    }

    private static String score(List<Table> rows) {
        List<Table> thresholds = rows.stream().filter(FittedPage::isThreshold).toList();
        List<Table> entries = rows.stream().filter(row -> !isThreshold(row)).toList();
        return Cells.agreeing(thresholds) + " of " + thresholds.size() + " thresholds and " + Cells.agreeing(entries)
                + " of Table I's " + entries.size() + " entries";
    }

    private static String parameters(Table data) {
        double mu = data.number("amplifier_inefficiency");
        return (mu == 1 ? "μ = 1, the least possible," : Cells.format("μ = %.2f", mu))
                + Cells.format(" and a path-gain constant of %.1f dB", data.number("path_gain_db"));
    }
}
