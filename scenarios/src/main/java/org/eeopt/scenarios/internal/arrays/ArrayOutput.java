package org.eeopt.scenarios.internal.arrays;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eeopt.core.ComplexVector;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/**
 * Named columns of N rows, collected in memory and written as a NumPy .npz or a MATLAB .mat file. A column of vectors
 * is N × K, with shorter rows padded by NaN. A column of complex matrices is stacked as each format's users do it:
 * along the first axis for NumPy, and along the last for MATLAB.
 */
public final class ArrayOutput {
    private static final int NPY_ALIGNMENT = 64;
    private static final int NPY_PREAMBLE = 10;

    private final Map<String, List<double[]>> vectors = new LinkedHashMap<>();
    private final Map<String, List<List<ComplexVector>>> matrices = new LinkedHashMap<>();
    private final Map<String, List<Double>> scalars = new LinkedHashMap<>();
    private final Map<String, List<String>> words = new LinkedHashMap<>();

    /** Matrices, with the most rows and columns that any of them has. */
    private record ComplexStack(List<List<ComplexVector>> matrices, int rows, int columns) {
        static ComplexStack of(List<List<ComplexVector>> matrices) {
            return new ComplexStack(
                    matrices,
                    matrices.stream().mapToInt(List::size).max().orElse(0),
                    matrices.stream()
                            .flatMap(List::stream)
                            .mapToInt(ComplexVector::size)
                            .max()
                            .orElse(0));
        }

        int count() {
            return matrices.size();
        }

        /** Returns a row's real and imaginary parts in turn, or nothing if the matrix lacks that row. */
        double[] parts(int index, int row) {
            if (row >= matrices.get(index).size()) {
                return new double[0];
            }
            ComplexVector vector = matrices.get(index).get(row);
            double[] parts = new double[2 * vector.size()];
            Arrays.setAll(parts, at -> at % 2 == 0 ? vector.re(at / 2) : vector.im(at / 2));
            return parts;
        }
    }

    /** Creates an output with no columns. */
    public ArrayOutput() {}

    /** Appends a vector to a column, without copying it. */
    public void add(String column, double[] row) {
        vectors.computeIfAbsent(column, name -> new ArrayList<>()).add(row);
    }

    /** Appends a complex matrix, given by its rows, to a column. A column of empty matrices is not written. */
    public void add(String column, List<ComplexVector> matrix) {
        matrices.computeIfAbsent(column, name -> new ArrayList<>()).add(matrix);
    }

    /** Appends a number to a column. */
    public void add(String column, double value) {
        scalars.computeIfAbsent(column, name -> new ArrayList<>()).add(value);
    }

    /** Appends an ASCII word to a column. */
    public void add(String column, String word) {
        words.computeIfAbsent(column, name -> new ArrayList<>()).add(word);
    }

    /** Writes an archive that {@code numpy.load} reads without unpickling. */
    public void writeNpz(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, List<String>> column : words.entrySet()) {
                int width = widest(column.getValue());
                start(zip, column.getKey(), "<U" + width, column.getValue().size() + ",");
                for (String word : column.getValue()) {
                    byte[] row = new byte[width * Integer.BYTES];
                    word.chars().forEach(littleEndian(row)::putInt);
                    zip.write(row);
                }
            }
            for (Map.Entry<String, List<Double>> column : scalars.entrySet()) {
                start(zip, column.getKey(), "<f8", column.getValue().size() + ",");
                for (double value : column.getValue()) {
                    write(zip, new double[] {value}, 1);
                }
            }
            for (Map.Entry<String, List<double[]>> column : vectors.entrySet()) {
                int width = longest(column.getValue());
                start(zip, column.getKey(), "<f8", column.getValue().size() + ", " + width);
                for (double[] row : column.getValue()) {
                    write(zip, row, width);
                }
            }
            for (Map.Entry<String, ComplexStack> column : stacks().entrySet()) {
                write(zip, column.getKey(), column.getValue());
            }
        }
    }

    private Map<String, ComplexStack> stacks() {
        Map<String, ComplexStack> stacks = new LinkedHashMap<>();
        matrices.forEach((name, column) -> stacks.put(name, ComplexStack.of(column)));
        stacks.values().removeIf(stack -> stack.rows() == 0);
        return stacks;
    }

    /** Writes a MAT 7 file. Numbers are column vectors, and words a character matrix padded with spaces. */
    public void writeMat(Path file) throws IOException {
        try (MatFile mat = Mat5.newMatFile()) {
            words.forEach((name, rows) -> {
                int width = widest(rows);
                Char text = Mat5.newChar(rows.size(), width);
                for (int n = 0; n < rows.size(); n++) {
                    for (int i = 0; i < width; i++) {
                        text.setChar(
                                n, i, i < rows.get(n).length() ? rows.get(n).charAt(i) : ' ');
                    }
                }
                mat.addArray(name, text);
            });
            scalars.forEach((name, rows) -> mat.addArray(
                    name,
                    matrix(rows.stream().map(value -> new double[] {value}).toList())));
            vectors.forEach((name, rows) -> mat.addArray(name, matrix(rows)));
            stacks().forEach((name, stack) -> mat.addArray(name, matrix(stack)));
            Mat5.writeToFile(mat, file.toFile());
        }
    }

    private static Matrix matrix(List<double[]> rows) {
        int width = longest(rows);
        Matrix matrix = Mat5.newMatrix(rows.size(), width);
        for (int n = 0; n < rows.size(); n++) {
            for (int k = 0; k < width; k++) {
                matrix.setDouble(n, k, padded(rows.get(n), k));
            }
        }
        return matrix;
    }

    private static Matrix matrix(ComplexStack stack) {
        Matrix matrix = Mat5.newComplex(new int[] {stack.rows(), stack.columns(), stack.count()});
        for (int n = 0; n < stack.count(); n++) {
            for (int k = 0; k < stack.rows(); k++) {
                double[] parts = stack.parts(n, k);
                for (int i = 0; i < stack.columns(); i++) {
                    int[] place = {k, i, n};
                    matrix.setDouble(place, padded(parts, 2 * i));
                    matrix.setImaginaryDouble(place, padded(parts, 2 * i + 1));
                }
            }
        }
        return matrix;
    }

    private static void start(ZipOutputStream zip, String name, String type, String shape) throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        header += " ".repeat(NPY_ALIGNMENT - 1 - (NPY_PREAMBLE + header.length()) % NPY_ALIGNMENT) + "\n";
        zip.putNextEntry(new ZipEntry(name + ".npy"));
        zip.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0});
        zip.write(new byte[] {(byte) header.length(), (byte) (header.length() >> Byte.SIZE)});
        zip.write(header.getBytes(StandardCharsets.US_ASCII));
    }

    private static void write(ZipOutputStream zip, String name, ComplexStack stack) throws IOException {
        start(zip, name, "<c16", stack.count() + ", " + stack.rows() + ", " + stack.columns());
        for (int n = 0; n < stack.count(); n++) {
            for (int k = 0; k < stack.rows(); k++) {
                write(zip, stack.parts(n, k), 2 * stack.columns());
            }
        }
    }

    private static void write(OutputStream out, double[] row, int width) throws IOException {
        byte[] bytes = new byte[width * Double.BYTES];
        ByteBuffer buffer = littleEndian(bytes);
        for (int k = 0; k < width; k++) {
            buffer.putDouble(padded(row, k));
        }
        out.write(bytes);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static double padded(double[] row, int index) {
        return index < row.length ? row[index] : Double.NaN;
    }

    private static int longest(List<double[]> rows) {
        return rows.stream().mapToInt(row -> row.length).max().orElse(0);
    }

    private static int widest(List<String> rows) {
        return rows.stream().mapToInt(String::length).max().orElse(1);
    }
}
