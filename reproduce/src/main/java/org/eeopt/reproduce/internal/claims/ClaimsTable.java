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
                .map(claim -> claim.judged(new Row()
                        .put("claim", claim.id())
                        .put("paper", claim.paper())
                        .put("measured", claim.measured())
                        .put("verdict", claim.verdict().label())
                        .put("rule", claim.rule())
                        .put("estimate", claim.estimate())
                        .put("low", claim.low())
                        .put("high", claim.high())
                        .put(UNFINISHED, claim.unfinished())))
                .toList());
    }

    @Override
    public String text(Table data) {
        StringBuilder text =
                new StringBuilder(String.format("%nThe paper's claims (see README.md; after an @ stands K or Pmax)%n"));
        for (Verdict verdict : Verdict.values()) {
            text.append(
                    line(verdict.label(), data.where("verdict", verdict.label()).texts("claim")));
        }
        if (data.columns().contains("number")) {
            List<String> ids = data.groups("claim").stream()
                    .filter(claim -> claim.text("number").startsWith(Agreement.DIFFERS))
                    .map(claim -> claim.text("claim"))
                    .toList();
            text.append(line("number differs", ids));
        }
        if (Exhibit.unfinished(data) > 0 && Exhibit.unfinished(data) == Exhibit.unfinished(data.where("claim", "6c"))) {
            text.append(String.format("Only BRB at its finest tolerance (6c) hit a limit, which is expected.%n"));
        }
        return text.append(System.lineSeparator()).toString();
    }

    private static String line(String label, List<String> ids) {
        return String.format(Locale.ROOT, "%20s %3d  %s", label, ids.size(), String.join(" ", ids))
                        .stripTrailing()
                + System.lineSeparator();
    }
}
