package org.eeopt.reproduce.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.claims.Verdict;

/** The page on how claims 8–14 move with what the paper leaves open. */
final class SensitivityPage {
    private SensitivityPage() {}

    static Markdown of(Table data) {
        Markdown page = new Markdown().block("# Sensitivity");
        page.block("Each column changes one thing that the paper leaves open; drops: "
                + data.text("drops")
                + ", the same in every column. With fewer drops than [the report](README.md), the baseline can"
                + " differ from its verdicts. By default μ is 10, the path-gain constant is -81 dB, users join"
                + " the nearest station, and the massive MIMO coefficients are `derived`.");
        page.block("""
                **Bold** marks an estimate whose verdict is *reproduced*, which for claim 8 also depends on the
                share of drops that are optimal. The others are reproduced in trend, unless they say otherwise. A
                dash is a threshold outside -50 to -10 dBW, or no estimate. The intervals are in
                [sensitivity.csv](sensitivity.csv). A match among several tries is a hint at the paper's setting,
                and no confirmation of it.""");
        List<String> header = new ArrayList<>(List.of("Claim", "Estimate", "Setting"));
        header.addAll(data.texts("variant").stream().distinct().toList());
        page.table(
                header, data.groups("claim").stream().map(SensitivityPage::row).toList());
        Cells.unfinished(page, data);
        return page;
    }

    private static List<String> row(Table claim) {
        Measure measure = Measure.of(claim);
        List<String> cells = new ArrayList<>(List.of(Cells.claim(claim), measure.name(), Cells.setting(claim)));
        for (Table variant : claim.groups("variant")) {
            String estimate = measure.format(variant.number("estimate"));
            String verdict = variant.text("verdict");
            if (verdict.equals(Verdict.REPRODUCED.label())) {
                cells.add("**" + estimate + "**");
            } else {
                cells.add(verdict.equals(Verdict.REPRODUCED_IN_TREND.label()) ? estimate : estimate + ", " + verdict);
            }
        }
        return cells;
    }
}
