package org.eeopt.files.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.eeopt.scenarios.files.ProblemFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NpyArrayTest {
    @TempDir
    Path folder;

    private static ByteBuffer npy(String descr, boolean fortran, String shape, int dataBytes) {
        String header = "{'descr': '" + descr + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + shape + "), }\n";
        return ByteBuffer.allocate(10 + header.length() + dataBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\223NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1));
    }

    private void assertRefused(byte[] bytes, String cause) throws IOException {
        String file = Files.write(folder.resolve("G.NPY"), bytes).toString();
        assertThatThrownBy(() -> SavedFilesTest.read(file))
                .isInstanceOf(ProblemFileException.class)
                .hasMessageContainingAll("G.NPY", cause);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStackOfSeveralBlocksTakesFewPasses(boolean fortran) throws IOException {
        int count = 9001;
        int size = 1000;
        ByteBuffer bytes = npy("<i4", fortran, count + ", " + size, 4 * count * size);
        for (int i = 0; i < count * size; i++) {
            bytes.putInt(fortran ? i % count * size + i / count : i);
        }
        AtomicInteger passes = new AtomicInteger();
        NpyArray.Source source = () -> {
            passes.incrementAndGet();
            return new ByteArrayInputStream(bytes.array());
        };
        try (NumericArray array = new NpyArray("G", "npy", bytes.capacity(), source, () -> {})) {
            double[] expected = new double[size];
            for (int n = 0; n < count; n++) {
                int first = n * size;
                Arrays.setAll(expected, i -> first + i);
                assertThat(Arrays.mismatch(array.slice(0, n).re, expected)).isEqualTo(-1);
            }
            assertThat(passes.get()).isLessThanOrEqualTo(3);
            assertThatThrownBy(array::all).hasMessageContaining("the limit is " + ArrayLimits.MAX_ENTRIES);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stack-v2.npy", "stack-compressed.npz"})
    void everyTruncationIsRefused(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(SavedFilesTest.FOLDER.resolve(name));
        for (int length = 0; length < bytes.length; length++) {
            assertRefused(Arrays.copyOf(bytes, length), length < 6 ? "" : "truncated");
        }
    }

    @Test
    void aDamagedArchiveIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(SavedFilesTest.FOLDER.resolve("stack-stored.npz"));
        bytes[250] ^= 1;
        assertRefused(bytes, "checksum");
    }

    @Test
    void aHeaderIsCheckedBeforeAnythingIsAllocated() throws IOException {
        assertRefused(npy("<f8", false, "2000000000, 2000000000, 9", 8).array(), "truncated");
        assertRefused(npy("<f8", false, "99999999999,", 8).array(), "limit");
        assertRefused(npy("<f8", false, "-1,", 8).array(), "'shape'");
        assertRefused(npy("<f8", false, "1,", 16).array(), "more follows");
        assertRefused("\223NUMPY\2\0\377\377\377\377".getBytes(StandardCharsets.ISO_8859_1), "limit");
    }

    @Test
    void aColonMayBelongToTheNameOfAFile() throws IOException {
        assumeTrue(File.separatorChar == '/');
        Path file = Files.copy(SavedFilesTest.FOLDER.resolve("several.npz"), folder.resolve("C:run 12:30.dat"));
        assertThat(ArrayFiles.path(file + ":G")).isEqualTo(file);
        assertThat(SavedFilesTest.read(file + ":G").re).startsWith(1.5, 0.25);
        assertThatThrownBy(() -> ArrayFiles.open(file.toString())).hasMessageContaining("several arrays");
    }
}
