package org.eeopt.reproduce.internal.claims;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Units;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.exhibits.IterationsTable;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * A second reading of the paper. The parameters that it omits are {@link ThresholdFit fitted} to its two thresholds at
 * K = 2, and then judged on what was held out: the thresholds at K = 3, and Table I.
 */
public final class FittedReading implements Exhibit {
    /** The role of the two rows that the fit used. */
    public static final String FITTED = "fitted";

    /** The role of the rows that test it. */
    public static final String HELD_OUT = "held out";

    /** The role of the thresholds under each pair of parameters that was tried, the best pair first. */
    public static final String TRIED = "tried";

    @Override
    public String name() {
        return "fitted";
    }

    @Override
    public Table compute(Setup asked) {
        Setup setup = asked.forVerdicts();
        List<ThresholdFit> tried = ThresholdFit.search(ratio -> ThresholdFit.measure(setup, ratio));
        ThresholdFit best = tried.get(0);
        Setup fitted = ThresholdFit.reading(setup, best.muDb(), best.gainDb());
        List<Claim> claims = new ArrayList<>(SweepClaims.thresholds(fitted, figure -> figure.policies(fitted)));
        Table table = new IterationsTable().compute(fitted);
        for (String method : List.of("monotonic", "sequential")) {
            for (int step = 0; step < table.size(); step++) {
                claims.add(IterationClaims.entry(method.equals("monotonic") ? 12 : 13, method, table, step, ""));
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Claim claim : claims) {
            Row row = row(claim.id().endsWith("@K2") ? FITTED : HELD_OUT, best, claim.id(), claim.estimate(), setup);
            rows.add(claim.judged(row.put("low", claim.low())
                    .put("high", claim.high())
                    .put(UNFINISHED, claim.unfinished())
                    .put("verdict", claim.verdict().label())));
        }
        for (ThresholdFit fit : tried) {
            rows.add(row(TRIED, fit, "10@K2", fit.fullPower(), setup));
            rows.add(row(TRIED, fit, "11@K2", fit.sumRate(), setup));
        }
        return Table.of(rows);
    }

    private static Row row(String role, ThresholdFit fit, String claim, double estimate, Setup setup) {
        return new Row()
                .put("role", role)
                .put("amplifier_inefficiency", Units.dB(fit.muDb()))
                .put("path_gain_db", fit.gainDb())
                .put("drops", setup.drops())
                .put("claim", claim)
                .put("estimate", estimate);
    }
}
