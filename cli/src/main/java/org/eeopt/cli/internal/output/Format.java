package org.eeopt.cli.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.eeopt.campaigns.internal.Cells;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.JsonOutput;
import org.eeopt.files.internal.Names;
import org.jspecify.annotations.Nullable;

/** The ways to print answers. */
public enum Format {
    TABLE,
    JSON,
    CSV;

    private static final String BEAMS = "beamformers";

    /** Scripts may count columns, so the beams keep their place after the message, and new fields follow them. */
    private static final List<String> CSV_COLUMNS = Answer.FIELDS.stream()
            .filter(name -> !name.equals("receivers") && !name.equals(BEAMS))
            .flatMap(name -> name.equals("message") ? Stream.of(name, BEAMS) : Stream.of(name))
            .toList();

    /**
     * Returns the format that {@code --format} names, or else the one that the extension of {@code --out} implies.
     *
     * @param others words for the further extensions that the command takes
     */
    public static Format of(@Nullable String name, @Nullable Path file, String others) {
        if (name != null) {
            return Names.choose("--format", name, List.of(values()), Names::label);
        }
        return switch (file == null ? "txt" : Names.extension(file.toString())) {
            case "txt" -> TABLE;
            case "json", "jsonl", "ndjson" -> JSON;
            case "csv" -> CSV;
            default ->
                throw new InvalidProblemException(
                        "--out",
                        "the extension does not tell the format. Give --format, or use " + others
                                + ".csv, .json, .jsonl or .txt");
        };
    }

    /** Returns the lines for the answer with this number, which counts from 1. The first brings the header. */
    public String lines(Answer answer, long number, boolean batch) {
        return switch (this) {
            case TABLE -> batch ? Tables.row(answer, number) : Tables.details(answer);
            case JSON -> JsonOutput.text(answer.fields()) + "\n";
            case CSV -> (number == 1 ? String.join(",", CSV_COLUMNS) + "\n" : "") + csvRow(answer);
        };
    }

    private static String csvRow(Answer answer) {
        Map<String, @Nullable Object> fields = answer.fields();
        Object[] cells = CSV_COLUMNS.stream()
                .map(name -> name.equals(BEAMS) ? BeamText.cell(answer.beams()) : Cells.text(fields.get(name)))
                .toArray();
        return CSVFormat.DEFAULT.format(cells) + "\n";
    }
}
