package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.linear.LinearProgram;

/**
 * The linear program of one box, and the ranges that it is written against. Its variables are the K powers less
 * {@code low}, then the K rates less {@code least}, then the objective's own. Rows of link k's rate carry the tag k.
 */
final class BoxProgram {
    /** The tag of a row whose multiplier is not needed. */
    static final int UNTAGGED = -1;

    final int links;
    final double roundoff;
    final LinearProgram program;
    final double[] low;
    final double[] high;
    final double[] least;
    final double[] most;

    /** The rates that a feasible point must reach to beat the threshold. */
    final double[] needed;

    /** The powers and the relaxed rates at the program's last vertex. */
    final double[] x;

    final double[] rates;

    BoxProgram(ScaledProblem problem, int ownVariables, int rows, Budget budget) {
        links = problem.links();
        roundoff = problem.roundoff();
        program = new LinearProgram(2 * links + ownVariables, rows, budget);
        low = new double[links];
        high = new double[links];
        least = new double[links];
        most = new double[links];
        needed = new double[links];
        x = new double[links];
        rates = new double[links];
    }

    int rate(int link) {
        return links + link;
    }

    int own(int index) {
        return 2 * links + index;
    }

    /** Returns the tag of the row that gives a link its needed rate. */
    int target(int link) {
        return links + link;
    }

    /** Declares a link's power and rate, with their coefficients in the objective. */
    void declare(int link, double powerCost, double rateCost) {
        program.variable(link, high[link] - low[link], powerCost);
        program.variable(rate(link), (most[link] - least[link]) * (1 + roundoff), rateCost);
    }

    /** Reads the last vertex. */
    void read() {
        for (int k = 0; k < links; k++) {
            x[k] = Math.min(high[k], low[k] + program.value(k));
            rates[k] = least[k] + program.value(rate(k));
        }
    }

    /** Returns slopes·(x − low). */
    double rise(double[] slopes) {
        double sum = 0;
        for (int i = 0; i < links; i++) {
            sum += slopes[i] * (x[i] - low[i]);
        }
        return sum;
    }
}
