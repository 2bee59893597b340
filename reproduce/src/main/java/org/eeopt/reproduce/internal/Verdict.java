package org.eeopt.reproduce.internal;

import java.util.Locale;

/** How a claim of the paper fares against our measurement. */
enum Verdict {
    REPRODUCED,
    REPRODUCED_IN_TREND,
    NOT_REPRODUCED,
    NOT_TESTABLE;

    /** Returns the words that the report uses. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
