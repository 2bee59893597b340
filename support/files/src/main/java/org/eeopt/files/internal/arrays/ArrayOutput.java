package org.eeopt.files.internal.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eeopt.core.ComplexVector;
import org.eeopt.files.internal.arrays.OutputColumn.Kind;

/**
 * Named columns of N rows, written as a NumPy .npz or a MATLAB .mat file. Memory does not grow with N. A column of
 * vectors is N × K, with shorter rows padded by NaN. A column of complex matrices is stacked as each format's users do
 * it: along the first axis for NumPy, and along the last for MATLAB.
 */
public final class ArrayOutput implements Closeable {
    private final Path overflow;
    private final Map<String, OutputColumn> columns = new LinkedHashMap<>();

    /** Creates an output with no columns. Long ones wait in the system's temporary folder. */
    public ArrayOutput() {
        this(Path.of(System.getProperty("java.io.tmpdir", ""), "eeopt-" + UUID.randomUUID()));
    }

    /** Creates an output with no columns. Long ones wait in temporary files, whose names start with this one. */
    public ArrayOutput(Path overflow) {
        this.overflow = overflow;
    }

    /** Appends a vector to a column. */
    public void add(String column, double[] row) throws IOException {
        column(column, Kind.VECTOR).add(row);
    }

    /** Appends a complex matrix, given by its rows, to a column. A column of empty matrices is not written. */
    public void add(String column, List<ComplexVector> matrix) throws IOException {
        column(column, Kind.COMPLEX_MATRIX)
                .add(matrix.stream().map(ArrayOutput::parts).toArray(double[][]::new));
    }

    /** Appends a number to a column. */
    public void add(String column, double value) throws IOException {
        column(column, Kind.NUMBER).add(new double[] {value});
    }

    /** Appends an ASCII word to a column. */
    public void add(String column, String word) throws IOException {
        column(column, Kind.WORD).add(word.chars().asDoubleStream().toArray());
    }

    private OutputColumn column(String name, Kind kind) {
        return columns.computeIfAbsent(
                name, key -> new OutputColumn(name, kind, Path.of(overflow + "." + columns.size())));
    }

    private static double[] parts(ComplexVector vector) {
        double[] parts = new double[2 * vector.size()];
        Arrays.setAll(parts, at -> at % 2 == 0 ? vector.re(at / 2) : vector.im(at / 2));
        return parts;
    }

    /** Writes an archive that {@code numpy.load} reads without unpickling. */
    public void writeNpz(Path file) throws IOException {
        NpzWriter.write(filled(), file);
    }

    /**
     * Writes a MAT file. Numbers are column vectors, and words a character matrix padded with spaces.
     *
     * @throws TooLargeException if a column is too large for the format
     */
    public void writeMat(Path file) throws IOException {
        MatWriter.write(filled(), file);
    }

    /** Refuses a column that {@link #writeMat} would refuse, with this many doubles in each of so many rows. */
    public static void checkMatSize(String column, long rows, long doubles) throws TooLargeException {
        MatWriter.checkSize(column, rows, doubles * Double.BYTES);
    }

    private List<OutputColumn> filled() {
        return columns.values().stream().filter(column -> column.rows() > 0).toList();
    }

    @Override
    public void close() throws IOException {
        for (OutputColumn column : columns.values()) {
            column.close();
        }
    }

    /** A column is past the size of a MAT file's variable. */
    public static final class TooLargeException extends IOException {
        private static final long serialVersionUID = 1;

        TooLargeException(String message) {
            super(message);
        }
    }
}
