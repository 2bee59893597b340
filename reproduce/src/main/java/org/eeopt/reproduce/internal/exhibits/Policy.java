package org.eeopt.reproduce.internal.exhibits;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A simple choice of powers that gives the optimal GEE as long as Pmax is below a threshold. */
public enum Policy {
    FULL_POWER("full_power", "Full power", -34),
    SUM_RATE("sum_rate", "Max. sum rate", -28);

    /** Two curves this close look like one on a plot. */
    public static final double VISIBLE = 0.01;

    /** K in Figs. 5 and 6, of which the paper states its thresholds. */
    public static final List<Integer> LINKS = List.of(2, 3);

    /** Its name in a sweep and in a figure's table. */
    public final String column;

    /** Its name on a chart. */
    public final String label;

    /** The paper's threshold, in dBW. */
    public final int paperDbw;

    Policy(String column, String label, int paperDbw) {
        this.column = column;
        this.label = label;
        this.paperDbw = paperDbw;
    }

    /**
     * Returns the Pmax at which a shortfall first exceeds a limit, interpolated linearly in dB: −∞ if it does so at the
     * lowest Pmax, and +∞ if it never does.
     *
     * @param shortfall takes the index of a level
     */
    public static double threshold(double[] levels, IntToDoubleFunction shortfall, double limit) {
        double before = 0;
        for (int step = 0; step < levels.length; step++) {
            double now = shortfall.applyAsDouble(step);
            if (Double.isNaN(now)) {
                return Double.NaN;
            }
            if (now > limit) {
                return step == 0
                        ? Double.NEGATIVE_INFINITY
                        : levels[step] - (levels[step] - levels[step - 1]) * (now - limit) / (now - before);
            }
            before = now;
        }
        return Double.POSITIVE_INFINITY;
    }
}
