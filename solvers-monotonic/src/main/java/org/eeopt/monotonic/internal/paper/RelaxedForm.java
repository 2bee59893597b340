package org.eeopt.monotonic.internal.paper;

import org.eeopt.monotonic.canonical.MonotonicProblem;

/**
 * A canonical problem whose test for S is an inner solve. Only a "no" is proved, so a point that passes is no answer by
 * itself. The form keeps the best real point that its tests have met, and a search takes its value from there.
 */
public interface RelaxedForm extends MonotonicProblem {
    /** The share by which the objective is raised, so that rounding never lowers it. */
    double MARGIN = 1e-11;

    /** Returns how many leading coordinates are worth branching on. The reduction narrows the others. */
    int branches();

    /** Returns the best value of a real point so far, or −∞. */
    double attained();

    /** Lets S_c leave out the points worth no more than this level, which the search's bound never falls below. */
    void require(double level);
}
