package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new user is likely to get wrong is named, with its remedy. */
class FirstMistakesTest {
    private static final String PROBLEM = "{\"objective\": \"gee\", \"gains\": [[9, 1], [1, 9]], \"noise\": 1,"
            + " \"maxPower\": 0.1, \"circuitPower\": 1}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve H.mat | Give it after --gains",
                "solve --gains H.csv --noise -118 dBm | as in -118dBm",
                "solve - --out answers.npy | .npz",
                "solv - | Did you mean solve?"
            })
    void isRefused(String arguments, String remedy) {
        Run run = Run.of(PROBLEM, arguments);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(remedy).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve - --min-rate 100kbit/s | --bandwidth 1MHz | the bandwidth is 1 Hz",
                "solve - --min-sum-rate 1kbit/s | --bandwidth 1MHz | the bandwidth is 1 Hz",
                "solve - --amplifier-inefficiency 0.35 | --objective sum-rate | give 1/0.35",
                "evaluate - --powers 0.10000000149 | --max-power 0.2 | float32"
            })
    void isAnsweredWithAWarningOnlyWhereItMatters(String arguments, String change, String warning) {
        Run run = Run.of(PROBLEM, arguments);
        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).contains(warning).hasLineCount(1);
        assertThat(Run.of(PROBLEM, arguments + " " + change).err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o", "--out", "--output"})
    void everyCommandTakesEachNameOfTheOutputFlag(String flag) throws IOException {
        Path file = folder.resolve("rows.csv");
        for (String command : new String[] {
            "solve -", "evaluate - --powers 0.1", "compare -", "sweep - --vary max-power --values 1,2", "pareto -"
        }) {
            Run run = Run.of(PROBLEM, command + " " + flag + " " + file);
            assertThat(run.exitCode()).as(run.err()).isZero();
            assertThat(run.out()).isEmpty();
            assertThat(Files.readString(file)).as(command).contains("optimal,");
            Files.delete(file);
        }
    }

    @Test
    void evaluateWritesWhatItWouldPrintAndKeepsTheOldFileOnAnError() throws IOException {
        Path file = folder.resolve("gaps.jsonl");
        String batch = PROBLEM + "\n" + PROBLEM + "\n";
        String printed = Run.of(batch, "evaluate - --powers 0.05 --format json").out();
        Run.of(batch, "evaluate - --powers 0.05 --out " + file);
        assertThat(Files.readString(file)).isEqualTo(printed).hasLineCount(2);

        assertThat(Run.of(batch, "evaluate - --powers absent.npy --out " + file).exitCode())
                .isEqualTo(2);
        assertThat(Run.of("", "compare " + file + " --out " + file).err()).contains("is an input");
        assertThat(Run.of(PROBLEM.replace(", ", ",\n"), "evaluate - --powers 1,2,3 --out " + file)
                        .exitCode())
                .isEqualTo(2);
        assertThat(Run.of("{\n}", "compare - --out " + file).exitCode()).isEqualTo(2);
        assertThat(Files.readString(file)).isEqualTo(printed);
    }
}
