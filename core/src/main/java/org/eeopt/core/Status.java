package org.eeopt.core;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
    /** Proved: no feasible point beats the bound, and the value is within the tolerance of it. */
    OPTIMAL,
    /** A local method converged. Nothing is proved about other points. */
    STATIONARY,
    /** A feasible point, with no claim about its quality. */
    FEASIBLE,
    /** Proved: no point meets the constraints. */
    INFEASIBLE,
    /** Stopped early, with the best point and bound so far, if any. The message names the limit. */
    LIMIT,
    /** No answer and no proof that there is none. The message says why. */
    FAILED;

    /** Returns the name that answers use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
