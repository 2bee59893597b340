package org.eeopt.reproduce.internal.exhibits;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.pareto.ParetoBoundary;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.scenarios.Scenario;

/**
 * The LTE drop that Fig. 1 or 2 shows. In many drops the users barely hear each other, and the region is a box. So the
 * figures take the first drop that is coupled: its users cannot all have 75% of their best efficiency at once.
 *
 * @param index the drop's index, which is 0 if no candidate is coupled
 * @param problem the drop
 * @param share the share of the candidates that are coupled
 */
public record CoupledDrop(int index, Problem problem, double share) {
    private static final int CANDIDATES = 1000;
    private static final double THRESHOLD = 0.75;

    /** Chooses among the seed's first thousand drops with K links. */
    public static CoupledDrop find(Setup setup, String name, int links) {
        Scenario scenario = setup.lte().withLinks(links);
        List<Boolean> coupled = setup.runner().map(name + " candidates", CANDIDATES, i -> {
            ParetoBoundary boundary = new ParetoBoundary(scenario.drop(setup.seed(), i), setup.certified());
            return boundary.commonShare() < THRESHOLD;
        });
        int index = Math.max(0, coupled.indexOf(true));
        double share = (double) Collections.frequency(coupled, true) / CANDIDATES;
        return new CoupledDrop(index, scenario.drop(setup.seed(), index), share);
    }

    /** Returns the table of these rows, with this choice recorded in the first. */
    Table tabulate(List<Row> rows) {
        rows.get(0).put("drop", index).put("coupled_share", share);
        return Table.of(rows);
    }

    /** Returns the chart's note on the choice that a table records. */
    static String note(Table data) {
        return String.format(
                Locale.ROOT,
                "LTE uplink, drop %s; %.0f%% of drops have strong interference",
                data.text("drop"),
                100 * data.number("coupled_share"));
    }
}
