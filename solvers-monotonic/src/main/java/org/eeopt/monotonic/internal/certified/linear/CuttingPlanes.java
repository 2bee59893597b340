package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;

/** Bounds the surplus on a box, by a program that gains cuts at its vertex while they pay. */
final class CuttingPlanes {
    static final int REFINEMENTS = 4;

    private final BoxProgram master;
    private final RateCuts network;
    private final Goal goal;
    private final ConstraintRows constraints;
    private final Budget budget;
    private final int links;
    private final double[] scratch;
    private double constant;

    CuttingPlanes(BoxProgram master, RateCuts network, Goal goal, ConstraintRows constraints, Budget budget) {
        this.master = master;
        this.network = network;
        this.goal = goal;
        this.constraints = constraints;
        this.budget = budget;
        links = master.links;
        scratch = new double[links];
    }

    /** Builds and solves the program, and returns the bound on the surplus. */
    double solve(double threshold, boolean contested, Branching branching) {
        constant = goal.open(master, threshold);
        constraints.open();
        for (int k = 0; k < links; k++) {
            master.x[k] = branching.middle(k, master.low[k], master.high[k]);
            master.rates[k] = Double.POSITIVE_INFINITY;
        }
        double surplus = Double.POSITIVE_INFINITY;
        for (int refinement = 0; refinement <= REFINEMENTS; refinement++) {
            cutRates();
            constraints.cut(master.x);
            goal.refine(master, refinement > 0);
            double previous = surplus;
            double bound = master.program.solve();
            surplus = Math.min(surplus, bound == Double.NEGATIVE_INFINITY ? bound : constant + bound);
            master.read();
            if (bound == Double.NEGATIVE_INFINITY
                    || (contested && surplus <= 0)
                    || previous - surplus < 0.2 * Math.abs(surplus)
                    || budget.expired()) {
                break;
            }
        }
        return surplus;
    }

    /** Returns what the last surplus added to its program's objective. */
    double constant() {
        return constant;
    }

    /** Adds each cut that the vertex violates. */
    private void cutRates() {
        for (int k = 0; k < links && !budget.expired(); k++) {
            for (int family = 0; family < network.families() && master.most[k] > master.least[k]; family++) {
                double base = network.cut(family, k, master.x, scratch);
                if (base + master.rise(scratch) < master.rates[k] - 1e-6 * (master.most[k] - master.least[k])) {
                    for (int i = 0; i < links; i++) {
                        master.program.term(i, -scratch[i]);
                    }
                    master.program.term(master.rate(k), 1);
                    master.program.atMost(base - master.least[k], k);
                }
            }
        }
    }
}
