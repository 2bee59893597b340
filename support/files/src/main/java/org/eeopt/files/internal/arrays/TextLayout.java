package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eeopt.scenarios.files.ProblemFileException;

/**
 * Where the numbers of a text file stand. One pass checks every row, and keeps none. What could be read in two ways is
 * decided by these rules, or else refused:
 *
 * <ul>
 *   <li>A first row {@code 0,1,2,…}, as pandas writes, is a header above a square matrix, or above three or more
 *       columns of decimals. It is numbers in a single row or column, in a 2 × 2 matrix, and in a square or two-column
 *       table with other whole numbers.
 *   <li>The first column is an index if it holds labels, or if its header is empty or a word such as {@code index},
 *       {@code rx} or {@code user}.
 *   <li>A first column that counts from 0 or 1 is an index if the header is one cell short. It is also one beside
 *       decimals, in a table that is not square and has four or more rows, or one column more than rows. Otherwise it
 *       is numbers, unless it could be either.
 *   <li>A note starts with a letter, has no cell that is a number, and is not a unit such as {@code dB}. In the first
 *       row alone, it needs a header that names its column, since the row could be a title.
 *   <li>{@code 1,234} between tabs or spaces, or in quotes, is a decimal if another number, such as {@code 0,5}, shows
 *       that the comma is a decimal mark.
 *   <li>{@code 1.234} between semicolons is a decimal if another number shows that the point is a decimal mark, or if
 *       no number is whole.
 *   <li>A file with both {@code 1.5} and {@code 1,5}, or with {@code 1,05} between commas, is always refused.
 * </ul>
 */
final class TextLayout {
    private static final int QUOTED = 40;

    final TextHead head;

    /** The line of the first row of numbers. */
    final long firstLine;

    /** The cell of each line in which the numbers start. */
    final int firstColumn;

    final int rows;
    final int columns;
    final String description;

    private final Path file;
    private final DecimalMarks marks;
    private boolean complex;
    private int count;
    private int width;
    private long secondLine;
    private boolean labelled;
    private int notedRows;
    private int noteColumns;
    private boolean firstRowNoted;
    private boolean emptyRight = true;
    private boolean topRowCounts;
    private boolean leftCountsFromZero = true;
    private boolean leftCountsFromOne = true;

    /** Whether the cells below the first row and right of the first column include each way to write a number. */
    private boolean integers;

    private boolean decimals;

    TextLayout(Path file) throws IOException {
        this.file = file;
        head = new TextHead(file);
        marks = new DecimalMarks(head.separator);
        try (TextLines lines = new TextLines(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                List<String> cells = head.separator.split(line);
                if (lines.number() >= head.firstLine && !cells.isEmpty()) {
                    checkTabs(line, lines);
                    emptyRight = emptyRight && head.separator.endsEmpty(line);
                    see(withoutNotes(cells), lines);
                }
            }
        }
        if (count > 1 && firstRowNoted && notedRows == 1 && head.headerWidth() <= width) {
            throw new ProblemFileException(
                    file + ", line " + head.firstLine,
                    "only this row has text after its numbers, so it may be a title or a row with a note: "
                            + "put # before the title, or before the note");
        }
        boolean header = hasBareHeader();
        boolean index = !header && hasIndex();
        firstLine = header ? secondLine : head.firstLine;
        firstColumn = head.margin + (index ? 1 : 0);
        rows = header ? count - 1 : count;
        columns = index ? width - 1 : width;
        description = "text"
                + (width > 1 ? " separated by " + head.separator.name().toLowerCase(Locale.ROOT) : "")
                + (marks.areCommas() ? ", decimal commas" : "")
                + (firstLine > 1 ? ", numbers from line " + firstLine : "")
                + (index ? ", first column skipped as an index" : "")
                + (notedRows > 0 ? ", text to the right of column " + (head.margin + width) + " skipped" : "")
                + (head.margin > 0 ? ", empty columns at the left skipped" : "")
                + (emptyRight ? ", empty columns at the right skipped" : "")
                + (complex ? ", complex" : "");
    }

    boolean isComplex() {
        return complex;
    }

    /** Returns a cell as a message shows it. */
    static String quote(String cell) {
        return "'" + (cell.length() > QUOTED ? cell.substring(0, QUOTED) + "..." : cell) + "'";
    }

    /** Returns the number in a cell of the last line read, and refuses any other text. */
    static TextNumber number(String cell, TextLines lines, int column) {
        TextNumber number = TextNumber.parse(cell);
        if (number == null) {
            throw new ProblemFileException(
                    lines.place() + ", column " + (column + 1),
                    cell.isEmpty() ? "the cell is empty" : quote(cell) + " is not a number");
        }
        return number;
    }

    /** Spaces can win the vote for the separator through a title, and would then swallow an empty cell. */
    private void checkTabs(String line, TextLines lines) {
        if (head.separator == Separator.SPACES
                && line.indexOf(' ') < 0
                && line.strip().contains("\t\t")) {
            throw new ProblemFileException(lines.place(), "the cell is empty between two tabs");
        }
    }

    /** A word in a column of numbers is a slip and no note, so it stays in the row, to be refused. */
    private List<String> withoutNotes(List<String> cells) {
        List<String> bare = TextNotes.strip(cells);
        if (bare.size() == cells.size() || (count > 0 && bare.size() < head.margin + width)) {
            return cells;
        }
        firstRowNoted |= count == 0;
        notedRows++;
        noteColumns = Math.max(noteColumns, cells.size() - bare.size());
        return bare;
    }

    private void see(List<String> cells, TextLines lines) {
        int margin = head.margin;
        if (cells.size() <= margin
                || (margin > 0 && !String.join("", cells.subList(0, margin)).isEmpty())) {
            throw new ProblemFileException(lines.place(), "this row starts to the left of the others");
        }
        String left = cells.get(margin);
        if (count == 0) {
            width = cells.size() - margin;
            labelled = width > 1 && (TextHead.isLabel(left) || head.namesIndex(width));
            topRowCounts = TextHead.counts(cells.subList(margin, cells.size()), 0);
        } else if (count == 1) {
            secondLine = lines.number();
        }
        if (labelled && !head.namesIndex(width) && TextNumber.isNumeric(left)) {
            throw new ProblemFileException(
                    file + ", line " + head.firstLine + ", column " + (margin + 1),
                    "this is not a number, but line " + lines.number() + " has one in the same column");
        }
        for (int column = labelled ? margin + 1 : margin; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (!TextNumber.isPlain(cell)) {
                complex |= number(cell, lines, column).complex();
            }
            marks.see(cell, lines);
            if (count > 0 && column > margin) {
                boolean integer = TextNumber.isInteger(cell);
                integers |= integer;
                decimals |= !integer;
            }
        }
        if (firstRowNoted && cells.size() - margin > width) {
            throw new ProblemFileException(
                    file + ", line " + head.firstLine + ", column " + (margin + width + 1),
                    "this is not a number, but line " + lines.number() + " has one in the same column");
        }
        if (cells.size() - margin != width) {
            throw new ProblemFileException(
                    lines.place(),
                    "the rows differ in length: this one has " + (cells.size() - margin) + " cells, and line "
                            + head.firstLine + " has " + width);
        }
        if (count == Integer.MAX_VALUE) {
            throw new ProblemFileException(lines.place(), "there are more rows than the limit of " + count);
        }
        leftCountsFromZero = leftCountsFromZero && left.equals(Integer.toString(count));
        leftCountsFromOne = leftCountsFromOne && left.equals(Integer.toString(count + 1));
        count++;
    }

    /** Decides whether a first row "0,1,2" is the header that pandas writes for unnamed columns. */
    private boolean hasBareHeader() {
        if (!topRowCounts || count == 1 || width == 1 || labelled) {
            return false;
        }
        if (count == width + 1) {
            return true;
        }
        if ((count == width && width == 2) || (integers && (count == width || width == 2))) {
            return false;
        }
        if (count != width && width >= 3 && !integers) {
            return true;
        }
        throw new ProblemFileException(
                file + ", line " + head.firstLine,
                "this row counts from 0, so it may be a header or numbers: "
                        + "delete a header (in pandas, header=False), or write the first number as 0.0");
    }

    /** Decides whether the first column names or counts the rows. */
    private boolean hasIndex() {
        if (labelled) {
            return true;
        }
        if (width == 1 || count == 1 || !(leftCountsFromZero || leftCountsFromOne)) {
            return false;
        }
        if (head.omitsIndex(width)) {
            return true;
        }
        // A header that is one cell short may leave out the index, or the notes.
        boolean shortHeader = noteColumns > 0 && head.omitsIndex(width + noteColumns);
        if (count == width && !shortHeader) {
            return false;
        }
        if (!integers && count != width && (count > 3 || width == count + 1)) {
            return true;
        }
        if (shortHeader || width == count + 1 || (decimals && count > 2)) {
            throw new ProblemFileException(
                    file + ", column " + (head.margin + 1),
                    "this column counts the rows, so it may be an index or numbers: delete an index or name it "
                            + "'index' in a header, or write the first number with a decimal mark");
        }
        return false;
    }
}
