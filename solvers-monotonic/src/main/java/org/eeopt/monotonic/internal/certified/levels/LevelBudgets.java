package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.List;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.Dense;

/**
 * Keeps a {@link LevelBox} to a problem's limits on sums of powers. A level is dropped if it breaks a limit even with
 * all other links at their lower ends. The limits also cap the box's total power, through which the bound prices them.
 */
final class LevelBudgets {
    private final ScaledConstraints limits;
    private final double roundoff;
    private final boolean[] counted;
    private final boolean plain;

    /** Whether each limit may cap the total. */
    private final List<Boolean> capping;

    /**
     * Prepares the limits.
     *
     * @param plain whether only a limit whose links have equal weights caps the total, and each does so alone. That is
     *     as far as the checker of certificates can follow
     */
    LevelBudgets(ScaledProblem problem, boolean plain) {
        this.plain = plain;
        limits = new ScaledConstraints(problem);
        roundoff = problem.roundoff();
        capping = limits.budgets().stream()
                .map(row -> !plain
                        || Arrays.stream(row)
                                        .filter(weight -> weight > 0)
                                        .distinct()
                                        .count()
                                == 1)
                .toList();
        counted = new boolean[problem.links()];
    }

    /** Tightens a box whose lower ends are up to date, and returns false if no point is left. */
    boolean tighten(LevelBox box) {
        if (limits.exceeded(box.low, roundoff)) {
            return false;
        }
        for (int j = 0; j < box.links; j++) {
            box.last[j] = limits.ceiling(j) == 0 ? box.first[j] : box.last[j];
        }
        Arrays.fill(counted, false);
        double total = box.lowTotal;
        for (int m = 0; m < limits.budgets().size(); m++) {
            total += tighten(box, limits.budgets().get(m), capping.get(m));
        }
        for (int j = 0; j < box.links; j++) {
            total += counted[j] ? 0 : width(box, j);
        }
        box.mostTotal = plain ? box.mostTotal : Math.min(box.mostTotal, total);
        return true;
    }

    /** Applies one limit. If that caps what its links add to the total, it counts them, and returns the cap. */
    private double tighten(LevelBox box, double[] row, boolean caps) {
        double room = 1 + 2 * roundoff - Dense.dot(row, box.low);
        double widths = 0;
        double lightest = Double.POSITIVE_INFINITY;
        double all = box.lowTotal;
        for (int j = 0; j < box.links; j++) {
            while (row[j] * width(box, j) > room) {
                box.last[j]--;
            }
            double width = width(box, j);
            all += row[j] == 0 ? width : 0;
            lightest = row[j] > 0 && width > 0 ? Math.min(lightest, row[j]) : lightest;
            widths += row[j] > 0 && !counted[j] ? width : 0;
        }
        if (!caps) {
            return 0;
        }
        double cap = room / lightest;
        box.mostTotal = Math.min(box.mostTotal, all + cap);
        if (cap >= widths) {
            return 0;
        }
        for (int j = 0; j < box.links; j++) {
            counted[j] |= row[j] > 0;
        }
        return cap;
    }

    private static double width(LevelBox box, int j) {
        return box.levels[j][box.last[j]] - box.low[j];
    }
}
