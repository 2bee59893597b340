package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eeopt.cli.Main;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every damaged copy of a sample file gets an answer or a clear refusal, from a JVM with a small heap. */
class MutationTest {
    private static final int PARSERS = 12;

    @Test
    @Tag("long")
    void everyMutantIsAnsweredOrClearlyRefused(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException, InterruptedException {
        long count = Long.getLong("eeopt.mutants", 600);
        long first = Long.getLong("eeopt.firstMutant", 0);
        Path log = folder.resolve("log");
        ProcessBuilder builder = Child.of(Path.of("."), folder + " " + first + " " + count + " .*");
        builder.command().replaceAll(word -> word.equals(Main.class.getName()) ? Mutants.class.getName() : word);
        Process child =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertThat(child.waitFor(300 + count, TimeUnit.SECONDS)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(log);
        lines.forEach(System.out::println);
        assertThat(lines)
                .allMatch(line -> line.matches("[\\w ]+: \\d+ answered, \\d+ refused"))
                .hasSize(PARSERS)
                // Samples that were refused whole would test nothing. Hardly any change leaves a label valid.
                .noneMatch(line -> line.matches("(?!label).*: 0 answered.*"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 'eeopt: internal error: x', crashes",
        "2, 'eeopt: mutant-1/a.mat: Java heap space', crashes",
        "2, 'eeopt: noise is wrong', names no file",
        "1, 'eeopt: mutant-1/a.json: failed', exit code"
    })
    void anUnclearEndingIsAFault(int exitCode, String message, String fault) {
        assertThat(Mutants.fault(new Run(exitCode, "", message), Path.of("mutant-1")))
                .contains(fault);
    }
}
