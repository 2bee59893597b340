package org.eeopt.cli.internal.output;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;

/** Beams as text, with a space between the entries for the antennas. */
public final class BeamText {
    private BeamText() {}

    /** Returns a beam for people to read, in columns of equal width. */
    static String rounded(ComplexVector beam) {
        return entries(beam, n -> String.format(Locale.ROOT, "%10.7f%+.7fj", beam.re(n), beam.im(n)));
    }

    /**
     * Returns beams as a CSV cell, in full precision, with a semicolon after each but the last. The parentheses are
     * NumPy's, and keep a spreadsheet from taking a leading minus for a formula.
     */
    public static String cell(List<ComplexVector> beams) {
        return beams.stream()
                .map(beam -> entries(beam, n -> "(" + beam.re(n) + signed(beam.im(n)) + "j)"))
                .collect(Collectors.joining(";"));
    }

    private static String signed(double value) {
        return (value < 0 ? "-" : "+") + Math.abs(value);
    }

    private static String entries(ComplexVector beam, IntFunction<String> entry) {
        return IntStream.range(0, beam.size()).mapToObj(entry).collect(Collectors.joining(" "));
    }
}
