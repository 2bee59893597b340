package org.eeopt.files.internal.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.scenarios.files.ProblemFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files come from write.py, beside them. */
class MatAndHdf5Test {
    private static final Path FILES = Path.of("src/test/resources/org/eeopt/files/internal/arrays/binary");

    private static NumericArray open(Path file, String name) throws IOException {
        return ArrayFiles.open(file + (name == null ? "" : ":" + name));
    }

    private static double[] expected(int axis, int index) {
        return IntStream.range(0, 30)
                .mapToObj(i -> new int[] {i / 15, i / 5 % 3, i % 5})
                .filter(at -> axis < 0 || at[axis] == index)
                .mapToDouble(at -> 100 * at[0] + 10 * at[1] + at[2])
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "scipy5.mat,G",
        "scipy5.mat,H",
        "scipy5.mat,F",
        "scipy5.mat,U",
        "scipy5.mat,run.inner.G",
        "scipy7.mat,G",
        "scipy7.mat,H",
        "scipy7.mat,run.inner.G",
        "alone.mat,",
        "octave7.mat,G",
        "octave7.mat,H",
        "octave7.mat,run.G",
        "imitated73.mat,G",
        "imitated73.mat,H",
        "imitated73.mat,run.G",
        "octave.h5,G",
        "octave.h5,H",
        "octave.h5,run.G",
        "h5py.h5,/run/inner/G",
        "h5py.h5,H",
        "h5py.h5,big",
        "h5py.h5,F",
        "h5py.h5,U",
        "h5py.h5,gzip",
        "h5py.h5,summed",
        "alone.h5,"
    })
    void everyEntryHasTheIndexThatItsWriterShows(String file, String name) throws IOException {
        try (NumericArray array = open(FILES.resolve(file), name)) {
            assertThat(array.shape()).containsExactly(2, 3, 5);
            assertThat(array.stacksLast()).isEqualTo(file.endsWith(".mat") || file.startsWith("octave"));
            assertThat(array.isComplex()).isEqualTo("H".equals(name) || "gzip".equals(name));
            Numbers all = array.all();
            assertThat(all.re).containsExactly(expected(-1, 0));
            assertThat(all.im).hasSize(array.isComplex() ? 30 : 0);
            for (int i = 0; i < all.im.length; i++) {
                assertThat(all.im[i] + all.re[i] / 2).isZero();
            }
            for (int axis = 0; axis < 3; axis++) {
                for (int index = 0; index < array.shape()[axis]; index++) {
                    assertThat(array.slice(axis, index).re).containsExactly(expected(axis, index));
                }
            }
        }
    }

    /** The file comes from write_plugins.py. A chunk has several blocks, a shorter one, and 5 entries more. */
    @ParameterizedTest
    @ValueSource(strings = {"lz4", "bitshuffle", "bitshuffle-lz4"})
    void readsTheFiltersThatWorkInBlocks(String name) throws IOException {
        assertThat(open(FILES.resolve("plugins.h5"), name).all().re)
                .containsExactly(
                        IntStream.range(0, 106).mapToDouble(i -> i * i % 7).toArray());
    }

    @Test
    void readsSparseMatricesAndScalars() throws IOException {
        for (String file : new String[] {"scipy5.mat", "octave7.mat"}) {
            assertThat(open(FILES.resolve(file), "S").all().re).containsExactly(0, 2, 0, 3, 0, 4);
        }
        NumericArray scalar = open(FILES.resolve("octave.h5"), "x");
        assertThat(scalar.shape()).containsExactly(1, 1);
        assertThat(scalar.all().re).containsExactly(7);
    }

    @ParameterizedTest
    @CsvSource({
        "scipy7.mat,,run.inner.G (2 x 3 x 5)",
        "h5py.h5,,several arrays",
        "scipy5.mat,g,no array named g",
        "scipy5.mat,C,cell array",
        "scipy5.mat,E,is empty",
        "octave7.mat,note,is text",
        "octave.h5,note,is text",
        "octave.h5,S,sparse",
        "imitated73.mat,note,is text",
        "imitated73.mat,E,is empty",
        "h5py.h5,huge,limit",
        "h5py.h5,unwritten,no numbers were written"
    })
    void saysWhyItReadsNothing(String file, String name, String cause) {
        assertThatThrownBy(() -> open(FILES.resolve(file), name))
                .isInstanceOf(ProblemFileException.class)
                .hasMessageContainingAll(file, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scipy5.mat", "scipy7.mat", "imitated73.mat", "octave.h5", "alone.h5"})
    void refusesATruncatedFile(String file, @TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve(file));
        for (int length : new int[] {20, 131, 200, whole.length / 2 + 1, whole.length - 1}) {
            Path cut = Files.write(folder.resolve(length + file), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> open(cut, "G"))
                    .isInstanceOf(ProblemFileException.class)
                    .hasMessageContainingAll(file, "truncated");
        }
    }

    @Test
    void refusesAWrongChecksum(@TempDir Path folder) throws IOException {
        byte[] bytes = Files.readAllBytes(FILES.resolve("alone.mat"));
        bytes[135 + ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(132)] ^= 1;
        Path file = Files.write(folder.resolve("flipped.mat"), bytes);
        assertThatThrownBy(() -> open(file, "G"))
                .isInstanceOf(ProblemFileException.class)
                .hasMessageContaining("damaged");
    }

    /** Copies a file with other bytes at an offset from the last place that has these. */
    private static Path changed(Path folder, String file, byte[] mark, int offset, int... bytes) throws IOException {
        byte[] content = Files.readAllBytes(FILES.resolve(file));
        int start = new String(content, ISO_8859_1).lastIndexOf(new String(mark, ISO_8859_1));
        assertThat(start).isPositive();
        for (int i = 0; i < bytes.length; i++) {
            content[start + offset + i] = (byte) bytes[i];
        }
        return Files.write(folder.resolve(file), content);
    }

    @Test
    void aWrongFletcherSumSpoilsOnlyItsDataset(@TempDir Path folder) throws IOException {
        byte[] last = ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(124)
                .array();
        Path file = changed(folder, "h5py.h5", last, 0, 1);
        assertThatThrownBy(() -> open(file, "summed")).hasMessageContainingAll("summed", "damaged", "Fletcher-32");
        assertThat(open(file, "gzip").all().re).containsExactly(expected(-1, 0));
    }

    @Test
    void aDamagedHeaderSpoilsOnlyItsVariable(@TempDir Path folder) throws IOException {
        Path hdf5 = changed(folder, "alone.h5", "OHDR".getBytes(ISO_8859_1), 12, 0xff);
        assertThatThrownBy(() -> open(hdf5, "note")).hasMessageContainingAll("note", "damaged", "checksum");
        assertThat(open(hdf5, "G").all().re).containsExactly(expected(-1, 0));
        Path mat = changed(folder, "scipy5.mat", "inner".getBytes(ISO_8859_1), -1, 0x7f);
        assertThatThrownBy(() -> open(mat, "run.inner.G")).hasMessageContainingAll("run", "damaged");
        assertThat(open(mat, "G").all().re).containsExactly(expected(-1, 0));
    }

    /** The first length of the shape lies 16 bytes before the tag of the name, and no numbers back it. */
    @ParameterizedTest
    @CsvSource({"127, limit of 2 GiB", "1, does not match its shape"})
    void aShapeIsCheckedBeforeItsNumbersAreUnpacked(int high, String cause, @TempDir Path folder) throws IOException {
        Path file = changed(folder, "scipy5.mat", "\1\0\1\0U".getBytes(ISO_8859_1), -13, high);
        assertThatThrownBy(() -> open(file, "U")).hasMessageContaining(cause);
    }

    @Test
    void thePublicStackEqualsItsNumpyCopy() throws IOException {
        String folder = System.getProperty("eeopt.reference", "");
        assumeFalse(folder.isEmpty(), "set eeopt.reference to the folder with chan.h5 and channels.npy");
        ByteBuffer copy = ByteBuffer.wrap(Files.readAllBytes(Path.of(folder, "channels.npy")));
        double[] expected = new double[100 * 20 * 20];
        copy.order(ByteOrder.LITTLE_ENDIAN).position(copy.limit() - expected.length * Double.BYTES);
        copy.asDoubleBuffer().get(expected);
        assertThat(open(Path.of(folder, "chan.h5"), null).all().re).isEqualTo(expected);
    }
}
