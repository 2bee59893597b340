package org.eeopt.monotonic;

import org.eeopt.monotonic.internal.paper.Polyblock;
import org.eeopt.monotonic.internal.search.Settings;

/** The paper's global method with the polyblock algorithm (Tuy, 2000). Its nodes are the vertices projected. */
public final class PolyblockSolver extends CanonicalSolver<PolyblockSolver> {
    /** Creates the solver with a relative tolerance of 1e-4 and no limits. */
    public PolyblockSolver() {
        this(Settings.DEFAULT);
    }

    private PolyblockSolver(Settings settings) {
        super(new Polyblock(), settings);
    }

    @Override
    PolyblockSolver with(Settings other) {
        return new PolyblockSolver(other);
    }

    @Override
    public String name() {
        return "polyblock";
    }
}
