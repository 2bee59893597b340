package org.eeopt.files.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eeopt.scenarios.files.ProblemFileException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever hdf5_cases.py has h5py write is read exactly, or refused with its true cause. */
class H5pyTest {
    private static final String SCRIPT = "src/test/resources/org/eeopt/files/internal/arrays/hdf5_cases.py";

    static List<String> interpreters() {
        return List.of(System.getProperty("eeopt.h5py", "").split(File.pathSeparator, -1));
    }

    @ParameterizedTest(name = "Python: {0}.")
    @MethodSource("interpreters")
    void readsWhatH5pyWrites(String python, @TempDir Path folder) throws IOException, InterruptedException {
        assumeFalse(python.isEmpty(), "set eeopt.h5py to a list of Python interpreters that have h5py");
        Path log = folder.resolve("log");
        Process writer = new ProcessBuilder(python, SCRIPT, folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(writer.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            writer.destroyForcibly();
        }
        assertThat(writer.exitValue()).as(Files.readString(log)).isZero();
        List<String> cases = Files.readAllLines(folder.resolve("cases.tsv"));
        List<String> faults = new ArrayList<>();
        try (DataInputStream numbers =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve("numbers.f8"))))) {
            for (String line : cases) {
                String[] cells = line.split("\t", -1);
                String fault = cells[1].equals("refused") ? checkRefusal(cells[0], cells[2]) : check(cells, numbers);
                if (!fault.isEmpty()) {
                    faults.add(line + ": " + fault);
                }
            }
            assertThat(numbers.read()).isNegative();
        }
        System.out.println(Files.readString(log).strip() + ": " + cases.size() + " datasets");
        assertThat(cases).hasSizeGreaterThan(7000);
        assertThat(faults.stream().limit(30)).as("%d faults", faults.size()).isEmpty();
    }

    private static String checkRefusal(String array, String cause) throws IOException {
        try {
            ArrayFiles.open(array).close();
            return "is read";
        } catch (ProblemFileException e) {
            String said = String.valueOf(e.getMessage()).replaceFirst(".*\\.h5:[^:]*:", "");
            return said.contains(cause) && !said.matches(".*(damaged|truncated).*") ? "" : said;
        }
    }

    private static String check(String[] cells, DataInputStream numbers) throws IOException {
        int count = Arrays.stream(cells[1].split("\\D+", -1))
                .filter(digits -> !digits.isEmpty())
                .mapToInt(Integer::parseInt)
                .reduce(1, (a, b) -> a * b);
        double[] re = next(numbers, count);
        double[] im = next(numbers, cells[2].equals("2") ? count : 0);
        try (NumericArray array = ArrayFiles.open(cells[0])) {
            Numbers all = array.all();
            boolean exact = Arrays.toString(array.shape()).equals(cells[1])
                    && Arrays.equals(all.re, re)
                    && Arrays.equals(all.im, im);
            return exact ? "" : "is misread";
        } catch (ProblemFileException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static double[] next(DataInputStream numbers, int count) throws IOException {
        double[] next = new double[count];
        for (int i = 0; i < count; i++) {
            next[i] = numbers.readDouble();
        }
        return next;
    }
}
