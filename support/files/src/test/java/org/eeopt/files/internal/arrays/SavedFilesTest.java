package org.eeopt.files.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.scenarios.files.ProblemFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads what NumPy, pandas and Octave wrote when write.py ran. */
class SavedFilesTest {
    static final Path FOLDER = Path.of("src/test/resources/org/eeopt/files/internal/arrays/saved");

    static Numbers read(String file) throws IOException {
        try (NumericArray array = ArrayFiles.open(file)) {
            return array.all();
        }
    }

    private static Numbers saved(String name) throws IOException {
        return read(FOLDER + "/" + name);
    }

    private static List<String> files(String prefix, int count) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            List<String> found = files.filter(
                            file -> file.getFileName().toString().startsWith(prefix))
                    .map(Path::toString)
                    .toList();
            assertThat(found).hasSize(count);
            return found;
        }
    }

    @Test
    void everyStackGivesTheSameSlicesAlongEveryAxis() throws IOException {
        int[] shape = {2, 3, 4};
        int[] strides = {12, 4, 1};
        for (String file : files("stack-", 17)) {
            try (NumericArray array = ArrayFiles.open(file)) {
                assertThat(array.shape()).as(file).containsExactly(shape);
                assertThat(array.all().re)
                        .as(file)
                        .containsExactly(IntStream.range(0, 24).asDoubleStream().toArray());
                for (int axis = 0; axis < 3; axis++) {
                    for (int index = 0; index < shape[axis]; index++) {
                        int a = axis;
                        int i = index;
                        double[] expected = IntStream.range(0, 24)
                                .filter(value -> value / strides[a] % shape[a] == i)
                                .asDoubleStream()
                                .toArray();
                        assertThat(array.slice(axis, index).re).as(file).containsExactly(expected);
                    }
                }
            }
        }
    }

    @Test
    void everyRealTableGivesTheSameMatrix() throws IOException {
        for (String file : files("real-", 10)) {
            assertThat(read(file).re).as(file).containsExactly(1.5, 0.25, 3e-12, 0.125, 2, 0.5, 0.75, 1e-3, 4);
            assertThat(read(file).im).isEmpty();
        }
    }

    @Test
    void everyComplexTableGivesTheSameMatrix() throws IOException {
        for (String file : Stream.concat(files("complex-", 4).stream(), Stream.of(FOLDER + "/several.npz:H"))
                .toList()) {
            assertThat(read(file).re).as(file).containsExactly(new double[] {1, 0, 3, 1e-3}, within(1e-20));
            assertThat(read(file).im).as(file).containsExactly(new double[] {2, -0.5, 0, -4.5e-7}, within(1e-20));
        }
    }

    @Test
    void scalarsAndTextBesideTheOnlyArrayNeedNoName() throws IOException {
        assertThat(saved("accompanied.npz").re).containsExactly(1.5, 0.25, 0.5, 2);
        assertThat(saved("accompanied.npz:noise").re).containsExactly(0.125);
    }

    @Test
    void readsTheEndsOfEachType() throws IOException {
        assertThat(saved("edges.npz:half").re).containsExactly(-1.5, 0x1p-24, 65504, Double.NEGATIVE_INFINITY);
        assertThat(saved("edges.npz:signed").re).containsExactly(-128, 127);
        assertThat(saved("edges.npz:byte").re).containsExactly(255);
        assertThat(saved("edges.npz:unsigned").re).containsExactly(0x1p64);
        assertThat(saved("edges.npz:bool").re).containsExactly(1, 0);
        assertThat(saved("edges.npz:scalar").re).containsExactly(2.5);
        assertThat(saved("edges.npz:single").im).containsExactly(-2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            several.npz | has several arrays, so choose one
            several.npz:g | no array named g. It holds G (
            several.npz:objects | pickled
            edges.npz:empty | empty
            edges.npz:nan | entry [1, 0]: NaN
            edges.npz:text | type '<U1'
            edges.npz:fields | named fields
            edges.npz:axes | 9 axes
            stack-v2.npy:G | without a name
            several-octave.txt | save -v7
            missing.npy | no such file
            """)
    void refusalsNameTheFileAndTheCause(String name, String cause) {
        assertThatThrownBy(() -> saved(name))
                .isInstanceOf(ProblemFileException.class)
                .hasMessageContainingAll(name.replaceFirst(":.*", ""), cause);
    }
}
