package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The smallest case of each kind of fault that {@link MutationTest} has shown. */
class DamagedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"h5py.h5, run/inner/G, 1667", "scipy5.mat, run.inner.G, 1379"})
    void aLengthBeyondTheHeapIsDamage(String name, String array, int offset) throws IOException, InterruptedException {
        byte[] bytes = Files.readAllBytes(Specimens.ARRAYS.resolve("binary").resolve(name));
        bytes[offset] = 64;
        Files.write(folder.resolve(name), bytes);
        Process child = Child.of(folder, "solve --gains " + name + ":" + array).start();
        assertThat(Mutator.text(child.getErrorStream().readAllBytes()))
                .contains(name, "damaged", "states a length")
                .hasLineCount(1);
        assertThat(child.waitFor()).isEqualTo(2);
    }

    /** The first offset is that of a row index, and the second that of the last column's end. */
    @ParameterizedTest
    @CsvSource({"1824", "1860"})
    void aSparseMatrixWithAWrongIndexIsDamage(int offset) throws IOException {
        byte[] bytes = Files.readAllBytes(Specimens.ARRAYS.resolve("binary/scipy5.mat"));
        bytes[offset] = 64;
        Path file = Files.write(folder.resolve("sparse.mat"), bytes);
        Run run = Run.of("", "solve --gains " + file + ":S");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("sparse.mat", "damaged");
    }

    @Test
    void aNoteDropsTheControlCharactersOfAName() throws IOException {
        String text = Mutator.text(Files.readAllBytes(Specimens.ARRAYS.resolve("binary/scipy5.mat")));
        Path file = Files.write(folder.resolve("a.mat"), Mutator.bytes(text.replace("\1\0S\0", "\1\0\7\0")));
        Run run = Run.of("", "evaluate ../examples/beamforming.json --powers 1 --beams " + file + ":\7");
        assertThat(run.err()).contains("MAT 5, variable").doesNotContain("\7");
    }

    @Test
    void aBlankLabelIsRefused() throws IOException {
        Files.writeString(folder.resolve("eeopt-campaign.json"), " ");
        Run run = Run.of("", "merge " + folder);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("eeopt-campaign.json: is empty");
    }

    @Test
    void aMessageThatQuotesTheFileStaysOneShortLine() {
        Run run = Run.of("{\"a\\n\\u001b" + "x".repeat(40_000) + "\": 1}", "solve -");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err())
                .contains("line 1")
                .doesNotContain("\033")
                .hasLineCount(1)
                .hasSizeLessThan(2000);
    }

    @ParameterizedTest
    @CsvSource({"two-links.json --powers", "beamforming.json --powers 1e-6 --beams"})
    void aFileOfTheWrongSizeIsNamed(String arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.csv"), "0.5,0.25,0.75\n");
        Run run = Run.of("", "evaluate ../examples/" + arguments + " " + file);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err().lines()).last().asString().contains(file.toString());
    }

    @Test
    void powersWithMoreEntriesThanAnIntAreRefused() throws IOException {
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (65536, 32768), }\n";
        Path file = folder.resolve("many.npy");
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(Mutator.bytes("\223NUMPY\1\0" + (char) header.length() + "\0" + header));
            out.setLength(out.length() + (1L << 31));
        }
        Run run = Run.of("", "evaluate ../examples/two-links.json --powers " + file);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("many.npy", "is 65536 x 32768");
    }
}
