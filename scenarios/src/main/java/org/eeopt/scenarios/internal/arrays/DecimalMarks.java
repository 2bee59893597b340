package org.eeopt.scenarios.internal.arrays;

import java.util.regex.Pattern;
import org.eeopt.scenarios.files.ProblemFileException;

/** Watches a file's points and commas, so that one which separates thousands is never read as a decimal mark. */
final class DecimalMarks {
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private final Separator separator;
    private String point = "";
    private String comma = "";
    private String commaPlace = "";
    private boolean commaIsDecimal;

    DecimalMarks(Separator separator) {
        this.separator = separator;
        commaIsDecimal = separator == Separator.SEMICOLONS;
    }

    /** Takes note of a number on the last line read. */
    void see(String cell, TextLines lines) {
        if (point.isEmpty() && cell.indexOf('.') >= 0) {
            point = cell;
        }
        if (cell.indexOf(',') >= 0) {
            if (comma.isEmpty()) {
                comma = cell;
                commaPlace = lines.place();
            }
            commaIsDecimal = commaIsDecimal || !GROUPED.matcher(cell).matches();
        }
        if (!point.isEmpty() && !comma.isEmpty()) {
            throw new ProblemFileException(
                    lines.place(),
                    "the file has both " + TextLayout.quote(point) + " and " + TextLayout.quote(comma)
                            + ", so a point or a comma may separate thousands: write one kind of decimal mark only");
        }
        if (separator == Separator.COMMAS && cell.length() > 1 && cell.charAt(0) == '0' && TextNumber.isInteger(cell)) {
            throw new ProblemFileException(
                    lines.place(),
                    TextLayout.quote(cell) + " looks like the digits after a decimal comma, but commas separate "
                            + "the cells: write decimal points, or semicolons between the cells");
        }
    }

    /** Returns whether the file has decimal commas, once all its numbers have been seen. */
    boolean areCommas() {
        if (!comma.isEmpty() && !commaIsDecimal) {
            throw new ProblemFileException(
                    commaPlace,
                    "the comma in " + TextLayout.quote(comma) + " may be a decimal mark or separate thousands: "
                            + "write decimal points, and nothing between thousands");
        }
        return !comma.isEmpty();
    }
}
