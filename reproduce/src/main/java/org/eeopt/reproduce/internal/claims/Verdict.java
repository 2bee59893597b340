package org.eeopt.reproduce.internal.claims;

import java.util.Locale;

/** How a claim of the paper fares against our measurement. */
public enum Verdict {
    REPRODUCED,
    REPRODUCED_IN_TREND,
    NOT_REPRODUCED,
    NOT_TESTABLE;

    /** Returns the words that the report uses. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
