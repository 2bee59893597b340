package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eeopt.scenarios.files.ProblemFileException;

/** What the first lines of a text file show: its separator, its margin, and where titles and headers end. */
final class TextHead {
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final Pattern INDEX_NAME =
            Pattern.compile("(?i)|#|unnamed: 0|index|idx|id|n[or]\\.?|row|name|label|rx|receiver|user|link|sample|drop"
                    + "|rx ?[/\\\\] ?tx");
    private static final Pattern NUMBERED_NAME = Pattern.compile("(\\D++)(\\d{1,6})");

    final Separator separator;

    /** The number of empty columns to the left of the table. */
    final int margin;

    /** The line of the first row that is no title or header. */
    final long firstLine;

    /** The last title or header of several cells, or nothing. */
    private List<String> header = List.of();

    /** Whether text follows the numbers in one of the first rows. */
    private final boolean notes;

    TextHead(Path file) throws IOException {
        List<String> sample = new ArrayList<>();
        List<Long> lineNumbers = new ArrayList<>();
        try (TextLines lines = new TextLines(file)) {
            int characters = 0;
            while (sample.size() < SAMPLE_LINES && (characters < SAMPLE_CHARACTERS || sample.size() < 3)) {
                String line = lines.next();
                if (line == null) {
                    break;
                }
                sample.add(line);
                lineNumbers.add(lines.number());
                characters += line.length();
            }
        }
        separator = Separator.of(sample);
        List<List<String>> rows = sample.stream().map(separator::split).toList();
        List<List<String>> numeric = rows.stream()
                .filter(row -> row.stream().anyMatch(TextNumber::isNumeric))
                .toList();
        if (numeric.isEmpty()) {
            throw new ProblemFileException(file.toString(), "the file holds no rows of plain numbers");
        }
        margin = numeric.stream().mapToInt(TextHead::leadingEmpty).min().orElse(0);
        List<String> last = withoutMargin(numeric.get(numeric.size() - 1));
        int first = 0;
        for (; first < rows.size(); first++) {
            List<String> row = withoutMargin(rows.get(first));
            List<String> next = first + 1 < rows.size() ? withoutMargin(rows.get(first + 1)) : List.of();
            if (!row.isEmpty() && !isAboveTheNumbers(row, TextNotes.strip(next), TextNotes.strip(last))) {
                break;
            }
            if (row.size() > 1) {
                header = row;
            }
        }
        if (first == rows.size()) {
            throw new ProblemFileException(file.toString(), "the file holds a header, and no rows of plain numbers");
        }
        checkOrder(file);
        firstLine = lineNumbers.get(first);
        notes = rows.stream().skip(first).anyMatch(row -> TextNotes.strip(row).size() < row.size());
    }

    /** Columns are read by position, so a header such as "tx2,tx1" would mean another network than the one read. */
    private void checkOrder(Path file) {
        List<Matcher> names = header.stream()
                .map(NUMBERED_NAME::matcher)
                .filter(Matcher::matches)
                .toList();
        List<Integer> numbers =
                names.stream().map(name -> Integer.valueOf(name.group(2))).toList();
        List<Integer> sorted = numbers.stream().sorted().toList();
        if (names.stream().map(name -> name.group(1)).distinct().count() == 1
                && !numbers.equals(sorted)
                && sorted.get(0) <= 1
                && IntStream.range(0, sorted.size()).allMatch(i -> sorted.get(i) == sorted.get(0) + i)) {
            throw new ProblemFileException(
                    file.toString(),
                    "the header numbers the columns out of order, and they are read as they stand: "
                            + "sort the columns, or delete the header to keep this order");
        }
    }

    private boolean isAboveTheNumbers(List<String> row, List<String> next, List<String> dataRow) {
        List<String> bare = TextNotes.strip(row);
        if (isNumberedHeader(bare, dataRow) || isPrintedHeader(bare, next)) {
            return true;
        }
        // However many words follow a full row of numbers, it is no title.
        boolean full = bare.size() == dataRow.size()
                && bare.stream().skip(isLabel(dataRow.get(0)) ? 1 : 0).allMatch(TextNumber::isNumeric)
                && TextNumber.isNumeric(bare.get(bare.size() - 1));
        return !full && isText(row, dataRow);
    }

    /** Returns the number of cells in the header, which is 0 without one. */
    int headerWidth() {
        return header.size();
    }

    /** Returns whether the header says that the first of so many columns is an index. Notes may follow them. */
    boolean namesIndex(int width) {
        return (header.size() == width || (notes && header.size() > width))
                && INDEX_NAME.matcher(header.get(0)).matches();
    }

    /** Returns whether the header has a cell for each column but one, as R writes it above row names. */
    boolean omitsIndex(int width) {
        return width > 2 && header.size() == width - 1;
    }

    /** Returns whether a cell could name a row. */
    static boolean isLabel(String cell) {
        return !cell.isEmpty()
                && (Character.isLetter(cell.charAt(0)) || cell.charAt(0) == '\uFFFD')
                && !TextNumber.isNumeric(cell);
    }

    /** Returns whether the cells are the integers from this one upwards. */
    static boolean counts(List<String> cells, int from) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(from + i)));
    }

    private List<String> withoutMargin(List<String> row) {
        return row.subList(Math.min(margin, row.size()), row.size());
    }

    private static int leadingEmpty(List<String> row) {
        return (int) row.stream().takeWhile(String::isEmpty).count();
    }

    /** A row of numbers with a slip in it must not pass for a title, or it would be dropped unseen. */
    private static boolean isText(List<String> row, List<String> dataRow) {
        long numbers = row.stream().filter(TextNumber::isNumeric).count();
        long words = row.stream().filter(TextHead::isLabel).count();
        if (numbers == 0) {
            return words > 0
                    || row.size() != dataRow.size()
                    || row.stream().noneMatch(cell -> cell.matches("[+-]?[.,]?\\d.*"));
        }
        if (words == 1 && isLabel(dataRow.get(0))) {
            return false;
        }
        return words > numbers || (isLabel(row.get(0)) && row.size() != dataRow.size());
    }

    /** Recognizes "0 1 2" above a row that starts with the index 0, as pandas prints a table. */
    private boolean isPrintedHeader(List<String> row, List<String> next) {
        return separator == Separator.SPACES
                && counts(row, 0)
                && next.size() == row.size() + 1
                && next.get(0).equals("0");
    }

    /** Recognizes ",0,1,2" and "rx,1,2,3". */
    private static boolean isNumberedHeader(List<String> row, List<String> dataRow) {
        List<String> rest = row.subList(1, row.size());
        boolean corner = INDEX_NAME.matcher(row.get(0)).matches() || (isLabel(row.get(0)) && !isLabel(dataRow.get(0)));
        return corner && (counts(rest, 0) || counts(rest, 1));
    }
}
