package org.eeopt.files.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.eeopt.core.ComplexVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** The columns are long enough to leave the heap, and to span several of the MAT writer's blocks. */
class ArrayOutputTest {
    private static final int COUNT = 50_001;
    private static final int WIDTH = 11;

    @TempDir
    Path folder;

    private static double vector(int n, int k) {
        return k < n % (WIDTH + 1) ? 100.0 * n + k : Double.NaN;
    }

    /** Matrices are 2 × 3, and every fifth is absent. */
    private static double matrix(int n, int row, int column, int part) {
        return n % 5 == 0 ? Double.NaN : 100.0 * n + 10 * row + column + 0.5 * part;
    }

    private static ComplexVector row(int n, int row) {
        return ComplexVector.of(
                IntStream.range(0, 3).mapToDouble(i -> matrix(n, row, i, 0)).toArray(),
                IntStream.range(0, 3).mapToDouble(i -> matrix(n, row, i, 1)).toArray());
    }

    private ArrayOutput filled() throws IOException {
        ArrayOutput arrays = new ArrayOutput(folder.resolve("overflow"));
        for (int index = 0; index < COUNT; index++) {
            int n = index;
            arrays.add("word", n % 2 == 0 ? "limit" : "optimal");
            arrays.add(
                    "vector",
                    IntStream.range(0, n % (WIDTH + 1))
                            .mapToDouble(k -> vector(n, k))
                            .toArray());
            arrays.add("none", new double[0]);
            arrays.add("matrix", n % 5 == 0 ? List.of() : List.of(row(n, 0), row(n, 1)));
        }
        return arrays;
    }

    private static double[] last(ZipFile zip, String name, int count) throws IOException {
        byte[] bytes = zip.getInputStream(zip.getEntry(name)).readAllBytes();
        double[] values = new double[count];
        ByteBuffer.wrap(bytes)
                .position(bytes.length - count * Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        return values;
    }

    private static void assertAll(double[] vectors, double[] matrices) {
        double[] expected = new double[COUNT * WIDTH];
        Arrays.setAll(expected, at -> vector(at / WIDTH, at % WIDTH));
        assertThat(Arrays.mismatch(vectors, expected)).isEqualTo(-1);
        expected = new double[COUNT * 12];
        Arrays.setAll(expected, at -> matrix(at / 12, at / 6 % 2, at / 2 % 3, at % 2));
        assertThat(Arrays.mismatch(matrices, expected)).isEqualTo(-1);
    }

    @Test
    void npzHoldsEveryNumberInItsPlace() throws IOException {
        Path file = folder.resolve("a.npz");
        try (ArrayOutput arrays = filled()) {
            arrays.writeNpz(file);
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertAll(last(zip, "vector.npy", COUNT * WIDTH), last(zip, "matrix.npy", COUNT * 12));
        }
        assertThat(folder.toFile().list()).containsExactly("a.npz");
    }

    @Test
    void matHoldsEveryNumberInItsPlace() throws IOException {
        Path file = folder.resolve("a.mat");
        try (ArrayOutput arrays = filled()) {
            arrays.writeMat(file);
        }
        try (MatFile mat = Mat5.readFromFile(file.toFile())) {
            Matrix vector = mat.getMatrix("vector");
            Matrix matrix = mat.getMatrix("matrix");
            assertThat(matrix.getDimensions()).containsExactly(2, 3, COUNT);
            assertThat(mat.getMatrix("none").getDimensions()).containsExactly(COUNT, 0);
            assertThat(mat.getChar("word").getRow(COUNT - 1)).isEqualTo("limit  ");
            double[] vectors = new double[COUNT * WIDTH];
            Arrays.setAll(vectors, at -> vector.getDouble(at / WIDTH, at % WIDTH));
            double[] matrices = new double[COUNT * 12];
            Arrays.setAll(matrices, at -> {
                int[] place = {at / 6 % 2, at / 2 % 3, at / 12};
                return at % 2 == 0 ? matrix.getDouble(place) : matrix.getImaginaryDouble(place);
            });
            assertAll(vectors, matrices);
        }
    }

    @Test
    void aMatVariableMustStayBelowTwoGibibytes() throws IOException {
        assertThatCode(() -> ArrayOutput.checkMatSize("powers", 268_000, 1000)).doesNotThrowAnyException();
        try (ArrayOutput arrays = new ArrayOutput(folder.resolve("overflow"))) {
            arrays.add("powers", new double[100_000]);
            for (int n = 1; n < 3000; n++) {
                arrays.add("powers", new double[1]);
            }
            assertThatThrownBy(() -> arrays.writeMat(folder.resolve("a.mat")))
                    .isInstanceOf(ArrayOutput.TooLargeException.class)
                    .hasMessageContainingAll("powers needs 2.24 GiB", "2 GiB");
        }
    }
}
