package org.eeopt.files.internal.arrays;

import java.util.regex.Pattern;
import org.eeopt.scenarios.files.ProblemFileException;

/** Watches a file's points and commas, so that one which separates thousands is never read as a decimal mark. */
final class DecimalMarks {
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Separator separator;
    private String point = "";
    private String comma = "";
    private String commaPlace = "";
    private String pointPlace = "";
    private boolean commaIsDecimal;
    private boolean pointIsDecimal;
    private boolean integers;

    DecimalMarks(Separator separator) {
        this.separator = separator;
        commaIsDecimal = separator == Separator.SEMICOLONS;
        pointIsDecimal = !commaIsDecimal;
    }

    /** Takes note of a number on the last line read. */
    void see(String cell, TextLines lines) {
        if (point.isEmpty() && cell.indexOf('.') >= 0) {
            point = cell;
            pointPlace = lines.place();
        }
        if (!pointIsDecimal) {
            pointIsDecimal = cell.indexOf('.') >= 0 && !GROUPED.matcher(cell).matches();
            integers |= TextNumber.isInteger(cell);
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
            throw ambiguous(commaPlace, comma);
        }
        if (!point.isEmpty() && !pointIsDecimal && integers) {
            throw ambiguous(pointPlace, point);
        }
        return !comma.isEmpty();
    }

    private static ProblemFileException ambiguous(String place, String cell) {
        return new ProblemFileException(
                place,
                "the mark in " + TextLayout.quote(cell) + " may start the decimals or separate thousands: "
                        + "write a fourth decimal, or nothing between thousands");
    }
}
