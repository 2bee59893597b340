package org.eeopt.reproduce.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.core.Status;

/** Compares drops that were solved again with their stored rows. */
final class FieldCheck {
    /** The last bits of a logarithm differ between machines, and a local solver can magnify that. */
    private static final double BASELINES_WITHIN = 1e-5;

    private static final double ROUNDING = 1e-8;

    private FieldCheck() {}

    /**
     * Returns the differences, one line each. Two runs of {@code certified} agree if neither value beats the other's
     * bound, and both values and both bounds are close.
     */
    static List<String> differences(Table stored, Table fresh) {
        if (!stored.columns().equals(fresh.columns()) || stored.size() < fresh.size()) {
            return List.of("the table has other solvers than the campaign file, or fewer drops");
        }
        List<String> differences = new ArrayList<>();
        List<String> solvers = FieldSummary.solvers(stored);
        for (int drop = 0; drop < fresh.size(); drop++) {
            Table before = stored.where("drop", Integer.toString(drop));
            Table now = fresh.where("drop", Integer.toString(drop));
            if (before.size() != 1) {
                differences.add("drop " + drop + " must have one row");
                continue;
            }
            double bound = Math.min(before.number("bound"), now.number("bound"));
            for (String column :
                    Stream.concat(Stream.of("bound"), solvers.stream()).toList()) {
                double a = before.number(column);
                double b = now.number(column);
                double within = solvers.indexOf(column) > 0 ? BASELINES_WITHIN : FieldSummary.OPTIMAL_WITHIN;
                // A stopped search's bound depends on the order in which it met its nodes.
                boolean open = column.equals("bound") && !now.text("status").equals(Status.OPTIMAL.label());
                boolean beats = !column.equals("bound") && Math.max(a, b) > bound * (1 + ROUNDING);
                if (beats || !(Math.abs(a - b) <= (open ? 20 : 1) * within * Math.max(a, b))) {
                    differences.add("drop " + drop + ", " + column + ": stored " + a + ", recomputed " + b
                            + (beats ? ", with the bound " + bound : ""));
                }
            }
        }
        return differences;
    }
}
