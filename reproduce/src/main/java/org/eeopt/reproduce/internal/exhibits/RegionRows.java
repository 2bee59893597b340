package org.eeopt.reproduce.internal.exhibits;

import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;

/** The rows of Figs. 1 and 2: one operating point each, with its efficiencies in bit/J and its powers in W. */
final class RegionRows {
    /** The column that says to which series a point belongs. */
    static final String SERIES = "series";

    private RegionRows() {}

    /** Returns the name of the column with a link's efficiency. Links count from 0 here, and from 1 in the file. */
    static String efficiency(int link) {
        return "ee" + (link + 1);
    }

    /** Returns the title of the axis with a link's efficiency. */
    static String axis(int link) {
        return "EE" + "₁₂₃".charAt(link) + " [Mbit/J]";
    }

    /** Returns the row of a solve. One that found no point counts as silence. */
    static Row of(String series, Solution solution) {
        Problem problem = solution.problem();
        return of(series, problem, solution.hasPoint() ? solution.powers() : new double[problem.links()])
                .put(Exhibit.UNFINISHED, Outcome.isFinished(solution) ? 0 : 1);
    }

    /** Returns the row of these powers. */
    static Row of(String series, Problem problem, double... powers) {
        Row row = new Row().put(SERIES, series);
        double[] efficiencies = problem.efficiencies(powers);
        for (int k = 0; k < powers.length; k++) {
            row.put(efficiency(k), efficiencies[k]);
        }
        for (int k = 0; k < powers.length; k++) {
            row.put("p" + (k + 1), powers[k]);
        }
        return row.put(Exhibit.UNFINISHED, 0);
    }
}
