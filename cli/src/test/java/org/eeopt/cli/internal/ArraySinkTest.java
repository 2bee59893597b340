package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.eeopt.cli.internal.output.ArraySink;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.arrays.NumericArray;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

class ArraySinkTest {
    /** Isolated links at full power, whose rates are 2 and 3 bit/s, then a bad problem, then one link of 1 bit/s. */
    private static final String PROBLEMS = """
            {"objective": "sum-rate", "gains": [[3, 0], [0, 7]], "noise": 1, "maxPower": 1}
            {"objective": "sum-rate", "gains": [[-1]], "noise": 1, "maxPower": 1}
            {"objective": "sum-rate", "gains": [[1]], "noise": 1, "maxPower": 1}
            """;

    private static final double[] RATES = {2, 3, Double.NaN, Double.NaN, 1, Double.NaN};

    private static Path solve(Path file) {
        assertThat(Run.of(PROBLEMS, "solve - --solver wmmse --out " + file).exitCode())
                .isEqualTo(2);
        return file;
    }

    @Test
    void npzHasARowForEachProblemPaddedWithNaN(@TempDir Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(solve(folder.resolve("labels.npz")).toFile())) {
            byte[] bytes = zip.getInputStream(zip.getEntry("rates.npy")).readAllBytes();
            int start = bytes.length - RATES.length * Double.BYTES;
            double[] rates = new double[RATES.length];
            ByteBuffer.wrap(bytes)
                    .position(start)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(rates);
            assertThat(new String(bytes, 0, start, StandardCharsets.ISO_8859_1)).contains("'<f8'", "False", "(3, 2)");
            assertThat(rates).containsExactly(RATES, within(1e-14));
        }
    }

    @Test
    void matHasTheSameRows(@TempDir Path folder) throws IOException {
        try (MatFile mat = Mat5.readFromFile(solve(folder.resolve("labels.MAT")).toFile())) {
            double[] rates = new double[RATES.length];
            Arrays.setAll(rates, n -> mat.getMatrix("rates").getDouble(n / 2, n % 2));
            assertThat(rates).containsExactly(RATES, within(1e-14));
            assertThat(mat.getChar("status").getRow(1).strip()).isEqualTo("failed");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"npz", "mat"})
    @Tag("long")
    void memoryDoesNotGrowWithTheStack(String format, @TempDir Path folder) throws IOException, InterruptedException {
        int count = 120_000;
        Files.write(
                folder.resolve("g.csv"),
                IntStream.range(0, count).mapToObj(n -> n + ",0,0,1").toList());
        String command = "solve --gains g.csv --stack-layout flat --objective sum-rate --noise 1 --max-power 1"
                + " --solver full-power --threads 2 --out out." + format;
        Process child = Child.withHeap("20m", Child.of(folder, command)).start();
        assertThat(child.waitFor()).isZero();
        try (NumericArray values = ArrayFiles.open(folder.resolve("out." + format) + ":value")) {
            assertThat(values.shape()[0]).isEqualTo(count);
        }
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aStackTooLargeForMatIsRefusedByItsFirstNetwork(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("one.json"), PROBLEMS.lines().findFirst().orElseThrow());
        Problem twoLinks = ProblemFiles.read(file);
        try (ArraySink mat = new ArraySink(file, true);
                ArraySink npz = new ArraySink(file, false)) {
            mat.checkRoom(134_000_000, twoLinks);
            assertThat(npz.hasLimit()).isFalse();
            assertThatThrownBy(() -> mat.checkRoom(135_000_000, twoLinks))
                    .hasMessageContainingAll("powers needs 2.01 GiB", ".npz");
        }
    }

    @Test
    void aBinaryFormatNeedsAFile() {
        assertThat(Run.of(PROBLEMS, "solve - --format npz").err()).contains("needs --out");
    }
}
