package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;

/** Shrinks the box of a program: by the constraints before it is solved, and by its multipliers afterwards. */
final class Tightening {
    private final BoxProgram master;
    private final RateCuts network;
    private final ConstraintRows constraints;
    private final Budget budget;
    private final int links;

    Tightening(BoxProgram master, RateCuts network, ConstraintRows constraints, Budget budget) {
        this.master = master;
        this.network = network;
        this.constraints = constraints;
        this.budget = budget;
        links = master.links;
    }

    /** Shrinks the box, encloses the rates on it, and returns false if no point of it can have the needed ones. */
    boolean enclose() {
        if (!constraints.tighten()) {
            return false;
        }
        network.enclose(master.low, master.high);
        for (int k = 0; k < links; k++) {
            master.most[k] = network.most(k);
            master.least[k] = Math.max(master.needed[k], Math.min(network.least(k), master.most[k]));
            if (master.least[k] > master.most[k]) {
                return false;
            }
        }
        return true;
    }

    /** Writes the shrunk box to the node. Returns the least share kept of any edge, or −1 if nothing is left. */
    double shrink(double[] node, double objectiveFloor) {
        double leastKept = 1;
        for (int j = 0; j < links; j++) {
            double width = master.high[j] - master.low[j];
            boolean probed = width > 0 && !budget.expired();
            double below = probed ? master.program.room(j, false, objectiveFloor) : 0;
            double above = probed ? master.program.room(j, true, objectiveFloor) : 0;
            if (below + above > 1) {
                return -1;
            }
            node[j] = Math.max(master.low[j], Math.nextDown(master.low[j] + below * width));
            node[links + j] = Math.min(master.high[j], Math.nextUp(master.high[j] - above * width));
            leastKept = Math.min(leastKept, 1 - below - above);
        }
        return leastKept;
    }
}
