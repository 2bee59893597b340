package org.eeopt.cli.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.cli.internal.answers.Remarks;

/**
 * What a journal keeps of one answer.
 *
 * @param index its problem's place in the input, from 0
 * @param finished false if Ctrl-C or a lack of memory cut it short, so that another run does it again
 * @param remarks what it adds to standard error and the exit code
 * @param proof where its certificate is
 * @param encoded what it adds to the output
 */
record KeptAnswer(long index, boolean finished, Remarks remarks, KeptProofs.Piece proof, String encoded) {
    private static final int FIXED = 8;

    /** Returns all but the index, as texts without tabs or line breaks. */
    List<String> fields() {
        List<String> fields = new ArrayList<>(List.of(
                String.valueOf(finished),
                String.valueOf(remarks.exitCode()),
                escape(remarks.warnings().isEmpty() ? "" : remarks.place()),
                escape(remarks.error()),
                String.valueOf(proof.start()),
                String.valueOf(proof.end()),
                String.valueOf(proof.proves()),
                escape(encoded)));
        remarks.warnings().forEach(warning -> fields.add(escape(warning)));
        return fields;
    }

    /** Reads what {@link #fields} gave. */
    static KeptAnswer of(long index, String[] field) {
        List<String> warnings = Arrays.stream(field, FIXED, field.length)
                .map(String::translateEscapes)
                .toList();
        return new KeptAnswer(
                index,
                Boolean.parseBoolean(field[0]),
                new Remarks(
                        field[2].translateEscapes(), warnings, field[3].translateEscapes(), Integer.parseInt(field[1])),
                new KeptProofs.Piece(
                        Long.parseLong(field[4]), Long.parseLong(field[5]), Boolean.parseBoolean(field[6])),
                field[7].translateEscapes());
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }
}
