package org.eeopt.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.eeopt.campaigns.internal.Cells;
import org.eeopt.scenarios.internal.JsonOutput;
import org.eeopt.scenarios.internal.Names;
import org.jspecify.annotations.Nullable;

/** The ways to print answers. */
enum Format {
    TABLE,
    JSON,
    CSV;

    private static final List<String> CSV_COLUMNS = Answer.FIELDS.stream()
            .filter(name -> !name.equals("receivers") && !name.equals("beamformers"))
            .toList();

    /** Returns the format that a value of {@code --format} names. */
    static Format of(String text) {
        return Names.choose("--format", text, List.of(values()), Names::label);
    }

    /** Returns the lines for the answer with this number, which counts from 1. The first brings the header. */
    String lines(Answer answer, long number, boolean batch) {
        return switch (this) {
            case TABLE -> batch ? Tables.row(answer, number) : Tables.details(answer);
            case JSON -> JsonOutput.text(answer.fields()) + "\n";
            case CSV -> (number == 1 ? String.join(",", CSV_COLUMNS) + ",beamformers\n" : "") + csvRow(answer);
        };
    }

    private static String csvRow(Answer answer) {
        Map<String, @Nullable Object> fields = answer.fields();
        Object[] cells = Stream.concat(
                        CSV_COLUMNS.stream().map(name -> Cells.text(fields.get(name))),
                        Stream.of(BeamText.cell(answer.beams())))
                .toArray();
        return CSVFormat.DEFAULT.format(cells) + "\n";
    }
}
