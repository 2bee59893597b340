package org.eeopt.monotonic.log;

import java.util.List;

/** Where a certified search stands. Its value never worsens, and its bound holds for the whole problem. */
public interface SearchState {
    /** Why a listener is called. Later releases may add more. */
    enum Event {
        /** A method starts. */
        METHOD,
        /** The best value has improved by more than the tolerance. */
        IMPROVEMENT,
        /** A tenth of a second has passed since the last call. */
        TIME,
        /** The search is over. This is the last call. */
        END
    }

    /** What one method has cost and achieved, with the searches that it started. */
    interface Statistics {
        /** Returns the method's name. */
        String method();

        /** Returns the time that it took. */
        double seconds();

        /** Returns the nodes that it examined. */
        long nodes();

        /** Returns how often it improved the best value by more than the tolerance. */
        long improvements();
    }

    /** Returns why the listener is called. */
    Event event();

    /** Returns the method at work, by the name that an answer would give it. */
    String method();

    /** Returns the seconds since the start. */
    double seconds();

    /** Returns the nodes so far. */
    long nodes();

    /** Returns the best value in the objective's unit, or NaN if there is no point yet. A product may overflow. */
    double value();

    /** Returns what no feasible point can beat, or NaN if there is no bound yet, or no feasible point. */
    double bound();

    /** Returns |bound − value| / |value|, or NaN if that is not a finite number. */
    double gap();

    /** Returns the statistics of each method so far, in the order in which they started. */
    List<Statistics> statistics();
}
