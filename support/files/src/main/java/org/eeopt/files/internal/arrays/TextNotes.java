package org.eeopt.files.internal.arrays;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the labels and notes at the end of a row from its numbers. */
final class TextNotes {
    /** These change what the number before them means, so they are never skipped. */
    private static final Pattern PART_OF_A_NUMBER =
            Pattern.compile("(?i:db[mwi]?)|[kmu\u00B5\u03BCnpf]?W|[ij]|[eE][+-]?\\d++");

    private TextNotes() {}

    /** Returns a row up to its last number, if what follows starts with a word, and otherwise the whole row. */
    static List<String> strip(List<String> row) {
        int end = row.size();
        while (end > 0 && !TextNumber.isNumeric(row.get(end - 1))) {
            end--;
        }
        if (end == 0 || end == row.size()) {
            return row;
        }
        String note = row.stream()
                .skip(end)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        return TextHead.isLabel(note) && !PART_OF_A_NUMBER.matcher(note).matches() ? row.subList(0, end) : row;
    }
}
