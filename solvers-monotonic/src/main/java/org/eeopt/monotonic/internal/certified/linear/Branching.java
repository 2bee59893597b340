package org.eeopt.monotonic.internal.certified.linear;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/** Shares the program's error at its vertex among the powers, and splits the one that is blamed most. */
final class Branching {
    /** An edge this short, relative to its ends, is not split: rounding already outweighs its error. */
    private static final double THINNEST = 1e-11;

    private final BoxProgram master;
    private final RateCuts network;
    private final Goal goal;
    private final ConstraintRows constraints;
    private final Budget budget;
    private final int links;
    private final double[] costKnees;
    private final double[] scratch;
    private final double[] trueRates;
    private final double[] linkErrors;
    private final double[] blame;

    Branching(
            ScaledProblem problem,
            BoxProgram master,
            RateCuts network,
            Goal goal,
            ConstraintRows constraints,
            Budget budget) {
        this.master = master;
        this.network = network;
        this.goal = goal;
        this.constraints = constraints;
        this.budget = budget;
        links = master.links;
        scratch = new double[links];
        trueRates = new double[links];
        linkErrors = new double[links];
        blame = new double[links];
        costKnees = new double[links];
        Arrays.setAll(costKnees, problem::costKnee);
    }

    /** Assigns the blame, and returns the true rates at the vertex. */
    double[] assignBlame(double surplus) {
        Arrays.fill(blame, 0);
        for (int k = 0; k < links; k++) {
            double multiplier = master.program.multiplier(k) + master.program.upperMultiplier(master.rate(k));
            trueRates[k] = network.rate(k, master.x);
            linkErrors[k] = multiplier * (master.rates[k] - trueRates[k]) + constraints.targetError(k, trueRates[k]);
        }
        goal.blame(master, trueRates, linkErrors, blame);
        for (int k = 0; k < links; k++) {
            if (linkErrors[k] > 0 && !budget.expired()) {
                network.suspects(k, master.x, scratch);
                Dense.share(linkErrors[k], scratch, blame);
            }
        }
        constraints.blame(surplus, blame);
        return trueRates;
    }

    double blame(int link) {
        return blame[link];
    }

    boolean split(double[] first, double[] second) {
        int chosen = -1;
        double worst = 0;
        for (int j = 0; j < links; j++) {
            double width = first[links + j] - first[j];
            double relative = width / (first[links + j] + Math.min(1, network.knee(j)));
            // Blame follows the edge as it shrinks. The small second term decides when nothing is blamed.
            double claim = blame[j] * (width / (master.high[j] - master.low[j])) + Double.MIN_NORMAL * relative;
            if (width > THINNEST * first[links + j] && width > 1e-100 && claim >= worst) {
                chosen = j;
                worst = claim;
            }
        }
        if (chosen < 0) {
            return false;
        }
        Relaxation.cut(
                first, second, chosen, links, middle(chosen, first[chosen], first[links + chosen]), master.x[chosen]);
        return true;
    }

    double middle(int link, double from, double to) {
        double knee = Math.min(network.knee(link), costKnees[link]);
        // A link that needs a rate lives on a logarithmic scale all the way down.
        return Numerics.middle(from, to, master.needed[link] > 0 && from > 0 ? Math.min(from, knee) : knee);
    }
}
