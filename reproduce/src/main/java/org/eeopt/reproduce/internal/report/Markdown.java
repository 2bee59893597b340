package org.eeopt.reproduce.internal.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown page under construction. */
public final class Markdown {
    private final StringBuilder text = new StringBuilder();

    /** Adds a heading or a paragraph. */
    public Markdown block(String block) {
        text.append(text.isEmpty() ? "" : "\n").append(block.strip()).append('\n');
        return this;
    }

    /** Adds a table. */
    public Markdown table(List<String> header, List<List<String>> rows) {
        return block(line(header)
                + line(Collections.nCopies(header.size(), "---"))
                + rows.stream().map(Markdown::line).collect(Collectors.joining()));
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
