package org.eeopt.files.internal.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a line. Of two that fit a file equally well, the earlier is taken. */
enum Separator {
    SEMICOLONS(';'),
    TABS('\t'),
    COMMAS(','),
    BARS('|'),
    SPACES(' ');

    private static final Pattern SPACED_SIGN = Pattern.compile("(?<=\\d) ([+-]) +(?=[\\d.,eE+-]++[ij])");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** Returns the separator that makes the most numbers of these lines, and the fewest other cells. */
    static Separator of(List<String> lines) {
        Separator best = COMMAS;
        long bestScore = Long.MIN_VALUE;
        for (Separator separator : values()) {
            long score = lines.stream().mapToLong(separator::score).sum();
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private long score(String line) {
        List<String> cells = split(line);
        long numbers = cells.stream().filter(TextNumber::isNumeric).count();
        long others = cells.stream().filter(cell -> !cell.isEmpty()).count() - numbers;
        return Math.max(0, 2 * numbers - others);
    }

    /** Returns a line's cells without their quotes and padding, and without the empty ones at its end. */
    List<String> split(String line) {
        String text = this == SPACES && (line.indexOf('i') >= 0 || line.indexOf('j') >= 0)
                ? SPACED_SIGN.matcher(line).replaceAll("$1")
                : line;
        List<String> cells = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : mark;
            if (c == '"') {
                quoted = !quoted;
            } else if (i == text.length() || (!quoted && (c == mark || (this == SPACES && c == '\t')))) {
                if (this != SPACES || i > start) {
                    cells.add(unquote(text.substring(start, i).strip()));
                }
                start = i + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** Returns whether a line ends in an empty cell. Blanks at the end of a line of spaces are none. */
    boolean endsEmpty(String line) {
        int last = line.lastIndexOf(mark);
        return this != SPACES && last >= 0 && line.substring(last + 1).isBlank();
    }

    private static String unquote(String cell) {
        boolean quoted = cell.length() >= 2
                && (cell.charAt(0) == '"' || cell.charAt(0) == '\'')
                && cell.charAt(cell.length() - 1) == cell.charAt(0);
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }
}
