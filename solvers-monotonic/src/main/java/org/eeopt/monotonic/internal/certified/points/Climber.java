package org.eeopt.monotonic.internal.certified.points;

import org.eeopt.monotonic.internal.search.Explorer;

/**
 * A local method for the {@link IteratedSearch}. It climbs in place, offers its incumbent the feasible points that it
 * reaches, and returns the score of the last, or −∞ if that is not feasible. Points are scaled powers.
 */
public interface Climber {
    /**
     * Climbs from a point that was perturbed, far enough to tell one peak from another.
     *
     * @param links the links that may have to move, in the order in which they should. Others may move too
     */
    double climb(double[] x, int[] links);

    /** Climbs to the top of the peak, with every link. */
    double polish(double[] x);

    /** Returns the number of starts of its own, which come before any perturbation. */
    default int starts() {
        return 0;
    }

    /** Climbs from the next of its own starts, and leaves the result in x. */
    default double start(double[] x) {
        throw new IllegalStateException("there is no start left");
    }

    /** Returns all its work so far, as an {@link Explorer} counts it. */
    double work();
}
