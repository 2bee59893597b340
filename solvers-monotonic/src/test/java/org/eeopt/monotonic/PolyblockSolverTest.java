package org.eeopt.monotonic;

class PolyblockSolverTest extends CanonicalSolverContract {
    PolyblockSolverTest() {
        super(new PolyblockSolver());
    }
}
