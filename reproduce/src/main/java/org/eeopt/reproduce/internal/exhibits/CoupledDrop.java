package org.eeopt.reproduce.internal.exhibits;

import java.util.Collections;
import java.util.List;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.pareto.ParetoBoundary;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.reproduce.internal.setup.SolverSetting;
import org.eeopt.scenarios.Scenario;

/**
 * The LTE drop that Fig. 1 or 2 shows. In many drops the users barely hear each other, and the region is a box. So the
 * figures take the first drop that is coupled: its users cannot all have 75% of their best efficiency at once. Fig. 1
 * marks the point of maximum GEE, which says little if it lies on an axis, so there both users must also transmit at
 * that point. The rule does not ask whether any claim holds.
 *
 * @param index the drop's index, which is 0 if no candidate meets the rule
 * @param problem the drop
 * @param coupled the share of the candidates that are coupled
 * @param eligible the share that meet the whole rule
 */
public record CoupledDrop(int index, Problem problem, double coupled, double eligible) {
    private static final int CANDIDATES = 1000;
    private static final double THRESHOLD = 0.75;

    private enum Kind {
        LOOSE,
        SILENT,
        ELIGIBLE
    }

    /** Chooses among the seed's first thousand drops with K links. */
    public static CoupledDrop find(Setup setup, int links) {
        Scenario scenario = setup.lte().withLinks(links);
        List<Object> key =
                List.of(scenario.parameters(), setup.seed(), setup.nodeLimit(), setup.get(SolverSetting.TOLERANCE));
        return setup.memo().get(CoupledDrop.class, key, () -> {
            List<Kind> kinds = setup.runner()
                    .map("candidates, K = " + links, CANDIDATES, i -> kind(scenario.drop(setup.seed(), i), setup));
            int index = Math.max(0, kinds.indexOf(Kind.ELIGIBLE));
            return new CoupledDrop(
                    index,
                    scenario.drop(setup.seed(), index),
                    (double) (CANDIDATES - Collections.frequency(kinds, Kind.LOOSE)) / CANDIDATES,
                    (double) Collections.frequency(kinds, Kind.ELIGIBLE) / CANDIDATES);
        });
    }

    private static Kind kind(Problem drop, Setup setup) {
        if (!(new ParetoBoundary(drop, setup.certified()).commonShare() < THRESHOLD)) {
            return Kind.LOOSE;
        }
        return drop.links() == 2 && GeeOptimum.of(drop, setup.certified()).hasSilentUser()
                ? Kind.SILENT
                : Kind.ELIGIBLE;
    }

    /** Records this choice in a row. */
    void record(Row row) {
        row.put("drop", index).put("coupled_share", coupled).put("eligible_share", eligible);
    }

    /** Returns the chart's subtitle on the choice that a table records. */
    static String subtitle(Table data) {
        return "LTE uplink, drop " + data.text("drop");
    }
}
