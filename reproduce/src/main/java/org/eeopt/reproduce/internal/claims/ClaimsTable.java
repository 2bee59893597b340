package org.eeopt.reproduce.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.setup.Setup;

/** Every claim of the paper, with our measurement and its verdict. */
public final class ClaimsTable implements Exhibit {
    @Override
    public String name() {
        return "claims";
    }

    @Override
    public Table compute(Setup setup) {
        List<Claim> claims = new ArrayList<>(DropClaims.of(setup));
        claims.addAll(SweepClaims.of(setup));
        return tabulate(claims);
    }

    /** Returns one row for each claim. */
    public static Table tabulate(List<Claim> claims) {
        return Table.of(claims.stream()
                .map(claim -> new Row()
                        .put("claim", claim.id())
                        .put("paper", claim.paper())
                        .put("measured", claim.measured())
                        .put("verdict", claim.verdict().label())
                        .put("rule", claim.rule())
                        .put("estimate", claim.estimate())
                        .put("low", claim.low())
                        .put("high", claim.high())
                        .put(UNFINISHED, claim.unfinished()))
                .toList());
    }

    @Override
    public String text(Table data) {
        StringBuilder text = new StringBuilder(String.format("%nThe paper's claims%n"));
        for (Verdict verdict : Verdict.values()) {
            List<String> ids = data.where("verdict", verdict.label()).texts("claim");
            String line =
                    String.format(Locale.ROOT, "%20s %3d  %s", verdict.label(), ids.size(), String.join(" ", ids));
            text.append(line.stripTrailing()).append(System.lineSeparator());
        }
        return text.append(System.lineSeparator()).toString();
    }
}
