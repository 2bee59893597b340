package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

    @Test
    void aBinaryFormatNeedsAFile() {
        assertThat(Run.of(PROBLEMS, "solve - --format npz").err()).contains("needs --out");
    }
}
