package org.eeopt.reproduce.internal.claims;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.setup.Setup;

/** Claims 8–14 again, with one of the parameters that the paper leaves out changed at a time, on the same drops. */
public final class SensitivityStudy implements Exhibit {
    private static final int MOST_DROPS = 200;

    @Override
    public String name() {
        return "sensitivity";
    }

    @Override
    public Table compute(Setup setup) {
        Setup base = setup.withDrops(Math.min(setup.drops(), MOST_DROPS));
        List<Row> rows = new ArrayList<>(rows("baseline", base));
        rows.addAll(rows("μ = 1", changed(base, "amplifierInefficiency", "1")));
        rows.addAll(rows("μ = 4", changed(base, "amplifierInefficiency", "4")));
        rows.addAll(rows("path gain -91 dB", changed(base, "pathGainConstant", "-91 dB")));
        rows.addAll(rows("path gain -71 dB", changed(base, "pathGainConstant", "-71 dB")));
        rows.addAll(rows("strongest station", changed(base, "association", "strongest")));
        rows.addAll(rows("as-printed", base.withMassiveMimo(base.massiveMimo().with("coefficients", "as-printed"))));
        return Table.of(rows);
    }

    private static Setup changed(Setup setup, String parameter, String value) {
        return setup.withMassiveMimo(setup.massiveMimo().with(parameter, value))
                .withLte(setup.lte().with(parameter, value));
    }

    private static List<Row> rows(String variant, Setup setup) {
        return SweepClaims.of(setup).stream()
                .map(claim -> claim.judged(new Row()
                        .put("variant", variant)
                        .put("claim", claim.id())
                        .put("verdict", claim.verdict().label())
                        .put("estimate", claim.estimate())
                        .put("low", claim.low())
                        .put("high", claim.high())
                        .put("drops", setup.drops())
                        .put(UNFINISHED, claim.unfinished())))
                .toList();
    }
}
