package org.eeopt.monotonic;

import org.eeopt.monotonic.internal.paper.BranchReduceBound;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * The paper's global method with branch-reduce-and-bound (Tuy, Al-Khayyal and Thach, 2005). Its nodes are the boxes
 * examined.
 */
public final class BrbSolver extends CanonicalSolver<BrbSolver> {
    /** Creates the solver with a relative tolerance of 1e-4 and no limits. */
    public BrbSolver() {
        this(Settings.DEFAULT);
    }

    private BrbSolver(Settings settings) {
        super(new BranchReduceBound(), settings);
    }

    @Override
    BrbSolver with(Settings other) {
        return new BrbSolver(other);
    }

    @Override
    public String name() {
        return "brb";
    }
}
