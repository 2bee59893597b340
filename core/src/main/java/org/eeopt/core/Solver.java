package org.eeopt.core;

/** A method for power control problems. Solvers are immutable, and threads may share them. */
public interface Solver {
    /** Returns the name that the command line and answers use. */
    String name();

    /**
     * Solves a problem. Reaching a limit, or being interrupted, is a status and not an exception.
     *
     * @throws InvalidProblemException if the problem is incomplete or has no optimum
     * @throws UnsupportedProblemException if the problem lies outside this solver's assumptions
     */
    Solution solve(Problem problem);
}
