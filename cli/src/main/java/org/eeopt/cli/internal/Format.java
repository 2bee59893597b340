package org.eeopt.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.eeopt.scenarios.internal.JsonOutput;
import org.jspecify.annotations.Nullable;

/** The ways to print answers. */
enum Format {
    TABLE,
    JSON,
    CSV;

    private static final List<String> CSV_COLUMNS = Answer.FIELDS.stream()
            .filter(name -> !name.equals("receivers") && !name.equals("beamformers"))
            .toList();

    /** Returns the lines for the answer with this number, which counts from 1. The first brings the header. */
    String lines(Answer answer, long number, boolean batch) {
        return switch (this) {
            case TABLE -> batch ? Tables.row(answer, number) : Tables.details(answer);
            case JSON -> JsonOutput.text(answer.fields()) + "\n";
            case CSV -> (number == 1 ? String.join(",", CSV_COLUMNS) + "\n" : "") + csvRow(answer.fields());
        };
    }

    private static String csvRow(Map<String, @Nullable Object> fields) {
        Object[] cells =
                CSV_COLUMNS.stream().map(name -> cell(fields.get(name))).toArray();
        return CSVFormat.DEFAULT.format(cells) + "\n";
    }

    /** A list shares one cell, so that problems of any size have the same columns. */
    static String cell(@Nullable Object value) {
        if (value instanceof List<?> items) {
            String separator = items.stream().anyMatch(String.class::isInstance) ? "; " : " ";
            return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
        }
        // A spreadsheet would run a message that starts like a formula, as one with a file's name can.
        if (value instanceof String text && text.matches("(?s)[=+\\-@\\t\\r].*")) {
            return "'" + text;
        }
        return value == null ? "" : value.toString();
    }
}
