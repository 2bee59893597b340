package org.eeopt.campaigns.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes values as the cells of a CSV file. */
public final class Cells {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Cells() {}

    /** Returns a cell's text. A list shares one cell, so that problems of any size have the same columns. */
    public static String text(@Nullable Object value) {
        if (value instanceof List<?> items) {
            String separator = items.stream().anyMatch(String.class::isInstance) ? "; " : " ";
            return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
        }
        // A spreadsheet would run a user's text that starts like a formula.
        if (value instanceof String text && !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
            return "'" + text;
        }
        return value == null ? "" : value.toString();
    }
}
